package org.tamce.analysis.internal.method;

import java.util.Arrays;
import org.tamce.analysis.MultivariateModel;
import org.tamce.analysis.internal.kernel.Equations;

/**
 * A Kalman filter whose state has a value for each channel. Noise is independent between channels,
 * so the samples of one instant are taken in one by one, and no matrix is ever inverted.
 */
public final class MultivariateFilter {
  private final MultivariateModel model;
  private double[] x = {};
  private double[][] covariance = {};
  private double[] column = {};
  private int channels;

  /** Makes a filter that grows to fit the events it is given. */
  public MultivariateFilter(MultivariateModel model) {
    this.model = model;
  }

  /**
   * Replaces samples, NaN where unobserved, by the states, and writes the weights 1 / (1 + P_ii).
   *
   * @param shifts the sample of each channel that belongs to the instant 0
   */
  public void filter(double[][] samples, double[][] weights, int[] shifts, int length) {
    start(shifts.length);
    int instant = Integer.MIN_VALUE;
    for (int first : Arrays.stream(shifts).map(shift -> -shift).sorted().toArray()) {
      for (instant = Math.max(instant, first); instant < first + length; instant++) {
        step(samples, weights, shifts, length, instant);
      }
    }
  }

  /** Does the same, but only as far as the aligned samples from 0 to the record's length need. */
  public void filterFromZero(double[][] samples, double[][] weights, int[] shifts, int length) {
    start(shifts.length);
    int leadIn = Math.min(length, Arrays.stream(shifts).reduce(0, Math::max));
    // Alignment reads one sample past the end of the common time axis.
    for (int instant = -leadIn; instant <= length; instant++) {
      step(samples, weights, shifts, length, instant);
    }
  }

  private void step(double[][] samples, double[][] weights, int[] shifts, int length, int instant) {
    predict();
    for (int i = 0; i < channels; i++) {
      int n = instant + shifts[i];
      if (n >= 0 && n < length && !Double.isNaN(samples[i][n])) {
        observe(i, samples[i][n]);
      }
    }
    for (int i = 0; i < channels; i++) {
      int n = instant + shifts[i];
      if (n >= 0 && n < length) {
        samples[i][n] = x[i];
        weights[i][n] = 1 / (1 + covariance[i][i]);
      }
    }
  }

  private void start(int count) {
    channels = count;
    if (x.length < count) {
      x = new double[count];
      covariance = new double[count][count];
      column = new double[count];
    }
    for (int i = 0; i < channels; i++) {
      x[i] = 0;
      Arrays.fill(covariance[i], model.common());
      covariance[i][i] = 1;
    }
  }

  private void predict() {
    double phi = model.each().phi();
    double shared = model.each().process() * model.common();
    for (int i = 0; i < channels; i++) {
      x[i] = Math.abs(x[i]) < Equations.NEGLIGIBLE ? 0 : phi * x[i];
      double[] row = covariance[i];
      for (int j = 0; j < channels; j++) {
        row[j] = phi * phi * row[j] + shared;
      }
      row[i] += model.each().process() - shared;
    }
  }

  /** Taking away the product of one column with itself keeps the covariance exactly symmetric. */
  private void observe(int channel, double sample) {
    double scale = 1 / Math.sqrt(covariance[channel][channel] + model.each().measurement());
    double surprise = (sample - x[channel]) * scale;
    for (int j = 0; j < channels; j++) {
      column[j] = covariance[channel][j] * scale;
      x[j] += column[j] * surprise;
    }
    for (int i = 0; i < channels; i++) {
      double[] row = covariance[i];
      double factor = column[i];
      for (int j = 0; j < channels; j++) {
        row[j] -= factor * column[j];
      }
    }
  }
}
