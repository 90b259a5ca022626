package org.tamce.analysis.internal.method;

import org.tamce.analysis.KalmanModel;
import org.tamce.analysis.Settings;
import org.tamce.analysis.internal.kernel.Equations;
import org.tamce.analysis.internal.method.ChannelScaler.SampleUnit;

/** A Kalman filter for each channel, weighted by its confidence. */
public final class KalmanEstimator extends ChannelEstimator {
  private final KalmanModel model;

  /** Makes the estimator. */
  public KalmanEstimator(Settings settings) {
    super(settings, SampleUnit.STANDARD_DEVIATION);
    model = settings.kalman();
  }

  @Override
  void fill(double[] samples, double[] weights, int length) {
    filter(model, samples, weights, length);
  }

  @Override
  public boolean extendsGapEdges() {
    return false;
  }

  /** Replaces samples, NaN where unobserved, by the state, and writes the weight 1 / (1 + P). */
  public static void filter(KalmanModel model, double[] samples, double[] weights, int length) {
    double x = 0;
    double p = 1;
    for (int n = 0; n < length; n++) {
      x = Math.abs(x) < Equations.NEGLIGIBLE ? 0 : model.phi() * x;
      p = model.phi() * model.phi() * p + model.process();
      if (!Double.isNaN(samples[n])) {
        double gain = p / (p + model.measurement());
        x += gain * (samples[n] - x);
        p *= 1 - gain;
      }
      samples[n] = x;
      weights[n] = 1 / (1 + p);
    }
  }
}
