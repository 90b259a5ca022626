package org.tamce.analysis.internal.method;

import java.util.Arrays;
import org.tamce.analysis.Settings;
import org.tamce.analysis.internal.event.Alignment;
import org.tamce.analysis.internal.event.EventLevels;
import org.tamce.analysis.internal.kernel.AlignedStates;
import org.tamce.analysis.internal.kernel.PairCorrelations.Weighting;
import org.tamce.analysis.internal.method.ChannelScaler.SampleUnit;

/** A method that fills the gaps of each channel by itself. Most new methods extend this. */
abstract class ChannelEstimator extends StateEstimator {
  private final ChannelScaler scaler;
  private double[] weights = {};

  ChannelEstimator(Settings settings, SampleUnit unit) {
    super(settings);
    scaler = new ChannelScaler(settings, unit);
  }

  ChannelEstimator(Settings settings, SampleUnit unit, Weighting weighting) {
    super(settings, weighting);
    scaler = new ChannelScaler(settings, unit);
  }

  /** Replaces samples, NaN where unobserved, by states. The weights are 1 unless it sets them. */
  abstract void fill(double[] samples, double[] weights, int length);

  /** Returns the delay that a row's states are shifted by. */
  double delay(Alignment alignment, int row) {
    return alignment.delay(row);
  }

  @Override
  final void addChannels(EventLevels levels, Alignment alignment, AlignedStates into) {
    int length = levels.event().length();
    if (weights.length < length) {
      weights = new double[length];
    }
    for (int row = 0; row < levels.event().channelCount(); row++) {
      double[] samples = scaler.scale(levels, row);
      Arrays.fill(weights, 0, length, 1);
      fill(samples, weights, length);
      into.add(samples, weights, delay(alignment, row));
    }
  }
}
