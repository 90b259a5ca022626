package org.tamce.histograms;

import java.util.List;
import org.tamce.histograms.model.Accumulator;

/**
 * A filled histogram or profile.
 *
 * @param axes x, and for two dimensions y
 * @param total the fills that were in range
 * @param bins those that are not empty, underflow and overflow among them
 */
public record Histogram(
    Histogram.Kind kind,
    Heading heading,
    List<Axis> axes,
    Moments total,
    List<Histogram.Bin> bins) {

  /** What the bins hold. */
  public enum Kind {
    /** Counts along x. */
    ONE_DIMENSION,
    /** Counts over x and y. */
    TWO_DIMENSIONS,
    /** The mean and spread of y along x. */
    PROFILE,
    /** The mean and spread of a value over x and y. In its moments, that value takes y's place. */
    PROFILE_MAP;

    /** Returns the number of axes. */
    public int axes() {
      return this == ONE_DIMENSION || this == PROFILE ? 1 : 2;
    }
  }

  /** One bin; y is zero unless there are two dimensions. */
  public record Bin(int x, int y, Moments moments) {}

  /** Returns the x axis. */
  public Axis x() {
    return axes.get(0);
  }

  /** Returns the y axis of a histogram with two dimensions. */
  public Axis y() {
    return axes.get(1);
  }

  /** Returns the bins that are in range. */
  public List<Bin> binsInRange() {
    return bins.stream()
        .filter(bin -> x().contains(bin.x()) && (axes.size() == 1 || y().contains(bin.y())))
        .toList();
  }

  /** Returns the moments of x and y. A map of means has only the middles of its bins for y. */
  public Moments positions() {
    if (kind != Kind.PROFILE_MAP) {
      return total;
    }
    Accumulator positions = new Accumulator();
    binsInRange()
        .forEach(
            bin ->
                positions.add(bin.moments().meanX(), y().centre(bin.y()), bin.moments().weight()));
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

  /** Returns the number of all fills, in range or not. */
  public long allEntries() {
    return bins.stream().mapToLong(bin -> bin.moments().entries()).sum();
  }

  /** Returns the same content under another heading. */
  public Histogram with(Heading other) {
    return new Histogram(kind, other, axes, total, bins);
  }
}
