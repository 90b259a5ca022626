package org.tamce.analysis.internal.kernel;

/**
 * The paper's equations for one sample or one window, shared by the scalar kernel and the stream.
 *
 * <p>With u = sqrt(q) and v = u (x - anchor), a channel's window sums are uu, uv and vv. The anchor
 * is a value of x inside the window, which keeps a large level out of the squares.
 */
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
    double next = rho * state + (1 - rho) * input;
    return Math.abs(next) < NEGLIGIBLE ? 0 : next;
  }

  /** The normalised state x. */
  public static double state(double b, double q, double epsX) {
    return b / (q < epsX ? epsX : q);
  }

  /** The value a fraction of the way from one sample to the next. */
  static double between(double here, double next, double fraction) {
    return (1 - fraction) * here + fraction * next;
  }

  /** The weighted mean mu, less the anchor. */
  static double mean(double uu, double uv, double anchor, double epsR) {
    return (uv - anchor * epsR) / (uu + epsR);
  }

  /**
   * The root of C_ii. It is infinite for a flat channel, which makes its correlations zero, and NaN
   * where the sums cannot be trusted, which sends the window to {@link DirectWindow}.
   */
  static double spread(double uu, double uv, double vv, double mean, double anchor) {
    double scatter = vv * uu - uv * uv;
    if (scatter < vv * uu * CANCELLED) {
      return Double.NaN;
    }
    double level = anchor * uu;
    if (scatter <= level * level * FLAT) {
      return Double.POSITIVE_INFINITY;
    }
    return Math.sqrt(vv - mean * uv - mean * (uv - mean * uu));
  }

  /** C_ij, or a part of it, from sums of the four products of (v_i, u_i) with (v_j, u_j). */
  static double covariance(double vv, double vu, double uv, double uu, double meanI, double meanJ) {
    return vv - meanJ * vu - meanI * (uv - meanJ * uu);
  }

  /** R_ij squared. */
  static double squaredCorrelation(double covariance, double spreadI, double spreadJ, double epsR) {
    double r = covariance / (spreadI * spreadJ + epsR);
    return r * r;
  }

  /** G, from the sum of squared correlations. */
  static double coherence(double squares, double pairs) {
    return Math.min(Math.sqrt(squares / pairs), 1);
  }

  /** Q, from the sum of q_i q_j over the pairs and the window. */
  static double support(double products, double pairs, int window) {
    return Math.min(products / (pairs * window), 1);
  }

  /** The number of pairs among some channels. */
  static double pairs(int channels) {
    return channels * (channels - 1) / 2.0;
  }
}
