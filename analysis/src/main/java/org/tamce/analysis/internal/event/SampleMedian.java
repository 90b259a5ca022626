package org.tamce.analysis.internal.event;

import java.util.Arrays;

/** Finds a median by selection, which takes a fraction of the time of a sort. */
final class SampleMedian {
  private static final int FEW = 8;

  /** Pivots can be poor by chance or by design, so after so many the rest is sorted. */
  private static final int MOST_PIVOTS = 48;

  private SampleMedian() {}

  /** Returns the median of the first of some observed samples, whose order it changes. */
  static double of(double[] values, int count) {
    select(values, count, count / 2);
    double upper = values[count / 2];
    if (count % 2 == 1) {
      return upper;
    }
    double lower = values[0];
    for (int n = 1; n < count / 2; n++) {
      lower = values[n] > lower ? values[n] : lower;
    }
    return (lower + upper) / 2;
  }

  /** Puts the value of a rank in its place, with no larger one before it. */
  private static void select(double[] values, int count, int rank) {
    int from = 0;
    int to = count;
    for (int pivots = 0; pivots < MOST_PIVOTS && to - from > FEW; pivots++) {
      double a = values[from];
      double b = values[(from + to) >>> 1];
      double pivot = Math.max(Math.min(a, b), Math.min(Math.max(a, b), values[to - 1]));
      int smaller = moveToFront(values, from, to, pivot);
      if (rank < smaller) {
        to = smaller;
      } else {
        // ADC counts repeat, so all that equal the pivot are put aside at once.
        from = moveToFront(values, smaller, to, Math.nextUp(pivot));
        if (rank < from) {
          return;
        }
      }
    }
    Arrays.sort(values, from, to);
  }

  /** Returns where those under a limit end. It has no branch, as noise cannot be predicted. */
  private static int moveToFront(double[] values, int from, int to, double limit) {
    int end = from;
    for (int n = from; n < to; n++) {
      double value = values[n];
      values[n] = values[end];
      values[end] = value;
      end += (int) (Double.doubleToRawLongBits(value - limit) >>> 63);
    }
    return end;
  }
}
