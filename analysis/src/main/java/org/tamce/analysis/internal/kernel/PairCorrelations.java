package org.tamce.analysis.internal.kernel;

import java.util.Arrays;

/**
 * R_ij by itself, for a stretch of the windows of one event: for the statistics and the method that
 * the kernels do not have. Sums are suffix plus prefix here too.
 */
public final class PairCorrelations {
  /** A pair with fewer jointly observed samples is unsupported. */
  private static final int FEWEST_SHARED = 8;

  /** A variance under this fraction of the mean square is rounding, and the channel is flat. */
  private static final double FLAT = 1e-12;

  private final double epsR;
  private final Weighting weighting;
  private final int window;
  private final double[][] terms = new double[6][0];
  private final double[][] sums = new double[6][0];
  private AlignedStates states = new AlignedStates();
  private double[][] means = {};
  private double[][] spreads = {};
  private boolean[][] cancelled = {};
  private int start;
  private int count;

  /** How the samples of a pair are weighted. */
  public enum Weighting {
    /** By the root of q_i q_j, about each channel's own mean. */
    GEOMETRIC,
    /** By q_i q_j, about the same means. */
    FULL,
    /** Only where both are observed, about the means of those samples. */
    SHARED
  }

  /** Makes correlations with a weighting. */
  public PairCorrelations(Parameters parameters, Weighting weighting) {
    this.weighting = weighting;
    epsR = parameters.epsR();
    window = parameters.window();
  }

  /** Moves to some windows of an event. */
  void moveTo(AlignedStates states, int start, int count) {
    this.states = states;
    this.start = start;
    this.count = count;
    if (sums[0].length < count || means.length < states.rows()) {
      Arrays.setAll(terms, k -> new double[count + window]);
      Arrays.setAll(sums, k -> new double[count]);
      means = new double[states.rows()][count];
      spreads = new double[states.rows()][count];
      cancelled = new boolean[states.rows()][count];
    }
    for (int row = 0; row < states.rows() && weighting != Weighting.SHARED; row++) {
      measure(row);
    }
  }

  private void measure(int row) {
    sumProducts(row, row, false);
    for (int n = 0; n < count; n++) {
      means[row][n] = sums[1][n] / (sums[0][n] + epsR);
      cancelled[row][n] = scatter(n, 1, 4) < Equations.CANCELLED * sums[4][n];
      spreads[row][n] = cancelled[row][n] && isFlat(row, n) ? Double.POSITIVE_INFINITY : 0;
    }
    if (weighting == Weighting.FULL) {
      sumProducts(row, row, true);
    }
    for (int n = 0; n < count; n++) {
      cancelled[row][n] |= covariance(row, row, n) < Equations.CANCELLED * sums[4][n];
      // A spread of zero is flat too. Times an infinite one, it would give NaN.
      double spread = Math.sqrt(covariance(row, row, n));
      spreads[row][n] += spread == 0 ? Double.POSITIVE_INFINITY : spread;
    }
  }

  private boolean isFlat(int row, int n) {
    double level = sums[1][n] / sums[0][n];
    return inTwoPasses(row, row, n, level, level, false)
        <= level * level * sums[0][n] * Equations.FLAT;
  }

  /** Writes a pair's correlation in each of the windows. */
  void correlate(int i, int j, double[] into) {
    sumProducts(i, j, weighting == Weighting.FULL);
    for (int n = 0; n < count; n++) {
      into[n] =
          weighting == Weighting.SHARED
              ? onSharedSamples(n)
              : covariance(i, j, n) / (spreads[i][n] * spreads[j][n] + epsR);
    }
  }

  private double onSharedSamples(int n) {
    double scale = Math.sqrt(scatter(n, 1, 4)) * Math.sqrt(scatter(n, 2, 5));
    return sums[0][n] < FEWEST_SHARED || scale == 0
        ? 0
        : (sums[3][n] - sums[1][n] * sums[2][n] / sums[0][n]) / scale;
  }

  private double covariance(int i, int j, int n) {
    return cancelled[i][n] || cancelled[j][n]
        ? inTwoPasses(i, j, n, means[i][n], means[j][n], weighting == Weighting.FULL)
        : DoubleEquations.covariance(
            sums[3][n], sums[1][n], sums[2][n], sums[0][n], -means[i][n], -means[j][n]);
  }

  /** For the rare window whose sums cancel, as in {@link DirectWindow}. */
  private double inTwoPasses(int i, int j, int n, double meanI, double meanJ, boolean squared) {
    double sum = 0;
    for (int k = start + n; k < start + n + window; k++) {
      double root = states.u[i][k] * states.u[j][k];
      sum += (squared ? root * root : root) * (states.x[i][k] - meanI) * (states.x[j][k] - meanJ);
    }
    return sum;
  }

  /** The sum of squares about the mean, or zero for a flat channel. */
  private double scatter(int n, int linear, int square) {
    double scatter = sums[square][n] - sums[linear][n] * sums[linear][n] / sums[0][n];
    return scatter > FLAT * sums[square][n] ? scatter : 0;
  }

  /** Sums w, w a, w b, w a b, w a a and w b b over each window, for the states a and b. */
  private void sumProducts(int i, int j, boolean squared) {
    for (int k = 0; k < count + window - 1; k++) {
      double root = states.u[i][start + k] * states.u[j][start + k];
      double weight = squared ? root * root : root;
      double a = states.x[i][start + k];
      double b = states.x[j][start + k];
      terms[0][k] = weight;
      terms[1][k] = weight * a;
      terms[2][k] = weight * b;
      terms[3][k] = weight * a * b;
      terms[4][k] = weight * a * a;
      terms[5][k] = weight * b * b;
    }
    for (int product = 0; product < (i == j || weighting == Weighting.SHARED ? 6 : 4); product++) {
      sumWindows(terms[product], sums[product]);
    }
  }

  private void sumWindows(double[] values, double[] into) {
    for (int tile = 0; tile < count; tile += window) {
      int end = Math.min(count, tile + window);
      double sum = 0;
      for (int k = tile + window - 1; k >= tile; k--) {
        sum += values[k];
        if (k < end) {
          into[k] = sum;
        }
      }
      sum = 0;
      for (int n = tile + 1; n < end; n++) {
        sum += values[n + window - 1];
        into[n] += sum;
      }
    }
  }
}
