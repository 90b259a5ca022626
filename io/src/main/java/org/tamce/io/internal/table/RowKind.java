package org.tamce.io.internal.table;

import java.util.Arrays;
import org.tamce.common.table.Numbers;

/** What one run of numbers is, as far as its values alone can tell. */
enum RowKind {
  EMPTY("empty"),
  CONSTANT("constant"),
  RAMP("a ramp, as a time axis is"),
  SORTED("sorted"),
  IDS("a list of ids"),
  VARYING("varying");

  /** Shorter arrays are counters, thresholds and the like. */
  static final int SHORTEST_WAVEFORM = 16;

  static final int VALUES_LOOKED_AT = 1 << 14;
  private static final int SHORTEST_PADDING = 8;

  private final String description;

  RowKind(String description) {
    this.description = description;
  }

  /** Returns what follows the word "is" in a message. */
  String description() {
    return description;
  }

  /** Returns the finite values at the start of a row, without padding or marked gaps. */
  static double[] values(Numbers row) {
    double[] all = new double[Math.min(row.count(), VALUES_LOOKED_AT)];
    row.slice(0, all.length).copyTo(all);
    int count = 0;
    for (double value : all) {
      if (Double.isFinite(value)) {
        all[count++] = value;
      }
    }
    int end = count;
    while (end > 0 && all[end - 1] == all[count - 1]) {
      end--;
    }
    // A waveform without noise starts at the level at which it ends.
    boolean padded =
        end > 0
            && count - end >= Math.max(SHORTEST_PADDING, count / 10)
            && (all[0] != all[count - 1] || all[1] != all[0]);
    return withoutMarker(Arrays.copyOf(all, padded ? end : count));
  }

  /** Gaps may be marked with a value such as -999, which lies far from all the samples. */
  private static double[] withoutMarker(double[] values) {
    for (int sign : new int[] {-1, 1}) {
      double marker = Double.NEGATIVE_INFINITY;
      for (double value : values) {
        marker = Math.max(marker, sign * value);
      }
      double nearest = Double.NEGATIVE_INFINITY;
      double farthest = Double.POSITIVE_INFINITY;
      int others = 0;
      for (double value : values) {
        if (sign * value != marker) {
          nearest = Math.max(nearest, sign * value);
          farthest = Math.min(farthest, sign * value);
          others++;
        }
      }
      boolean apart = nearest > farthest && marker - farthest > 3 * (nearest - farthest);
      if (apart && others >= 0.3 * values.length && others < values.length - 2) {
        double stored = sign * marker;
        return Arrays.stream(values).filter(value -> value != stored).toArray();
      }
    }
    return values;
  }

  static RowKind of(double[] values) {
    if (values.length == 0) {
      return EMPTY;
    }
    int rises = 0;
    int falls = 0;
    for (int n = 1; n < values.length; n++) {
      rises += values[n] > values[n - 1] ? 1 : 0;
      falls += values[n] < values[n - 1] ? 1 : 0;
    }
    if (rises + falls == 0) {
      return CONSTANT;
    }
    if (Math.max(rises, falls) >= 0.9 * (values.length - 1) && hasEvenSteps(values)) {
      return RAMP;
    }
    if (rises == 0 || falls == 0) {
      return SORTED;
    }
    return rises + falls == values.length - 1 && neverRepeats(values) ? IDS : VARYING;
  }

  /** A few steps may differ, as where the time axes of several channels follow each other. */
  private static boolean hasEvenSteps(double[] values) {
    double[] steps = new double[values.length - 1];
    Arrays.setAll(steps, n -> values[n + 1] - values[n]);
    Arrays.sort(steps);
    double ratio = steps[steps.length / 10] / steps[steps.length - 1 - steps.length / 10];
    return ratio > 0.5 && ratio < 2;
  }

  /** So many samples in so narrow a range would repeat a value, except with odds of e^-10. */
  private static boolean neverRepeats(double[] values) {
    for (double value : values) {
      if (value != Math.rint(value)) {
        return false;
      }
    }
    double[] sorted = values.clone();
    Arrays.sort(sorted);
    for (int n = 1; n < sorted.length; n++) {
      if (sorted[n] == sorted[n - 1]) {
        return false;
      }
    }
    double count = sorted.length;
    return count * count > 20 * (sorted[sorted.length - 1] - sorted[0]);
  }
}
