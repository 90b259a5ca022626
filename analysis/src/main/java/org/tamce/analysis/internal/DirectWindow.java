package org.tamce.analysis.internal;

/**
 * Correlates one window in two passes, for the rare window whose running sums cancel: one in which
 * a channel has nearly all of its weight on a single sample, as at the end of a long gap.
 */
final class DirectWindow {
  private final Parameters parameters;
  private final double[] mean;
  private final double[] spread;

  DirectWindow(Parameters parameters, int channels) {
    this.parameters = parameters;
    mean = new double[channels];
    spread = new double[channels];
  }

  /** The sum of R_ij squared, for the window at {@code first}, {@code first + stride}, ... */
  double squares(double[][] x, double[][] u, int channels, int first, int stride) {
    int end = first + parameters.window() * stride;
    for (int i = 0; i < channels; i++) {
      measure(i, x[i], u[i], first, end, stride);
    }
    double squares = 0;
    for (int i = 0; i < channels; i++) {
      for (int j = i + 1; j < channels; j++) {
        double covariance = 0;
        for (int k = first; k < end; k += stride) {
          covariance += u[i][k] * (x[i][k] - mean[i]) * (u[j][k] * (x[j][k] - mean[j]));
        }
        squares +=
            Equations.squaredCorrelation(covariance, spread[i], spread[j], parameters.epsR());
      }
    }
    return squares;
  }

  private void measure(int channel, double[] x, double[] u, int first, int end, int stride) {
    double weight = 0;
    double sum = 0;
    for (int k = first; k < end; k += stride) {
      weight += u[k] * u[k];
      sum += u[k] * u[k] * x[k];
    }
    double level = weight > 0 ? sum / weight : 0;
    mean[channel] = sum / (weight + parameters.epsR());
    double scatter = 0;
    double power = 0;
    for (int k = first; k < end; k += stride) {
      double aboutLevel = u[k] * (x[k] - level);
      double aboutMean = u[k] * (x[k] - mean[channel]);
      scatter += aboutLevel * aboutLevel;
      power += aboutMean * aboutMean;
    }
    boolean flat = scatter <= level * level * weight * Equations.FLAT;
    spread[channel] = flat ? Double.POSITIVE_INFINITY : Math.sqrt(power);
  }
}
