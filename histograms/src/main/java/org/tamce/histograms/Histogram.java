package org.tamce.histograms;

import java.util.List;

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

  /** Copies the lists. */
  public Histogram {
    axes = List.copyOf(axes);
    bins = List.copyOf(bins);
  }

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

  /** Returns the number of all fills, in range or not. */
  public long allEntries() {
    return bins.stream().mapToLong(bin -> bin.moments().entries()).sum();
  }

  /** Returns the sum of the weights of all fills, in range or not. */
  public double allWeight() {
    return bins.stream().mapToDouble(bin -> bin.moments().weight()).sum();
  }

  /** Returns whether some fill had a weight other than 1. */
  public boolean isWeighted() {
    return bins.stream()
        .map(Bin::moments)
        .anyMatch(
            bin -> bin.weight() != (double) bin.entries() || bin.squaredWeight() != bin.weight());
  }
}
