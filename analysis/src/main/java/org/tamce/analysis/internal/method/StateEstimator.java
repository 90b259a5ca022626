package org.tamce.analysis.internal.method;

import java.util.ArrayList;
import java.util.List;
import org.tamce.analysis.Settings;
import org.tamce.analysis.Statistic;
import org.tamce.analysis.internal.event.Alignment;
import org.tamce.analysis.internal.event.EventLevels;
import org.tamce.analysis.internal.kernel.AlignedStates;
import org.tamce.analysis.internal.kernel.Block;
import org.tamce.analysis.internal.kernel.PairCorrelations;
import org.tamce.analysis.internal.kernel.PairCorrelations.Weighting;
import org.tamce.analysis.internal.kernel.PairStatistics;
import org.tamce.analysis.internal.kernel.Parameters;
import org.tamce.analysis.internal.kernel.WindowRange;

/** A method that turns the samples into states and weights, and correlates those. */
abstract class StateEstimator implements Estimator {
  private final int window;
  private final boolean byKernel;
  private final WindowStatistic statistic;
  private final List<AlignedStates> statesByLane = new ArrayList<>();
  private double[] coherence = {};

  private interface WindowStatistic {
    void compute(AlignedStates states, double[] into, int windows);
  }

  StateEstimator(Settings settings) {
    this(settings, weighting(settings.statistic()));
  }

  StateEstimator(Settings settings, Weighting weighting) {
    window = settings.window();
    // The kernels have this one statistic, and are much faster at it.
    byKernel = settings.statistic() == Statistic.RMS && weighting == Weighting.GEOMETRIC;
    PairStatistics pairs =
        new PairStatistics(new PairCorrelations(Parameters.of(settings), weighting));
    statistic =
        switch (settings.statistic()) {
          case RMS, PAIR_WEIGHTS ->
              (states, into, windows) -> pairs.powerMean(states, true, into, windows);
          case MEAN_ABSOLUTE ->
              (states, into, windows) -> pairs.powerMean(states, false, into, windows);
          case SPECTRAL -> pairs::spectral;
        };
  }

  private static Weighting weighting(Statistic statistic) {
    return switch (statistic) {
      case RMS, MEAN_ABSOLUTE, SPECTRAL -> Weighting.GEOMETRIC;
      case PAIR_WEIGHTS -> Weighting.FULL;
    };
  }

  /** Adds the states and the weights of every channel of an event. */
  abstract void addChannels(EventLevels levels, Alignment alignment, AlignedStates into);

  @Override
  public void evaluate(List<EventLevels> events, Alignment alignment, Block block) {
    block.evaluateSupport();
    WindowRange windows = block.computed();
    if (byKernel) {
      for (int lane = 0; lane < events.size(); lane++) {
        align(events.get(lane), alignment, windows, lane);
      }
      block.evaluateStates(statesByLane.subList(0, events.size()));
      return;
    }
    if (coherence.length < windows.count()) {
      coherence = new double[windows.count()];
    }
    for (int lane = 0; lane < events.size(); lane++) {
      statistic.compute(align(events.get(lane), alignment, windows, 0), coherence, windows.count());
      block.setCoherence(lane, coherence);
    }
  }

  /** Returns the states of some windows, which hold until the next call for the same lane. */
  final AlignedStates align(
      EventLevels levels, Alignment alignment, WindowRange windows, int lane) {
    if (lane == statesByLane.size()) {
      statesByLane.add(new AlignedStates());
    }
    AlignedStates states = statesByLane.get(lane);
    states.begin(levels.event().channelCount(), levels.event().length(), windows, window);
    addChannels(levels, alignment, states);
    return states;
  }
}
