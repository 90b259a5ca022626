package org.tamce.analysis.internal.method;

import java.util.Arrays;
import java.util.List;
import org.tamce.analysis.Event;
import org.tamce.analysis.Settings;
import org.tamce.analysis.internal.event.Alignment;
import org.tamce.analysis.internal.event.EventLevels;
import org.tamce.analysis.internal.kernel.Block;
import org.tamce.analysis.internal.kernel.WindowRange;
import org.tamce.analysis.internal.method.ChannelScaler.SampleUnit;

/** Counts the channels over a threshold, and correlates nothing. */
public final class CoincidenceEstimator implements Estimator {
  private final Settings settings;
  private final ChannelScaler scaler;
  private double[] fired = {};
  private double[] coherence = {};

  /** Makes the estimator. */
  public CoincidenceEstimator(Settings settings) {
    this.settings = settings;
    scaler = new ChannelScaler(settings, SampleUnit.STANDARD_DEVIATION);
  }

  @Override
  public boolean extendsGapEdges() {
    return false;
  }

  @Override
  public void evaluate(List<EventLevels> events, Alignment alignment, Block block) {
    block.evaluateSupport();
    WindowRange windows = block.computed();
    if (coherence.length < windows.count()) {
      coherence = new double[windows.count()];
    }
    for (int lane = 0; lane < events.size(); lane++) {
      countCoincidences(events.get(lane), alignment, windows);
      block.setCoherence(lane, coherence);
    }
  }

  /** For each window, the most channels that fire within one gate that lies inside it. */
  private void countCoincidences(EventLevels levels, Alignment alignment, WindowRange windows) {
    Event event = levels.event();
    int length = windows.count() + settings.window() - 1;
    int gate = Math.min(settings.coincidenceGate(), settings.window());
    if (fired.length < length) {
      fired = new double[length];
    }
    Arrays.fill(fired, 0, length, 0);
    for (int row = 0; row < event.channelCount(); row++) {
      double[] samples = scaler.scale(levels, row);
      int shift = windows.first() + alignment.roundedDelay(row);
      int latest = -gate;
      for (int n = 0; n < length; n++) {
        boolean inside = n + shift >= 0 && n + shift < event.length();
        latest = inside && samples[n + shift] / settings.threshold() > 1 ? n : latest;
        fired[n] += n - latest < gate ? 1 : 0;
      }
    }
    int best = -1;
    for (int window = 0; window < windows.count(); window++) {
      int firstEnd = window + gate - 1;
      int lastEnd = window + settings.window() - 1;
      // Only when the best gate has left the window are all of its gates looked at again.
      for (int end = best < firstEnd ? firstEnd : lastEnd; end <= lastEnd; end++) {
        best = best < firstEnd || fired[end] >= fired[best] ? end : best;
      }
      coherence[window] = fired[best] / event.channelCount();
    }
  }
}
