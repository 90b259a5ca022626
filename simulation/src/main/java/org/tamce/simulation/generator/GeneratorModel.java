package org.tamce.simulation.generator;

/**
 * The generator's constants, which the paper does not give. Times are in samples.
 *
 * @param width that of the pulse's first Gaussian
 * @param tail the height of its second, as a fraction of the first's
 * @param jitter how far a channel's shared pulse strays from the others', as a standard deviation
 * @param sharing the fraction of the channels that have a common pulse in a background event
 * @param background the height of a background event's pulses, as a fraction of the usual
 * @param innovation the step of the slow noise, as a fraction of the white noise
 */
public record GeneratorModel(
    double width,
    double height,
    double tail,
    double jitter,
    double sharing,
    double background,
    double innovation) {
  /** Fitted to the paper's central table by GeneratorFit, on seeds of their own, and frozen. */
  public static final GeneratorModel FROZEN =
      new GeneratorModel(4.622, 1.766, 0.403, 3.464, 0.442, 0.945, 0.113);

  /** Returns these constants with another jitter. */
  public GeneratorModel withJitter(double other) {
    return new GeneratorModel(width, height, tail, other, sharing, background, innovation);
  }

  /** Returns these constants for events of noise alone. */
  public GeneratorModel withoutPulses() {
    return new GeneratorModel(width, 0, tail, jitter, sharing, background, innovation);
  }
}
