package org.tamce.analysis;

/** A method and a statistic, with the constants that only some methods have. */
record Estimator(
    Method method,
    Statistic statistic,
    KalmanModel kalman,
    MultivariateModel multivariate,
    Coincidence coincidence) {
  static final Estimator DEFAULT =
      new Estimator(
          Method.TAMCE,
          Statistic.RMS,
          KalmanModel.PAPER,
          MultivariateModel.TUNED,
          new Coincidence(1.75, 12));

  record Coincidence(double threshold, int gate) {
    Coincidence {
      if (!Double.isFinite(threshold) || threshold == 0 || gate < 1) {
        throw new IllegalArgumentException(
            "a coincidence needs a threshold other than 0 and a gate of a sample or more");
      }
    }
  }

  Estimator {
    if (method == Method.PAIRWISE && statistic == Statistic.SPECTRAL) {
      throw new IllegalArgumentException(
          "the spectral statistic cannot be used with pairwise, whose R need not be positive"
              + " semidefinite");
    }
  }

  Estimator with(Method other) {
    return new Estimator(other, statistic, kalman, multivariate, coincidence);
  }

  Estimator with(Statistic other) {
    return new Estimator(method, other, kalman, multivariate, coincidence);
  }

  Estimator with(KalmanModel other) {
    return new Estimator(method, statistic, other, multivariate, coincidence);
  }

  Estimator with(MultivariateModel other) {
    return new Estimator(method, statistic, kalman, other, coincidence);
  }

  Estimator with(Coincidence other) {
    return new Estimator(method, statistic, kalman, multivariate, other);
  }

  /** Returns whether the kernels compute this by themselves. */
  boolean isPlain() {
    return method == Method.TAMCE && statistic == Statistic.RMS;
  }
}
