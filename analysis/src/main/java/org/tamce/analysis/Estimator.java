package org.tamce.analysis;

import org.tamce.analysis.internal.KalmanModel;

/** A method and a statistic, with the constants that only some methods have. */
record Estimator(
    Method method, Statistic statistic, KalmanModel kalman, double threshold, int coincidenceGate) {
  static final Estimator DEFAULT =
      new Estimator(Method.TAMCE, Statistic.RMS, KalmanModel.PAPER, 1.75, 12);

  Estimator {
    if (method == Method.PAIRWISE && statistic == Statistic.SPECTRAL) {
      throw new IllegalArgumentException(
          "the spectral statistic cannot be used with pairwise, whose R need not be positive"
              + " semidefinite");
    }
    if (!Double.isFinite(threshold) || threshold == 0 || coincidenceGate < 1) {
      throw new IllegalArgumentException(
          "a coincidence needs a threshold other than 0 and a gate of a sample or more");
    }
  }

  /** Returns whether the kernels compute this by themselves. */
  boolean isPlain() {
    return method == Method.TAMCE && statistic == Statistic.RMS;
  }
}
