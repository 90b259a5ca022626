package org.tamce.analysis.internal.method;

import java.util.List;
import org.tamce.analysis.Settings;
import org.tamce.analysis.Statistic;
import org.tamce.analysis.internal.event.Alignment;
import org.tamce.analysis.internal.event.EventLevels;
import org.tamce.analysis.internal.kernel.Block;
import org.tamce.analysis.internal.kernel.Equations;
import org.tamce.analysis.internal.kernel.Parameters;
import org.tamce.analysis.internal.kernel.Samples;
import org.tamce.analysis.internal.kernel.WindowMatch;
import org.tamce.analysis.internal.kernel.WindowRange;
import org.tamce.analysis.internal.method.ChannelScaler.SampleUnit;

/** The paper's recursive state x, weighted by its support q. */
public final class TamceEstimator extends ChannelEstimator {
  private final Parameters parameters;

  /** With the paper's statistic, the kernels go from samples to G in one pass. */
  private final boolean inOnePass;

  /** Makes the estimator. */
  public TamceEstimator(Settings settings) {
    super(settings, SampleUnit.ROUGH_NOISE);
    parameters = Parameters.of(settings);
    inOnePass = settings.statistic() == Statistic.RMS;
  }

  @Override
  void fill(double[] samples, double[] weights, int length) {
    smooth(parameters, samples, weights, length);
  }

  @Override
  public boolean extendsGapEdges() {
    return false;
  }

  @Override
  public boolean runsInOnePass() {
    return inOnePass;
  }

  @Override
  public void evaluate(List<EventLevels> events, Alignment alignment, Block block) {
    if (inOnePass) {
      block.evaluate();
    } else {
      super.evaluate(events, alignment, block);
    }
  }

  /** Returns how the channels relate in one of some windows. */
  public WindowMatch match(
      EventLevels levels, Alignment alignment, WindowRange windows, int windowStart) {
    return new WindowMatch(
        align(levels, alignment, windows, 0), windowStart - windows.first(), parameters);
  }

  /** Replaces samples, NaN where unobserved, by the state x, and writes its support q. */
  public static void smooth(Parameters parameters, double[] samples, double[] weights, int length) {
    double b = 0;
    double q = 0;
    for (int n = 0; n < length; n++) {
      long observed = Samples.observedBits(samples[n]);
      b = Equations.advance(b, Samples.select(observed, samples[n]), parameters.rho());
      q = Equations.advance(q, Samples.select(observed, 1), parameters.rho());
      samples[n] = Equations.state(b, q, parameters.epsX());
      weights[n] = q;
    }
  }
}
