package org.tamce.analysis.internal.kernel;

/**
 * The constants of the automatic peak rule, which docs/method.md defines. In the kernels, a
 * window's size is the square of the size there.
 *
 * <p>Q alone cannot tell samples lost at random from a shared gap, or from a dead group of
 * channels, and only the last two make noise look coherent. The rule tells them apart by S_i, the
 * sum of each channel's q over the window.
 */
public final class RankConstants {
  /**
   * Single precision cannot be trusted with a choice between numbers that differ by less than this
   * fraction.
   */
  public static final double TOO_CLOSE = 4e-6;

  /** A channel is depleted in so far as its S is under this fraction of the typical S. */
  static final double DEPLETED = 0.75;

  /** The peak's data extend over this fraction of it, and are this fraction of the best size. */
  static final double LEAST = 1.0 / 3;

  /** Windows with this fraction of the event's best size are ranked by G alone. */
  static final double AMPLE = 0.85;

  /** A depleted pair can have an R of 1 by chance. More is taken off, so that it loses. */
  static final double DEPLETION_PENALTY = 1.5;

  /** For the mean G, each twentieth of the pairs that is depleted divides a squared size again. */
  static final double DEPLETION_IN_MEAN = 20;

  /** A strong pulse cancels most, so ranks near 1 are less certain by up to this. */
  private static final double TOO_CLOSE_AT_ONE = 5e-5;

  private RankConstants() {}

  /** Returns whether single precision cannot tell which of two ranks is the higher. */
  public static boolean areTooClose(double best, double second) {
    return !(best - second
        > TOO_CLOSE * Math.sqrt(Math.abs(best)) + TOO_CLOSE_AT_ONE * best * best);
  }
}
