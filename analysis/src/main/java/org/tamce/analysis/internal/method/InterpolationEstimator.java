package org.tamce.analysis.internal.method;

import java.util.Arrays;
import org.tamce.analysis.Settings;
import org.tamce.analysis.internal.method.ChannelScaler.SampleUnit;

/** Fills gaps with straight lines, and the ends of the record with the nearest observed sample. */
public final class InterpolationEstimator extends ChannelEstimator {

  /** Makes the estimator. */
  public InterpolationEstimator(Settings settings) {
    super(settings, SampleUnit.ROUGH_NOISE);
  }

  @Override
  void fill(double[] samples, double[] weights, int length) {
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

  @Override
  public boolean extendsGapEdges() {
    return true;
  }
}
