package org.tamce.analysis.internal.method;

import org.tamce.analysis.Settings;
import org.tamce.analysis.internal.method.ChannelScaler.SampleUnit;

/** Fills gaps with the last observed sample, and with zeros before the first. */
public final class HoldLastEstimator extends ChannelEstimator {

  /** Makes the estimator. */
  public HoldLastEstimator(Settings settings) {
    super(settings, SampleUnit.ROUGH_NOISE);
  }

  @Override
  void fill(double[] samples, double[] weights, int length) {
    double last = 0;
    for (int n = 0; n < length; n++) {
      last = Double.isNaN(samples[n]) ? last : samples[n];
      samples[n] = last;
    }
  }

  @Override
  public boolean extendsGapEdges() {
    return true;
  }
}
