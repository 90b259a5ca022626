package org.tamce.analysis.internal.kernel;

/** The recursion for the local state, and the limits of the guards in double precision. */
public final class Equations {
  /** b and q are zero under this. It changes no result, and keeps slow subnormals away. */
  public static final double NEGLIGIBLE = 1e-40;

  /** A channel whose variance is under this fraction of its squared level is flat. */
  static final double FLAT = 1e-24;

  /** A variance under this fraction of vv has lost too many digits to cancellation. */
  static final double CANCELLED = 1e-5;

  private Equations() {}

  /** One step of the recursion for b or q; {@code input} is zero where unobserved. */
  public static double advance(double state, double input, double rho) {
    return DoubleEquations.advance(state, (1 - rho) * input, rho);
  }

  /** The normalised state x. */
  public static double state(double b, double q, double epsX) {
    return DoubleEquations.state(b, q, epsX);
  }

  /** The number of pairs among some channels. */
  static double pairs(int channels) {
    return channels * (channels - 1) / 2.0;
  }
}
