package org.tamce.analysis;

/** A method and a statistic, with the constants that only some methods have. */
record MethodSettings(
    Method method,
    Statistic statistic,
    KalmanModel kalman,
    MultivariateModel multivariate,
    CoincidenceCut coincidence) {
  static final MethodSettings DEFAULT =
      new MethodSettings(
          Method.TAMCE,
          Statistic.RMS,
          KalmanModel.PAPER,
          MultivariateModel.TUNED,
          new CoincidenceCut(1.75, 12));

  record CoincidenceCut(double threshold, int gate) {
    CoincidenceCut {
      if (!Double.isFinite(threshold) || threshold == 0 || gate < 1) {
        throw new IllegalArgumentException(
            "a coincidence needs a threshold other than 0 and a gate of a sample or more");
      }
    }
  }

  MethodSettings {
    if (method == Method.PAIRWISE && statistic == Statistic.SPECTRAL) {
      throw new IllegalArgumentException(
          "the spectral statistic cannot be used with pairwise, whose R need not be positive"
              + " semidefinite");
    }
  }

  MethodSettings with(Method other) {
    return new MethodSettings(other, statistic, kalman, multivariate, coincidence);
  }

  MethodSettings with(Statistic other) {
    return new MethodSettings(method, other, kalman, multivariate, coincidence);
  }

  MethodSettings with(KalmanModel other) {
    return new MethodSettings(method, statistic, other, multivariate, coincidence);
  }

  MethodSettings with(MultivariateModel other) {
    return new MethodSettings(method, statistic, kalman, other, coincidence);
  }

  MethodSettings with(CoincidenceCut other) {
    return new MethodSettings(method, statistic, kalman, multivariate, other);
  }
}
