package org.tamce.analysis;

import java.util.Locale;

/** How the correlations of all pairs become one G. */
public enum Statistic {
  /** Their root mean square. */
  RMS,
  /** The mean of their absolute values. */
  MEAN_ABSOLUTE,
  /** The largest eigenvalue of R, less one, over N - 1. */
  SPECTRAL,
  /** Their root mean square, with samples weighted by q_i q_j in place of its root. */
  PAIR_WEIGHTS;

  /** Returns the name that {@code --statistic} takes. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
