package org.tamce.analysis;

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
}
