package org.tamce.analysis.internal;

import java.util.Arrays;

/** The ways to fill in a channel's gaps. Each works in place, on samples with NaN for a gap. */
public final class Completion {
  private Completion() {}

  /** Fills with zeros. */
  public static void zeros(double[] samples, int length) {
    for (int n = 0; n < length; n++) {
      samples[n] = Samples.select(Samples.observedBits(samples[n]), samples[n]);
    }
  }

  /** Fills with the last observed sample, and with zeros before the first. */
  public static void hold(double[] samples, int length) {
    double last = 0;
    for (int n = 0; n < length; n++) {
      last = Double.isNaN(samples[n]) ? last : samples[n];
      samples[n] = last;
    }
  }

  /** Fills with straight lines, and at the ends of the record with the nearest observed sample. */
  public static void interpolate(double[] samples, int length) {
    int before = -1;
    for (int n = 0; n < length; n++) {
      if (!Double.isNaN(samples[n])) {
        double start = before < 0 ? samples[n] : samples[before];
        for (int k = before + 1; k < n; k++) {
          samples[k] = start + (samples[n] - start) * (k - before) / (n - before);
        }
        before = n;
      }
    }
    Arrays.fill(samples, before + 1, length, before < 0 ? 0 : samples[before]);
  }

  /** Replaces the samples by TAMCE's state x, and writes its support q. */
  public static void smooth(double[] samples, double[] weights, int length, Parameters parameters) {
    double b = 0;
    double q = 0;
    for (int n = 0; n < length; n++) {
      long observed = Samples.observedBits(samples[n]);
      b = Equations.advance(b, Samples.select(observed, samples[n]), parameters.rho());
      q = Equations.advance(q, Samples.select(observed, 1), parameters.rho());
      samples[n] = Equations.state(b, q, parameters.epsX());
      weights[n] = q;
    }
  }
}
