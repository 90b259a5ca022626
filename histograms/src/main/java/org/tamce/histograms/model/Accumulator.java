package org.tamce.histograms.model;

import java.io.Serializable;
import org.tamce.histograms.Histogram;
import org.tamce.histograms.Moments;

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

  /** Adds a point with a positive weight. */
  public void add(double x, double y, double w) {
    entries++;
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
    if (other.entries == 0) {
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
    entries += other.entries;
    weight += other.weight;
    squaredWeight += other.squaredWeight;
  }

  /** Returns the moments so far; all zero if nothing was added. */
  public Moments moments() {
    double divisor = entries == 0 ? 1 : weight;
    return new Moments(
        entries,
        weight,
        squaredWeight,
        meanX,
        Math.sqrt(scatterX / divisor),
        meanY,
        Math.sqrt(scatterY / divisor),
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
