package org.tamce.analysis.internal;

import java.util.Arrays;

/** Sets the channels of one window against one another, and against what they share. */
public final class WindowMatch {
  /** The largest delay that is searched for, in samples. */
  public static final int LARGEST_LAG = 32;

  private static final int POWER_STEPS = 6;

  private final int window;
  private final int reach;
  private final double epsR;

  /** The paper's Y, from {@code reach} samples before the window to as many after it. */
  private final double[][] centred;

  private final double[] spread;

  /** Takes the window that begins at a sample. */
  public WindowMatch(AlignedStates states, int start, Parameters parameters) {
    window = parameters.window();
    epsR = parameters.epsR();
    reach = Math.min(LARGEST_LAG, window / 4);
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
  }

  private boolean varies(int row) {
    return Double.isFinite(spread[row]);
  }

  /** Returns R, with NaN for a channel that does not vary. */
  public double[][] correlations() {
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
   * Returns each channel's lag behind the sum of the others. They are weighted by the leading
   * eigenvector of R, so that an inverted one adds to the sum and one of noise hardly counts.
   */
  public double[] delays(double[][] correlations) {
    double[] weights = LeadingVector.of(correlations, POWER_STEPS);
    Arrays.setAll(weights, i -> weights[i] / spread[i]);
    double[] all = new double[window];
    for (int i = 0; i < weights.length; i++) {
      for (int k = 0; k < window; k++) {
        all[k] += weights[i] * centred[i][reach + k];
      }
    }
    double[] delays = new double[weights.length];
    double[] others = new double[window];
    for (int i = 0; i < weights.length; i++) {
      for (int k = 0; k < window; k++) {
        others[k] = all[k] - weights[i] * centred[i][reach + k];
      }
      delays[i] = varies(i) ? bestLag(centred[i], others) : Double.NaN;
    }
    return delays;
  }

  private double bestLag(double[] channel, double[] others) {
    double[] match = new double[2 * reach + 1];
    int best = 0;
    for (int at = 0; at < match.length; at++) {
      match[at] =
          product(others, 0, channel, at) / (Math.sqrt(product(channel, at, channel, at)) + epsR);
      best = Math.abs(match[at]) > Math.abs(match[best]) ? at : best;
    }
    if (best == 0 || best == 2 * reach) {
      return Double.NaN;
    }
    double curvature = match[best - 1] - 2 * match[best] + match[best + 1];
    return best - reach + 0.5 * (match[best - 1] - match[best + 1]) / curvature;
  }

  private double product(double[] first, int firstFrom, double[] second, int secondFrom) {
    double sum = 0;
    for (int k = 0; k < window; k++) {
      sum += first[firstFrom + k] * second[secondFrom + k];
    }
    return sum;
  }
}
