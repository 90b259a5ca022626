package org.tamce.analysis.weights;

import org.tamce.analysis.KalmanModel;
import org.tamce.analysis.Settings;
import org.tamce.analysis.internal.kernel.Parameters;
import org.tamce.analysis.internal.method.KalmanEstimator;
import org.tamce.analysis.internal.method.TamceEstimator;

/** The weight that a method gives to each sample of one channel, with NaN for an unobserved one. */
public final class SampleWeights {
  private SampleWeights() {}

  /** Returns TAMCE's support q. */
  public static double[] tamce(Settings settings, double[] samples, int length) {
    double[] weights = new double[length];
    TamceEstimator.smooth(Parameters.of(settings), samples.clone(), weights, length);
    return weights;
  }

  /** Returns the Kalman filter's 1 / (1 + P). */
  public static double[] kalman(KalmanModel model, double[] samples, int length) {
    double[] weights = new double[length];
    KalmanEstimator.filter(model, samples.clone(), weights, length);
    return weights;
  }
}
