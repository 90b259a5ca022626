package org.tamce.analysis.internal.kernel;

import java.util.Arrays;

/** Sets the channels of one window against one another, and against what they share. */
public final class WindowMatch {
  /** The largest delay that is searched for, in samples. */
  private static final int LARGEST_LAG = 32;

  /** The deviations by which a match must stand out from noise. */
  private static final double CLEAR = 3;

  private final AlignedStates states;
  private final Parameters parameters;
  private final int start;
  private final int window;
  private final int reach;
  private final double epsR;

  /** The paper's Y, from {@code reach} samples before the window to as many after it. */
  private final double[][] centred;

  private final double[] spread;
  private final double[][] correlations;

  /** Takes the window that begins at a sample. */
  public WindowMatch(AlignedStates states, int start, Parameters parameters) {
    this.states = states;
    this.parameters = parameters;
    this.start = start;
    window = parameters.window();
    epsR = parameters.epsR();
    reach = Math.min(LARGEST_LAG, window / 3);
    centred = new double[states.rows()][window + 2 * reach];
    spread = new double[states.rows()];
    DirectWindow direct = new DirectWindow(parameters, 1);
    for (int i = 0; i < spread.length; i++) {
      System.arraycopy(states.x[i], start, direct.x[0], 0, window);
      System.arraycopy(states.u[i], start, direct.u[0], 0, window);
      direct.measure(0);
      spread[i] = direct.spread[0];
      for (int n = Math.max(0, start - reach);
          n < Math.min(states.length(), start + window + reach);
          n++) {
        centred[i][n - start + reach] = states.u[i][n] * (states.x[i][n] - direct.mean[0]);
      }
    }
    correlations = correlate();
  }

  private boolean varies(int row) {
    return Double.isFinite(spread[row]);
  }

  /** Returns R, with NaN for a channel that does not vary. */
  public double[][] correlations() {
    return correlations;
  }

  private double[][] correlate() {
    double[][] r = new double[spread.length][spread.length];
    for (int i = 0; i < r.length; i++) {
      for (int j = 0; j <= i; j++) {
        double covariance = product(centred[i], reach, centred[j], reach);
        r[i][j] = varies(i) && varies(j) ? covariance / (spread[i] * spread[j] + epsR) : Double.NaN;
        r[j][i] = r[i][j];
      }
    }
    return r;
  }

  /**
   * Returns each channel's lag behind the others. G often peaks on a pulse's tail, which fits at
   * any lag, so the window is first moved to have the pulse in its middle.
   */
  public double[] delays() {
    double[] shared = sum(weights());
    int top = reach + window / 2;
    for (int k = 0; k < shared.length; k++) {
      top = Math.abs(shared[k]) > Math.abs(shared[top]) ? k : top;
    }
    int moved = Math.max(0, Math.min(states.length() - window, start - reach + top - window / 2));
    return new WindowMatch(states, moved, parameters).lags();
  }

  /**
   * The leading eigenvector of R, so that an inverted channel adds to the sum and one of noise
   * hardly counts.
   */
  private double[] weights() {
    double[] pattern = LeadingVector.of(correlations);
    double upright = Math.copySign(1, Arrays.stream(pattern).sum());
    Arrays.setAll(pattern, i -> upright * pattern[i] / spread[i]);
    return pattern;
  }

  private double[] sum(double[] weights) {
    double[] sum = new double[window + 2 * reach];
    for (int i = 0; i < weights.length; i++) {
      for (int k = 0; k < sum.length; k++) {
        sum[k] += weights[i] * centred[i][k];
      }
    }
    return sum;
  }

  private double[] lags() {
    double[] weights = weights();
    double[] all = sum(weights);
    double[] lags = new double[weights.length];
    double[] others = new double[window];
    for (int i = 0; i < weights.length; i++) {
      for (int k = 0; k < window; k++) {
        others[k] = all[reach + k] - weights[i] * centred[i][reach + k];
      }
      lags[i] = varies(i) ? bestLag(centred[i], others) : Double.NaN;
    }
    return lags;
  }

  private double bestLag(double[] channel, double[] others) {
    double[] match = new double[2 * reach + 1];
    int best = 0;
    for (int at = 0; at < match.length; at++) {
      match[at] =
          product(others, 0, channel, at) / (Math.sqrt(product(channel, at, channel, at)) + epsR);
      best = merit(match[at]) > merit(match[best]) ? at : best;
    }
    if (best == 0
        || best == 2 * reach
        || Math.abs(match[best]) < clearMatch() * Math.sqrt(product(others, 0, others, 0))) {
      return Double.NaN;
    }
    double curvature = match[best - 1] - 2 * match[best] + match[best + 1];
    return best - reach + 0.5 * (match[best - 1] - match[best + 1]) / curvature;
  }

  /** By Fisher's z and Bartlett's formula, for white noise after the recursion. */
  private double clearMatch() {
    double memory = parameters.rho() * parameters.rho();
    return StrictMath.tanh(CLEAR * Math.sqrt((1 + memory) / (1 - memory) / window));
  }

  /** Few channels are inverted, so a trough must be clearly deeper than any peak is high. */
  private static double merit(double match) {
    return Math.max(match, -0.8 * match);
  }

  private double product(double[] first, int firstFrom, double[] second, int secondFrom) {
    double sum = 0;
    for (int k = 0; k < window; k++) {
      sum += first[firstFrom + k] * second[secondFrom + k];
    }
    return sum;
  }
}
