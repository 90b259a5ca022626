package org.tamce.io.internal.table;

import java.util.Arrays;

/**
 * The figures of one run of numbers that tell a waveform from other arrays.
 *
 * @param level the median
 * @param correlation of neighbouring values
 * @param step the mean distance between neighbouring values
 * @param turns the fraction of the values at which the direction changes; 2/3 for white noise
 * @param ties the fraction of the values, other than the median, that equal the one before
 * @param skew from the first and last deciles, between -1 and 1; 0.46 for an exponential
 * @param twoLevels whether there are only two values, of which one is 0, 1 or -1
 * @param sparse whether nearly all values are one value, and the others lie far from it
 * @param startsAtBaseline whether the first values lie near the median, as before a pulse
 * @param isPedestal whether the values scatter narrowly about a level, or are small integers
 */
record RowStatistics(
    double level,
    double correlation,
    double step,
    double turns,
    double ties,
    double skew,
    boolean twoLevels,
    boolean sparse,
    boolean startsAtBaseline,
    boolean isPedestal) {

  private static final int VALUES_SORTED = 512;

  /** Measures at least three values that are not all equal. */
  static RowStatistics of(double[] values) {
    int count = values.length;
    double[] sorted = new double[Math.min(count, VALUES_SORTED)];
    Arrays.setAll(sorted, k -> values[(int) ((long) k * count / sorted.length)]);
    Arrays.sort(sorted);
    double low = sorted[sorted.length / 10];
    double median = sorted[sorted.length / 2];
    double high = sorted[sorted.length - 1 - sorted.length / 10];
    double least = values[0];
    double most = values[0];
    double mean = 0;
    boolean whole = true;
    for (double value : values) {
      least = Math.min(least, value);
      most = Math.max(most, value);
      mean += value / count;
      whole &= value == Math.rint(value);
    }
    double range = most - least;
    double variance = 0;
    double covariance = 0;
    double distance = 0;
    double direction = 0;
    int turns = 0;
    int ties = 0;
    int away = 0;
    boolean between = false;
    for (int n = 1; n < count; n++) {
      // In units of the range, so that the squares of tiny or huge values stay numbers.
      double deviation = (values[n] - mean) / range;
      double step = values[n] - values[n - 1];
      variance += deviation * deviation;
      covariance += deviation * (values[n - 1] - mean) / range;
      distance += Math.abs(step);
      turns += step * direction < 0 ? 1 : 0;
      direction = step == 0 ? direction : Math.signum(step);
      away += values[n] != median ? 1 : 0;
      ties += values[n] != median && step == 0 ? 1 : 0;
      between |= values[n] != least && values[n] != most;
    }
    // The deciles of a few ADC counts are too coarse to show a skew.
    boolean coarse =
        Arrays.stream(sorted).filter(v -> v >= low && v <= high).distinct().count() < 6;
    boolean oneSided = median == least || median == most;
    return new RowStatistics(
        median,
        covariance / variance,
        distance / (count - 1),
        (double) turns / count,
        (double) ties / Math.max(1, away),
        coarse ? 0 : (high + low - 2 * median) / (high - low),
        !between && Math.min(Math.abs(least), Math.abs(most)) <= 1 && whole,
        oneSided && !(whole && range <= 2),
        Arrays.stream(values, 0, Math.min(count, Math.max(3, count / 20)))
            .allMatch(value -> Math.abs(value - median) < range / 3),
        !coarse
            && (Math.abs(median) > 2 * (high - low)
                || (whole && Math.abs(median) < (high - low) / 4)));
  }

  /** Returns the upper median, or NaN of no values. Sorts the array. */
  static double median(double[] values) {
    Arrays.sort(values);
    return values.length == 0 ? Double.NaN : values[values.length / 2];
  }
}
