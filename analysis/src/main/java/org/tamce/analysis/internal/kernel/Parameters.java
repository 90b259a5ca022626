package org.tamce.analysis.internal.kernel;

import org.tamce.analysis.Settings;

/**
 * The constants of the equations.
 *
 * @param rho the memory of the local state
 * @param window W, in samples
 * @param epsX the floor under the support when the state is normalised
 * @param epsR the guard in the denominators of the mean and the correlation
 */
public record Parameters(double rho, int window, double epsX, double epsR) {
  /** The values that the paper selects. */
  public static final Parameters PAPER = new Parameters(0.75, 72, 0.02, 1e-8);

  private static final int LONGEST_WINDOW = 1 << 24;

  /** Refuses values for which the equations mean nothing. */
  public Parameters {
    require(rho >= 0 && rho < 1, "rho must be at least 0 and under 1, not " + rho);
    require(
        window >= 2 && window <= LONGEST_WINDOW,
        "the window must hold 2 to " + LONGEST_WINDOW + " samples, not " + window);
    require(epsX > 0 && epsX <= 1, "eps_x must be over 0 and at most 1, not " + epsX);
    require(epsR > 0 && epsR <= 1, "eps_R must be over 0 and at most 1, not " + epsR);
  }

  /** Returns the constants of some settings. */
  public static Parameters of(Settings settings) {
    return new Parameters(settings.rho(), settings.window(), settings.epsX(), settings.epsR());
  }

  private static void require(boolean condition, String message) {
    if (!condition) {
      throw new IllegalArgumentException(message);
    }
  }
}
