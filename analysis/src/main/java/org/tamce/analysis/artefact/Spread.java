package org.tamce.analysis.artefact;

import java.util.Arrays;
import org.tamce.analysis.internal.event.LevelMeter;

/**
 * The level and the width of a few samples.
 *
 * @param noise the standard deviation that their median distance gives, which a pulse hardly moves
 * @param rms their root mean square distance from the median
 */
record Spread(double median, double noise, double rms) {
  /** Measures one sample or more. No width is under the resolution, such as one count of an ADC. */
  static Spread of(double[] samples, double resolution) {
    double[] values = samples.clone();
    double median = median(values);
    double squares = 0;
    for (int n = 0; n < values.length; n++) {
      values[n] = Math.abs(values[n] - median);
      squares += values[n] * values[n];
    }
    return new Spread(
        median,
        Math.max(resolution, LevelMeter.DEVIATION_PER_MEDIAN * median(values)),
        Math.max(resolution, Math.sqrt(squares / values.length)));
  }

  /** Sorts the values, and returns the middle one. */
  static double median(double[] values) {
    Arrays.sort(values);
    return values[values.length / 2];
  }
}
