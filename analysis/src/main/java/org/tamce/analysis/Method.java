package org.tamce.analysis;

import java.util.Locale;

/** The ways to deal with unobserved samples: TAMCE, the paper's comparators, and one of our own. */
public enum Method {
  /** A recursive state, normalised and weighted by its support. */
  TAMCE,
  /** No correlation: G is the largest fraction of channels over a threshold within a short gate. */
  COINCIDENCE,
  /** An unobserved sample is zero. */
  ZERO_FILL,
  /** Each pair is correlated on the samples that both have, if those are eight or more. */
  PAIRWISE,
  /** An unobserved sample is the last observed one. */
  HOLD_LAST,
  /** An unobserved sample lies on the line between its observed neighbours. Not causal. */
  INTERPOLATION,
  /** A Kalman filter for each channel, weighted by its confidence. */
  KALMAN,
  /**
   * One Kalman filter for all channels, which expects them to share a signal. It is not the
   * paper's, and it reads high on noise.
   */
  MULTIVARIATE_KALMAN;

  /** Returns whether a window's G needs no sample that comes after it. */
  public boolean isCausal() {
    return this != INTERPOLATION;
  }

  /** Returns the name that {@code --method} takes. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
