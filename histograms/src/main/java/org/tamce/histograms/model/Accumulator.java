package org.tamce.histograms.model;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;
import org.tamce.histograms.Histogram;
import org.tamce.histograms.Moments;
import org.tamce.histograms.WeightedSums;

/** Running moments by Welford's updates, which keep a small spread about a large mean. */
public final class Accumulator implements Serializable {
  private static final long serialVersionUID = 1;

  private long entries;
  private double weight;
  private double squaredWeight;
  private double meanX;
  private double meanY;
  private double scatterX;
  private double scatterY;
  private double scatterXy;

  /** The points of negative weight, with its sign turned: the updates divide by the sum so far. */
  private @Nullable Accumulator negative;

  /** Adds a point, unless its weight is not a finite number. */
  public void add(double x, double y, double w) {
    if (!Double.isFinite(w)) {
      return;
    }
    entries++;
    if (w > 0) {
      update(x, y, w);
    } else if (w < 0) {
      negative().update(x, y, -w);
    }
  }

  private Accumulator negative() {
    if (negative == null) {
      negative = new Accumulator();
    }
    return negative;
  }

  private void update(double x, double y, double w) {
    weight += w;
    squaredWeight += w * w;
    double offsetX = x - meanX;
    double offsetY = y - meanY;
    meanX += offsetX * (w / weight);
    meanY += offsetY * (w / weight);
    scatterX += w * offsetX * (x - meanX);
    scatterY += w * offsetY * (y - meanY);
    scatterXy += w * offsetX * (y - meanY);
  }

  /** Adds all that another has been given. */
  public void add(Accumulator other) {
    entries += other.entries;
    if (other.negative != null) {
      negative().add(other.negative);
    }
    if (other.weight == 0) {
      return;
    }
    double offsetX = other.meanX - meanX;
    double offsetY = other.meanY - meanY;
    double fraction = other.weight / (weight + other.weight);
    scatterX += other.scatterX + offsetX * offsetX * weight * fraction;
    scatterY += other.scatterY + offsetY * offsetY * weight * fraction;
    scatterXy += other.scatterXy + offsetX * offsetY * weight * fraction;
    meanX += offsetX * fraction;
    meanY += offsetY * fraction;
    weight += other.weight;
    squaredWeight += other.squaredWeight;
  }

  /** Returns the moments so far; all zero if nothing was added. */
  public Moments moments() {
    return negative == null ? ofPositiveWeights() : without(negative);
  }

  /** A variance can now be negative, and its magnitude is taken, as in TProfile and JAIDA. */
  private Moments without(Accumulator other) {
    double net = weight - other.weight;
    double perWeight = net == 0 ? 0 : 1 / net;
    double offsetX = meanX - other.meanX;
    double offsetY = meanY - other.meanY;
    double cross = weight * (other.weight * perWeight);
    WeightedSums plus = ofPositiveWeights().sums();
    WeightedSums minus = other.ofPositiveWeights().sums();
    return new Moments(
        entries,
        net,
        squaredWeight + other.squaredWeight,
        (plus.x() - minus.x()) * perWeight,
        Math.sqrt(Math.abs((scatterX - other.scatterX - offsetX * offsetX * cross) * perWeight)),
        (plus.y() - minus.y()) * perWeight,
        Math.sqrt(Math.abs((scatterY - other.scatterY - offsetY * offsetY * cross) * perWeight)),
        (scatterXy - other.scatterXy - offsetX * offsetY * cross) * perWeight,
        new WeightedSums(
            plus.x() - minus.x(),
            plus.xx() - minus.xx(),
            plus.y() - minus.y(),
            plus.yy() - minus.yy(),
            plus.xy() - minus.xy()));
  }

  private Moments ofPositiveWeights() {
    double divisor = weight == 0 ? 1 : weight;
    return new Moments(
        entries,
        weight,
        squaredWeight,
        meanX,
        Math.sqrt(Math.abs(scatterX) / divisor),
        meanY,
        Math.sqrt(Math.abs(scatterY) / divisor),
        scatterXy / divisor);
  }

  /** Returns a histogram's moments of x and y. A 2D profile has only its bin centres for y. */
  public static Moments positionsIn(Histogram histogram) {
    Moments total = histogram.total();
    if (histogram.kind() != Histogram.Kind.PROFILE_MAP) {
      return total;
    }
    Accumulator positions = new Accumulator();
    for (Histogram.Bin bin : histogram.binsInRange()) {
      positions.add(bin.moments().meanX(), histogram.y().centre(bin.y()), bin.moments().weight());
    }
    Moments ofBins = positions.moments();
    return new Moments(
        total.entries(),
        total.weight(),
        total.squaredWeight(),
        total.meanX(),
        total.rmsX(),
        ofBins.meanY(),
        ofBins.rmsY(),
        ofBins.covariance());
  }
}
