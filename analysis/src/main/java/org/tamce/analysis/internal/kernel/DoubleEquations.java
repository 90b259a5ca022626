package org.tamce.analysis.internal.kernel;

import static org.tamce.analysis.internal.kernel.DoubleNumbers.SINGLE;
import static org.tamce.analysis.internal.kernel.DoubleNumbers.round;
import static org.tamce.analysis.internal.kernel.Fused.fma;

/**
 * The paper's equations for one sample or one window, shared by the scalar kernel and the stream.
 *
 * <p>With u = sqrt(q) and v = u (x - anchor), a channel's window sums are uu, uv and vv. The anchor
 * is a value of x inside the window, which keeps a large level out of the squares. A channel's
 * shift is the anchor less its mean mu, so that the paper's Y is v + shift u.
 *
 * <p>A channel's scale turns covariances into correlations. In double precision it is the root of
 * C_ii. In single precision it is 1 / (C_ii + eps_R), which spares each pair a division, and moves
 * R by no more than eps_R / 2 C_ii.
 */
final class DoubleEquations {
  static final double ONE = 1;

  /** The scale of a flat channel, which makes its correlations zero. */
  static final double FLAT_SCALE = SINGLE ? 0 : Double.POSITIVE_INFINITY;

  /** In single precision, C_ii must be so many times eps_R. */
  static final double LEAST_POWER = 100_000;

  private DoubleEquations() {}

  static double advance(double state, double added, double rho) {
    return unlessNegligible(fma(rho, state, added));
  }

  static double unlessNegligible(double value) {
    return Math.abs(value) < DoubleNumbers.NEGLIGIBLE ? 0 : value;
  }

  static double state(double b, double q, double epsX) {
    return b / (q < epsX ? epsX : q);
  }

  /** The value a fraction of the way from one sample to the next. */
  static double between(double here, double next, double fraction) {
    return fma(1 - fraction, here, fraction * next);
  }

  static double shift(double uu, double uv, double anchor, double epsR) {
    return (anchor * epsR - uv) / (uu + epsR);
  }

  /** The scale, or NaN where the sums cannot be trusted. */
  static double scale(double uu, double uv, double vv, double shift, double anchor, double epsR) {
    double whole = vv * uu;
    double scatter = whole - uv * uv;
    double level = anchor * uu * (anchor * uu);
    double lost = whole * DoubleNumbers.CANCELLED;
    if (scatter < (SINGLE ? fma(level, DoubleNumbers.BURIED, lost) : lost)) {
      return Double.NaN;
    }
    if (scatter <= level * DoubleNumbers.FLAT) {
      return FLAT_SCALE;
    }
    double power = covariance(vv, uv, uv, uu, shift, shift);
    if (SINGLE) {
      return power < LEAST_POWER * epsR ? Double.NaN : 1 / (power + epsR);
    }
    return root(power);
  }

  /** C_ij, or a part of it, from sums of the four products of (v_i, u_i) with (v_j, u_j). */
  static double covariance(
      double vv, double vu, double uv, double uu, double shiftI, double shiftJ) {
    return fma(shiftI, fma(shiftJ, uu, uv), fma(shiftJ, vu, vv));
  }

  /** Adds R_ij squared to a sum. */
  static double addSquare(
      double sum, double covariance, double scaleI, double scaleJ, double epsR) {
    if (SINGLE) {
      return fma(covariance * scaleI, covariance * scaleJ, sum);
    }
    double r = covariance / fma(scaleI, scaleJ, epsR);
    return fma(r, r, sum);
  }

  /** One over a number of terms, such that the mean of ones is not under one. */
  static double perTerm(double terms) {
    double inverse = 1 / terms;
    return inverse * terms < 1 ? Math.nextUp(inverse) : inverse;
  }

  /** G, from the sum of squared correlations. */
  static double coherence(double squares, double perPair) {
    return atMostOne(root(squares * perPair));
  }

  static double atMostOne(double value) {
    return value > 1 ? 1 : value;
  }

  static double root(double value) {
    return round(Math.sqrt(value));
  }
}
