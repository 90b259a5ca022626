package org.tamce.analysis.internal.method;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.tamce.analysis.Settings;

class GapFillingTest {
  private static double[] filled(ChannelEstimator estimator) {
    double[] samples = {NaN, 2, NaN, NaN, 8, NaN};
    estimator.fill(samples, new double[6], 6);
    return samples;
  }

  @Test
  void gapsAreFilledAsTheirMethodsSay() {
    Settings settings = Settings.defaults();
    assertThat(filled(new ZeroFillEstimator(settings))).containsExactly(0, 2, 0, 0, 8, 0);
    assertThat(filled(new HoldLastEstimator(settings))).containsExactly(0, 2, 2, 2, 8, 8);
    assertThat(filled(new InterpolationEstimator(settings))).containsExactly(2, 2, 4, 6, 8, 8);
  }
}
