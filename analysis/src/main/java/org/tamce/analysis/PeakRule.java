package org.tamce.analysis;

import org.tamce.analysis.internal.Block;

/** Picks the window that stands for an event: the first with the largest G among those allowed. */
record PeakRule(int from, int to, double minSupport) {
  static final PeakRule ANY_WINDOW = new PeakRule(0, Integer.MAX_VALUE, 0);

  /** Q of a complete record nears 1 only to rounding, and must still pass a cut at 1. */
  private static final double ROUNDING = 1 - 1e-12;

  PeakRule {
    if (from < 0 || to <= from) {
      throw new IllegalArgumentException(
          "a gate must start at 0 or later and end after its start, not " + from + ":" + to);
    }
    if (!(minSupport >= 0 && minSupport <= 1)) {
      throw new IllegalArgumentException("the minimum support must be 0 to 1, not " + minSupport);
    }
  }

  Result report(Block series, int lane, double live, int channels) {
    int windows = series.windows();
    double least = minSupport * ROUNDING;
    double sumG = 0;
    double sumQ = 0;
    double best = -1;
    int peak = -1;
    for (int window = 0; window < windows; window++) {
      double g = series.g(lane, window);
      double q = series.q(lane, window);
      sumG += g;
      sumQ += q;
      if (g > best && q >= least && window >= from && window < to) {
        best = g;
        peak = window;
      }
    }
    double meanG = sumG / windows;
    double meanQ = sumQ / windows;
    if (peak < 0) {
      Status status = from >= windows ? Status.OUTSIDE_GATE : Status.LOW_SUPPORT;
      return new Result(status, Double.NaN, Double.NaN, -1, meanG, meanQ, live, channels);
    }
    return new Result(
        Status.SCORED, best, series.q(lane, peak), peak, meanG, meanQ, live, channels);
  }
}
