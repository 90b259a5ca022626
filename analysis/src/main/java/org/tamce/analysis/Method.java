package org.tamce.analysis;

import java.util.Locale;
import java.util.function.Function;
import org.tamce.analysis.internal.method.CoincidenceEstimator;
import org.tamce.analysis.internal.method.Estimator;
import org.tamce.analysis.internal.method.HoldLastEstimator;
import org.tamce.analysis.internal.method.InterpolationEstimator;
import org.tamce.analysis.internal.method.KalmanEstimator;
import org.tamce.analysis.internal.method.MultivariateKalmanEstimator;
import org.tamce.analysis.internal.method.PairwiseEstimator;
import org.tamce.analysis.internal.method.TamceEstimator;
import org.tamce.analysis.internal.method.ZeroFillEstimator;

/** The ways to deal with unobserved samples: TAMCE, the paper's comparators, and one of our own. */
public enum Method {
  /** A recursive state, normalised and weighted by its support. */
  TAMCE(TamceEstimator::new, MethodType.CAUSAL_CORRELATION),
  /** No correlation: G is the largest fraction of channels over a threshold within a short gate. */
  COINCIDENCE(CoincidenceEstimator::new, MethodType.CAUSAL_COUNT),
  /** An unobserved sample is zero. */
  ZERO_FILL(ZeroFillEstimator::new, MethodType.CAUSAL_CORRELATION),
  /** Each pair is correlated on the samples that both have, if those are eight or more. */
  PAIRWISE(PairwiseEstimator::new, MethodType.CAUSAL_CORRELATION),
  /** An unobserved sample is the last observed one. */
  HOLD_LAST(HoldLastEstimator::new, MethodType.CAUSAL_CORRELATION),
  /** An unobserved sample lies on the line between its observed neighbours. Not causal. */
  INTERPOLATION(InterpolationEstimator::new, MethodType.NON_CAUSAL_CORRELATION),
  /** A Kalman filter for each channel, weighted by its confidence. */
  KALMAN(KalmanEstimator::new, MethodType.CAUSAL_CORRELATION),
  /**
   * One Kalman filter for all channels, which expects them to share a signal. It is not the
   * paper's, and it reads high on noise.
   */
  MULTIVARIATE_KALMAN(MultivariateKalmanEstimator::new, MethodType.CAUSAL_CORRELATION);

  private enum MethodType {
    CAUSAL_CORRELATION(true, true),
    NON_CAUSAL_CORRELATION(false, true),
    CAUSAL_COUNT(true, false);

    private final boolean causal;
    private final boolean correlation;

    MethodType(boolean causal, boolean correlation) {
      this.causal = causal;
      this.correlation = correlation;
    }
  }

  @SuppressWarnings("ImmutableEnumChecker") // A reference to a constructor has no state.
  private final Function<Settings, Estimator> constructor;

  private final MethodType type;

  Method(Function<Settings, Estimator> constructor, MethodType type) {
    this.constructor = constructor;
    this.type = type;
  }

  Estimator newEstimator(Settings settings) {
    return constructor.apply(settings);
  }

  /** Returns whether a window's G needs no sample that comes after it. */
  public boolean isCausal() {
    return type.causal;
  }

  /** Returns whether G comes from correlations, and so can be compared with a true G. */
  public boolean isCorrelation() {
    return type.correlation;
  }

  /** Returns the name that {@code --method} takes. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
