package org.tamce.analysis.internal.calibration;

import org.tamce.analysis.internal.kernel.Level;
import org.tamce.analysis.internal.kernel.Samples;

/** One channel of one event, laid out for lagged sums: every array is zero where unobserved. */
final class CalibrationTrace {
  private static final double SUBNORMAL_BOOST = 0x1p52;

  int length;

  /** The samples less their pedestal, which the delay is found from. */
  double[] signal = {};

  /** The samples less their own mean, which the peak's significance is judged by. */
  double[] centred = {};

  /** One where observed. */
  double[] mask = {};

  void load(double[] samples, int length, Level level, double gain) {
    if (signal.length < length) {
      signal = new double[length];
      centred = new double[length];
      mask = new double[length];
    }
    this.length = length;
    // The gain of subnormal samples has reached the largest that a double holds, and is too small.
    double boost = gain < 1 / Double.MIN_NORMAL ? 1 : SUBNORMAL_BOOST;
    double sum = 0;
    for (int n = 0; n < length; n++) {
      long observed = Samples.observedBits(samples[n]);
      mask[n] = Samples.select(observed, 1);
      signal[n] = Samples.select(observed, (samples[n] - level.pedestal()) * gain * boost);
      sum += signal[n];
    }
    double mean = sum / level.observed();
    for (int n = 0; n < length; n++) {
      centred[n] = mask[n] * (signal[n] - mean);
    }
  }
}
