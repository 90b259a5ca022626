package org.tamce.analysis;

import org.tamce.analysis.internal.Equations;

/**
 * The scalar model of one channel, in units of its noise.
 *
 * @param phi how much of the state is left after a sample
 * @param process the variance that each step adds, Q_K
 * @param measurement the variance of a sample, R_K
 */
public record KalmanModel(double phi, double process, double measurement) {
  /** The values that the paper selects. */
  public static final KalmanModel PAPER = new KalmanModel(0.96, 0.05, 1);

  /** Refuses a model that grows, or has no noise. */
  public KalmanModel {
    if (!(phi >= 0
        && phi <= 1
        && process > 0
        && measurement > 0
        && Double.isFinite(process + measurement))) {
      throw new IllegalArgumentException(
          "a Kalman model needs phi from 0 to 1, and two positive variances");
    }
  }

  /** Replaces samples, NaN where unobserved, by the state, and writes the weight 1 / (1 + P). */
  public void filter(double[] samples, double[] weights, int length) {
    double x = 0;
    double p = 1;
    for (int n = 0; n < length; n++) {
      x = Math.abs(x) < Equations.NEGLIGIBLE ? 0 : phi * x;
      p = phi * phi * p + process;
      if (!Double.isNaN(samples[n])) {
        double gain = p / (p + measurement);
        x += gain * (samples[n] - x);
        p *= 1 - gain;
      }
      samples[n] = x;
      weights[n] = 1 / (1 + p);
    }
  }
}
