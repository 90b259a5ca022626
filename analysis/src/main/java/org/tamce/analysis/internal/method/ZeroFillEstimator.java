package org.tamce.analysis.internal.method;

import org.tamce.analysis.Settings;
import org.tamce.analysis.internal.kernel.Samples;
import org.tamce.analysis.internal.method.ChannelScaler.SampleUnit;

/** Fills gaps with zeros. */
public final class ZeroFillEstimator extends ChannelEstimator {

  /** Makes the estimator. */
  public ZeroFillEstimator(Settings settings) {
    super(settings, SampleUnit.ROUGH_NOISE);
  }

  @Override
  void fill(double[] samples, double[] weights, int length) {
    for (int n = 0; n < length; n++) {
      samples[n] = Samples.select(Samples.observedBits(samples[n]), samples[n]);
    }
  }

  @Override
  public boolean extendsGapEdges() {
    return false;
  }
}
