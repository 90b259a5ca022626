package org.tamce.analysis.internal.method;

import org.tamce.analysis.Settings;
import org.tamce.analysis.internal.event.Alignment;
import org.tamce.analysis.internal.kernel.PairCorrelations.Weighting;
import org.tamce.analysis.internal.kernel.Samples;
import org.tamce.analysis.internal.method.ChannelScaler.SampleUnit;

/** Correlates each pair on the samples that both channels have. */
public final class PairwiseEstimator extends ChannelEstimator {

  /** Makes the estimator. */
  public PairwiseEstimator(Settings settings) {
    super(settings, SampleUnit.ROUGH_NOISE, Weighting.SHARED);
  }

  @Override
  void fill(double[] samples, double[] weights, int length) {
    for (int n = 0; n < length; n++) {
      long observed = Samples.observedBits(samples[n]);
      weights[n] = Samples.select(observed, 1);
      samples[n] = Samples.select(observed, samples[n]);
    }
  }

  @Override
  public boolean extendsGapEdges() {
    return false;
  }

  /** A fractional delay would mix observed samples with gaps. */
  @Override
  double delay(Alignment alignment, int row) {
    return alignment.roundedDelay(row);
  }
}
