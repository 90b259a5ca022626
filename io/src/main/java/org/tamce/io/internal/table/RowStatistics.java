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
    // Plain loops throughout: this runs before anything is compiled, where streams are slow.
    for (int k = 0; k < sorted.length; k++) {
      sorted[k] = values[(int) ((long) k * count / sorted.length)];
    }
    Arrays.sort(sorted);
    double low = sorted[sorted.length / 10];
    double median = sorted[sorted.length / 2];
    double high = sorted[sorted.length - 1 - sorted.length / 10];
    double least = values[0];
    double most = values[0];
    double sum = 0;
    boolean whole = true;
    for (double value : values) {
      least = value < least ? value : least;
      most = value > most ? value : most;
      sum += value;
      whole = whole && value == Math.rint(value);
    }
    double range = most - least;
    // The deciles of a few ADC counts are too coarse to show a skew.
    boolean coarse = distinctBetweenDeciles(sorted) < 6;
    boolean centred = whole && Math.abs(median) < (high - low) / 4;
    return new RowStatistics(
        median,
        correlation(values, sum / count, range),
        meanStep(values),
        turns(values),
        ties(values, median),
        coarse ? 0 : (high + low - 2 * median) / (high - low),
        whole && Math.min(Math.abs(least), Math.abs(most)) <= 1 && hasOnly(values, least, most),
        (median == least || median == most) && !(whole && range <= 2),
        Arrays.stream(values, 0, Math.max(3, count / 20))
            .allMatch(value -> Math.abs(value - median) < range / 3),
        !coarse && (centred || Math.abs(median) > 2 * (high - low)));
  }

  private static int distinctBetweenDeciles(double[] sorted) {
    int distinct = 1;
    for (int k = sorted.length / 10 + 1; k < sorted.length - sorted.length / 10; k++) {
      distinct += sorted[k] == sorted[k - 1] ? 0 : 1;
    }
    return distinct;
  }

  private static boolean hasOnly(double[] values, double one, double other) {
    return Arrays.stream(values).allMatch(value -> value == one || value == other);
  }

  private static double correlation(double[] values, double mean, double range) {
    double variance = 0;
    double covariance = 0;
    for (int n = 1; n < values.length; n++) {
      // In units of the range, so that the squares of tiny or huge values stay numbers.
      double deviation = (values[n] - mean) / range;
      variance += deviation * deviation;
      covariance += deviation * (values[n - 1] - mean) / range;
    }
    return covariance / variance;
  }

  private static double meanStep(double[] values) {
    double distance = 0;
    for (int n = 1; n < values.length; n++) {
      distance += Math.abs(values[n] - values[n - 1]);
    }
    return distance / (values.length - 1);
  }

  private static double turns(double[] values) {
    double direction = 0;
    int turns = 0;
    for (int n = 1; n < values.length; n++) {
      double step = values[n] - values[n - 1];
      turns += step * direction < 0 ? 1 : 0;
      direction = step == 0 ? direction : Math.signum(step);
    }
    return (double) turns / values.length;
  }

  private static double ties(double[] values, double median) {
    int ties = 0;
    int away = 0;
    for (int n = 1; n < values.length; n++) {
      if (values[n] != median) {
        away++;
        ties += values[n] == values[n - 1] ? 1 : 0;
      }
    }
    return (double) ties / Math.max(1, away);
  }

  /** Returns the upper median, or NaN of no values. Sorts the array. */
  static double median(double[] values) {
    Arrays.sort(values);
    return values.length == 0 ? Double.NaN : values[values.length / 2];
  }
}
