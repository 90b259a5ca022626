package org.tamce.analysis.internal.method;

import org.tamce.analysis.Settings;
import org.tamce.analysis.internal.event.EventLevels;
import org.tamce.analysis.internal.event.LevelMeter;
import org.tamce.analysis.internal.kernel.Level;
import org.tamce.analysis.internal.kernel.Samples;

/** Gives a channel's samples less their pedestal and rescaled, with NaN where unobserved. */
final class ChannelScaler {
  /** What the samples are measured in. */
  enum SampleUnit {
    /** A quick estimate of the noise, which is enough where G does not depend on the scale. */
    ROUGH_NOISE,
    /** The noise's standard deviation, which a filter's variances and a threshold refer to. */
    STANDARD_DEVIATION
  }

  private final SampleUnit unit;
  private final LevelMeter meter;
  private double[] samples = {};

  ChannelScaler(Settings settings, SampleUnit unit) {
    this.unit = unit;
    meter = new LevelMeter(settings.baseline(), false);
  }

  /** Returns a row in an array that the caller may change, and that the next call uses again. */
  double[] scale(EventLevels levels, int row) {
    int length = levels.event().length();
    if (samples.length < length) {
      samples = new double[length];
    }
    double[] raw = levels.event().samples(row);
    Level level = levels.level(row);
    double gain =
        switch (unit) {
          case ROUGH_NOISE -> level.gain();
          case STANDARD_DEVIATION -> meter.gainPerDeviation(raw, length, level);
        };
    for (int n = 0; n < length; n++) {
      long observed = Samples.observedBits(raw[n]);
      samples[n] = (raw[n] - level.pedestal()) * gain + Samples.select(~observed, Double.NaN);
    }
    return samples;
  }
}
