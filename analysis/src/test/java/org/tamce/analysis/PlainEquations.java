package org.tamce.analysis;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.tamce.analysis.internal.kernel.Parameters;

/** The paper's equations, term by term, with a fresh two-pass sum for each window. */
final class PlainEquations {
  final double[] g;
  final double[] q;

  /** For each window, the last bit of x over its spread: no double holds a finer G than this. */
  final double[] resolution;

  PlainEquations(double[][] z, double[] delays, Parameters parameters) {
    int channels = z.length;
    int window = parameters.window();
    double[][] x = new double[channels][];
    double[][] support = new double[channels][];
    for (int i = 0; i < channels; i++) {
      double[][] state = localState(z[i], parameters);
      x[i] = align(state[0], delays[i]);
      support[i] = align(state[1], delays[i]);
    }
    double pairs = channels * (channels - 1) / 2.0;
    g = new double[z[0].length - window + 1];
    q = new double[g.length];
    resolution = new double[g.length];
    for (int n = 0; n < g.length; n++) {
      double[][] y = new double[channels][];
      double[][] weights = new double[channels][];
      for (int i = 0; i < channels; i++) {
        weights[i] = Arrays.copyOfRange(support[i], n, n + window);
        y[i] = centred(Arrays.copyOfRange(x[i], n, n + window), weights[i], parameters.epsR());
        double lastBit = Math.ulp(dot(weights[i], Arrays.copyOfRange(x[i], n, n + window)));
        double spread = Math.sqrt(dot(y[i], y[i]) * Arrays.stream(weights[i]).sum());
        resolution[n] = Math.max(resolution[n], spread > 0 ? lastBit / spread : 0);
      }
      for (int i = 0; i < channels; i++) {
        for (int j = i + 1; j < channels; j++) {
          double scale = Math.sqrt(dot(y[i], y[i]) * dot(y[j], y[j])) + parameters.epsR();
          g[n] += Math.pow(dot(y[i], y[j]) / scale, 2);
          q[n] += dot(weights[i], weights[j]) / (pairs * window);
        }
      }
      g[n] = Math.sqrt(g[n] / pairs);
    }
  }

  private static double[][] localState(double[] z, Parameters parameters) {
    double rho = parameters.rho();
    double[][] state = new double[2][z.length];
    double b = 0;
    double support = 0;
    for (int n = 0; n < z.length; n++) {
      boolean observed = !Double.isNaN(z[n]);
      b = rho * b + (1 - rho) * (observed ? z[n] : 0);
      support = rho * support + (1 - rho) * (observed ? 1 : 0);
      state[0][n] = b / Math.max(support, parameters.epsX());
      state[1][n] = support;
    }
    return state;
  }

  private static double[] align(double[] values, double delay) {
    int whole = (int) Math.floor(delay);
    double fraction = delay - whole;
    IntToDoubleFunction at = n -> n >= 0 && n < values.length ? values[n] : 0;
    return IntStream.range(whole, whole + values.length)
        .mapToDouble(n -> (1 - fraction) * at.applyAsDouble(n) + fraction * at.applyAsDouble(n + 1))
        .toArray();
  }

  /** Y of the paper; zero for a channel that is flat in the window, which is our one addition. */
  private static double[] centred(double[] x, double[] weights, double epsR) {
    double total = Arrays.stream(weights).sum();
    double level = dot(weights, x) / total;
    double mean = dot(weights, x) / (total + epsR);
    double variance = 0;
    double[] y = new double[x.length];
    for (int k = 0; k < x.length; k++) {
      variance += weights[k] * (x[k] - level) * (x[k] - level) / total;
      y[k] = Math.sqrt(weights[k]) * (x[k] - mean);
    }
    return Math.sqrt(variance) > 1e-12 * Math.abs(level) ? y : new double[x.length];
  }

  private static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int k = 0; k < a.length; k++) {
      sum += a[k] * b[k];
    }
    return sum;
  }
}
