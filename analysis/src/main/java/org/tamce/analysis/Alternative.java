package org.tamce.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.tamce.analysis.internal.AlignedStates;
import org.tamce.analysis.internal.Block;
import org.tamce.analysis.internal.PairCorrelations;
import org.tamce.analysis.internal.Summaries;
import org.tamce.analysis.internal.WindowRange;

/**
 * Finds G by any method and statistic but the plain ones. Q is TAMCE's for all of them, since it
 * describes the mask and not the method.
 */
final class Alternative {
  private final Settings settings;
  private final Estimator estimator;
  private final StateMaker maker;
  private final Summaries summaries;
  private final List<AlignedStates> states = new ArrayList<>();
  private double[] fired = {};
  private double[] coherence = {};

  Alternative(Settings settings, LevelMeter meter) {
    this.settings = settings;
    estimator = settings.estimator();
    maker = new StateMaker(settings, meter);
    summaries = new Summaries(new PairCorrelations(settings.parameters(), weighting()));
  }

  private PairCorrelations.Weighting weighting() {
    if (estimator.method() == Method.PAIRWISE) {
      return PairCorrelations.Weighting.SHARED;
    }
    return estimator.statistic() == Statistic.PAIR_WEIGHTS
        ? PairCorrelations.Weighting.FULL
        : PairCorrelations.Weighting.GEOMETRIC;
  }

  /** Puts G of some events into the first lanes of a block that has all their channels. */
  void evaluate(List<Measured> events, Alignment alignment, Block block) {
    WindowRange windows = block.computed();
    if (coherence.length < windows.count()) {
      coherence = new double[windows.count()];
    }
    boolean byKernel =
        estimator.statistic() == Statistic.RMS
            && estimator.method() != Method.PAIRWISE
            && estimator.method() != Method.COINCIDENCE;
    for (int lane = 0; lane < events.size(); lane++) {
      if (byKernel) {
        align(events.get(lane), alignment, windows, lane);
      } else {
        summarise(events.get(lane), alignment, windows);
        block.setCoherence(lane, coherence);
      }
    }
    if (byKernel) {
      block.evaluateStates(states.subList(0, events.size()));
    }
  }

  private AlignedStates align(
      Measured measured, Alignment alignment, WindowRange windows, int lane) {
    if (lane == states.size()) {
      states.add(new AlignedStates());
    }
    maker.make(measured, alignment, windows, states.get(lane));
    return states.get(lane);
  }

  private void summarise(Measured measured, Alignment alignment, WindowRange windows) {
    Statistic statistic = estimator.statistic();
    if (estimator.method() == Method.COINCIDENCE) {
      countCoincidences(measured, alignment, windows);
    } else if (statistic == Statistic.SPECTRAL) {
      summaries.spectral(align(measured, alignment, windows, 0), coherence, windows.count());
    } else {
      summaries.powerMean(
          align(measured, alignment, windows, 0),
          statistic != Statistic.MEAN_ABSOLUTE,
          coherence,
          windows.count());
    }
  }

  /** For each window, the most channels that fire within one gate that lies inside it. */
  private void countCoincidences(Measured measured, Alignment alignment, WindowRange windows) {
    Event event = measured.event;
    int length = windows.count() + settings.window() - 1;
    int gate = Math.min(settings.coincidenceGate(), settings.window());
    if (fired.length < length) {
      fired = new double[length];
    }
    Arrays.fill(fired, 0, length, 0);
    for (int row = 0; row < event.channelCount(); row++) {
      double[] samples = maker.condition(measured, row);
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
