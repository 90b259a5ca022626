package org.tamce.analysis.internal.kernel;

/** What makes a sample observed. */
public final class Samples {
  /** Past this, differences overflow; only sentinels such as DBL_MAX lie there. */
  public static final double LARGEST = 1e300;

  private static final long PAST_LARGEST = Double.doubleToRawLongBits(LARGEST) + 1;

  private Samples() {}

  /** Returns false for NaN, infinities and sentinels. */
  public static boolean isObserved(double sample) {
    return Math.abs(sample) <= LARGEST;
  }

  /** Returns all ones if observed, else zero, without a branch: masks are hard to predict. */
  public static long observedBits(double sample) {
    return ((Double.doubleToRawLongBits(sample) & Long.MAX_VALUE) - PAST_LARGEST) >> 63;
  }

  /** Returns the value where the bits are all ones, and zero where they are zero. */
  public static double select(long bits, double value) {
    return Double.longBitsToDouble(Double.doubleToRawLongBits(value) & bits);
  }

  /** Counts the observed samples, or returns -1 if one lies further from a centre. */
  static int countWithin(double[] samples, int from, int to, double centre, double reach) {
    int count = 0;
    for (int n = from; n < to; n++) {
      if (Math.abs(samples[n] - centre) > reach && isObserved(samples[n])) {
        return -1;
      }
      count -= (int) observedBits(samples[n]);
    }
    return count;
  }

  static double sumOfMagnitudes(double[] samples, int from, int to) {
    double sum = 0;
    for (int n = from; n < to; n++) {
      sum += Math.abs(samples[n]);
    }
    return sum;
  }
}
