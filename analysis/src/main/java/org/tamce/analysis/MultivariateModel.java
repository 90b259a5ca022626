package org.tamce.analysis;

/**
 * The Kalman model of all channels together, in units of each one's noise.
 *
 * @param each the model of one channel by itself
 * @param common the fraction of the process variance that all channels have in common
 */
public record MultivariateModel(KalmanModel each, double common) {
  /** The choice of the tuning study. */
  public static final MultivariateModel TUNED =
      new MultivariateModel(new KalmanModel(0.97, 0.02, 1), 0.4);

  /** Refuses a model in which the channels could not differ. */
  public MultivariateModel {
    if (!(common >= 0 && common < 1)) {
      throw new IllegalArgumentException(
          "the common fraction must be at least 0 and under 1, not " + common);
    }
  }
}
