package org.tamce.analysis.internal.kernel;

/**
 * Correlates one window in two passes, for the rare window whose running sums cancel: one in which
 * a channel has nearly all of its weight on a single sample, as at the end of a long gap.
 */
final class DirectWindow {
  // The window's samples, which the caller puts here.
  final double[][] x;
  final double[][] u;

  // For each channel, once it is measured. The spread of a flat one is infinite.
  final double[] mean;
  final double[] spread;

  private final double epsR;
  private final int window;

  DirectWindow(Parameters parameters, int channels) {
    epsR = parameters.epsR();
    window = parameters.window();
    x = new double[channels][window];
    u = new double[channels][window];
    mean = new double[channels];
    spread = new double[channels];
  }

  /** The sum of R_ij squared over the first channels. */
  double squares(int channels) {
    for (int i = 0; i < channels; i++) {
      measure(i);
    }
    double squares = 0;
    for (int i = 0; i < channels; i++) {
      for (int j = i + 1; j < channels; j++) {
        double covariance = 0;
        for (int k = 0; k < window; k++) {
          covariance += u[i][k] * (x[i][k] - mean[i]) * (u[j][k] * (x[j][k] - mean[j]));
        }
        squares = DoubleEquations.addSquare(squares, covariance, spread[i], spread[j], epsR);
      }
    }
    return squares;
  }

  void measure(int channel) {
    double[] x = this.x[channel];
    double[] u = this.u[channel];
    double weight = 0;
    double sum = 0;
    for (int k = 0; k < window; k++) {
      weight += u[k] * u[k];
      sum += u[k] * u[k] * x[k];
    }
    double level = weight > 0 ? sum / weight : 0;
    mean[channel] = sum / (weight + epsR);
    double scatter = 0;
    double power = 0;
    for (int k = 0; k < window; k++) {
      double aboutLevel = u[k] * (x[k] - level);
      double aboutMean = u[k] * (x[k] - mean[channel]);
      scatter += aboutLevel * aboutLevel;
      power += aboutMean * aboutMean;
    }
    boolean flat = scatter <= level * level * weight * Equations.FLAT;
    spread[channel] = flat ? Double.POSITIVE_INFINITY : Math.sqrt(power);
  }
}
