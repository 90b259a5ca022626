package org.tamce.job.health;

import java.util.Arrays;

/** The median of some delays and its standard error; both NaN if there were too few. */
public record Median(double value, double error) {
  /** The standard errors that make a finding. Many are tried in each run. */
  static final double SIGNIFICANT = 5;

  private static final int BINS_PER_SAMPLE = 8;
  private static final int LARGEST_DELAY = 32;
  private static final int FEWEST = 10;

  static final int BINS = 2 * LARGEST_DELAY * BINS_PER_SAMPLE;

  static int binOf(double delay) {
    return (int) Math.max(0, Math.min(BINS - 1, delay * BINS_PER_SAMPLE + BINS / 2.0));
  }

  /** The error comes from the ranks two deviations either side of the middle, for any shape. */
  static Median of(long[] counts) {
    double total = (double) Arrays.stream(counts).sum();
    if (total < FEWEST) {
      return new Median(Double.NaN, Double.NaN);
    }
    double range =
        atRank(counts, total / 2 + Math.sqrt(total)) - atRank(counts, total / 2 - Math.sqrt(total));
    return new Median(atRank(counts, total / 2), range / 4);
  }

  private static double atRank(long[] counts, double rank) {
    int bin = 0;
    double left = rank;
    while (left > (double) counts[bin]) {
      left -= (double) counts[bin++];
    }
    return (bin + left / (double) counts[bin] - BINS / 2.0) / BINS_PER_SAMPLE;
  }
}
