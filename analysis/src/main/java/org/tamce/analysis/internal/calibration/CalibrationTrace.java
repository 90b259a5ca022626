package org.tamce.analysis.internal.calibration;

import org.tamce.analysis.internal.kernel.Level;
import org.tamce.analysis.internal.kernel.Samples;

/** Some samples of one channel, laid out for lagged sums: every array is zero where unobserved. */
final class CalibrationTrace {
  private static final double SUBNORMAL_BOOST = 0x1p52;

  /** The place of its first sample in the record. */
  final int start;

  /** The samples less their pedestal, which the delay is found from. */
  final double[] signal;

  /** The samples less the record's mean, which the peak's significance is judged by. */
  final double[] centred;

  /** That mean, less the pedestal. */
  final double mean;

  /** One where observed. */
  final double[] mask;

  /** The sum of the signal's squares. */
  final double energy;

  /** A channel's whole record, and how it is scaled. */
  static final class Source {
    private final double[] samples;
    private final double pedestal;
    private final double gain;
    private final double boost;
    private final double mean;

    /** Whether every sample of the record was observed. */
    final boolean complete;

    Source(double[] samples, int length, Level level, double gain) {
      this.samples = samples;
      this.gain = gain;
      pedestal = level.pedestal();
      complete = level.observed() == length;
      // The gain of subnormal samples has reached the largest that a double holds, and is too
      // small.
      boost = gain < 1 / Double.MIN_NORMAL ? 1 : SUBNORMAL_BOOST;
      double sum = 0;
      for (int n = 0; n < length; n++) {
        sum += signal(n);
      }
      mean = sum / level.observed();
    }

    private double signal(int n) {
      return Samples.isObserved(samples[n]) ? (samples[n] - pedestal) * gain * boost : 0;
    }
  }

  CalibrationTrace(Source source, int from, int to) {
    start = from;
    mean = source.mean;
    signal = new double[to - from];
    centred = new double[signal.length];
    mask = new double[signal.length];
    double squares = 0;
    for (int n = 0; n < signal.length; n++) {
      mask[n] = Samples.isObserved(source.samples[from + n]) ? 1 : 0;
      signal[n] = source.signal(from + n);
      centred[n] = mask[n] * (signal[n] - source.mean);
      squares += signal[n] * signal[n];
    }
    energy = squares;
  }

  int end() {
    return start + signal.length;
  }
}
