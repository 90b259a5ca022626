package org.tamce.analysis.artefact;

import org.tamce.analysis.Event;
import org.tamce.analysis.internal.kernel.Samples;

/** A channel's observed samples, with its gaps closed up. It is refilled for each channel. */
final class ObservedRow {
  /** The most samples that a median is taken of. */
  private static final int MOST_SORTED = 128;

  double[] values = {};

  /** Where each of the values is in the record. */
  int[] positions = {};

  int count;
  double lowest;
  double highest;

  /** The smallest step between neighbours that differ: one count, for an ADC. */
  double resolution;

  /** The longest gap after the first observed sample. */
  int longestGap;

  void fill(Event event, int row) {
    int length = event.length();
    if (values.length < length) {
      values = new double[length];
      positions = new int[length];
    }
    double[] samples = event.samples(row);
    int next = 0;
    for (int n = 0; n < length; n++) {
      values[next] = samples[n];
      positions[next] = n;
      next -= (int) Samples.observedBits(samples[n]);
    }
    count = next;
    measure(length);
  }

  private void measure(int length) {
    lowest = count == 0 ? 0 : values[0];
    highest = lowest;
    resolution = Double.MAX_VALUE;
    longestGap = count == 0 ? 0 : length - 1 - positions[count - 1];
    for (int n = 1; n < count; n++) {
      if (values[n] < lowest || values[n] > highest) {
        lowest = Math.min(lowest, values[n]);
        highest = Math.max(highest, values[n]);
      }
      double step = Math.abs(values[n] - values[n - 1]);
      if (step < resolution && step > 0) {
        resolution = step;
      }
      longestGap = Math.max(longestGap, positions[n] - positions[n - 1] - 1);
    }
  }

  /** Returns whether it is dead or stuck, and so adds nothing to G. */
  boolean isFlat() {
    return lowest == highest;
  }

  /** Returns the level and the width of some values, from a few that are spaced evenly. */
  Spread spread(int from, int to) {
    double[] few = new double[Math.min(to - from, MOST_SORTED)];
    for (int i = 0; i < few.length; i++) {
      few[i] = values[from + (int) ((long) i * (to - from) / few.length)];
    }
    return Spread.of(few, resolution);
  }
}
