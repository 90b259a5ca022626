package org.tamce.analysis;

import java.util.Arrays;
import org.tamce.analysis.internal.Block;
import org.tamce.analysis.internal.Completion;
import org.tamce.analysis.internal.Kernels;
import org.tamce.analysis.internal.Level;
import org.tamce.analysis.internal.PairCorrelations;
import org.tamce.analysis.internal.Samples;
import org.tamce.analysis.internal.Summaries;
import org.tamce.analysis.internal.Windows;

/**
 * Scores one event by any method and statistic but the plain ones. Q is TAMCE's for all of them,
 * since it describes the mask and not the method.
 */
final class Alternative implements Windows {
  private final Settings settings;
  private final Estimator estimator;
  private final LevelMeter meter;
  private final Block block;
  private final Summaries summaries;
  private double[] samples = {};
  private double[] weights = {};
  private double[] coherence = {};
  private double[] support = {};

  Alternative(Settings settings, LevelMeter meter) {
    this.settings = settings;
    this.meter = meter;
    estimator = settings.estimator();
    block = new Block(Kernels.scalar(), settings.parameters());
    PairCorrelations.Weighting weighting =
        estimator.statistic() == Statistic.PAIR_WEIGHTS
            ? PairCorrelations.Weighting.FULL
            : PairCorrelations.Weighting.GEOMETRIC;
    summaries =
        new Summaries(
            new PairCorrelations(
                block,
                estimator.method() == Method.PAIRWISE
                    ? PairCorrelations.Weighting.SHARED
                    : weighting));
  }

  void evaluate(Event event, Level[] levels) {
    int length = event.length();
    if (samples.length < length) {
      samples = new double[length];
      weights = new double[length];
      coherence = new double[length];
      support = new double[length];
    }
    block.begin(event.channelCount(), length);
    for (int row = 0; row < levels.length; row++) {
      block.load(0, event.samples(row), levels[row]);
      block.addChannel(settings.delays().forChannel(event.channel(row)));
    }
    block.evaluateSupport(event.channelCount());
    for (int window = 0; window < windows(); window++) {
      support[window] = block.q(0, window);
    }
    if (estimator.method() == Method.COINCIDENCE) {
      countCoincidences(event, levels);
      return;
    }
    if (estimator.method() != Method.TAMCE) {
      loadStates(event, levels);
    }
    summarise(event.channelCount());
  }

  private void loadStates(Event event, Level[] levels) {
    int length = event.length();
    block.begin(event.channelCount(), length);
    for (int row = 0; row < levels.length; row++) {
      double delay = settings.delays().forChannel(event.channel(row));
      condition(event, row, levels[row]);
      Arrays.fill(weights, 0, length, 1);
      switch (estimator.method()) {
        case KALMAN -> estimator.kalman().filter(samples, weights, length);
        case HOLD_LAST -> Completion.hold(samples, length);
        case INTERPOLATION -> Completion.interpolate(samples, length);
        case PAIRWISE -> {
          for (int n = 0; n < length; n++) {
            weights[n] = Samples.select(Samples.observedBits(samples[n]), 1);
          }
          Completion.zeros(samples, length);
          delay = Math.rint(delay);
        }
        default -> Completion.zeros(samples, length);
      }
      block.addState(samples, weights, delay);
    }
  }

  /** A filter's variances and a threshold mean something only in units of the real noise. */
  private void condition(Event event, int row, Level level) {
    boolean absolute =
        estimator.method() == Method.KALMAN || estimator.method() == Method.COINCIDENCE;
    double[] raw = event.samples(row);
    double gain = absolute ? meter.gainPerDeviation(raw, event.length(), level) : level.gain();
    for (int n = 0; n < event.length(); n++) {
      samples[n] = Samples.isObserved(raw[n]) ? (raw[n] - level.pedestal()) * gain : Double.NaN;
    }
  }

  private void summarise(int channels) {
    Statistic statistic = estimator.statistic();
    if (statistic == Statistic.RMS && estimator.method() != Method.PAIRWISE) {
      block.evaluate(channels);
      for (int window = 0; window < windows(); window++) {
        coherence[window] = block.g(0, window);
      }
    } else if (statistic == Statistic.SPECTRAL) {
      summaries.spectral(channels, coherence, windows());
    } else {
      summaries.powerMean(statistic != Statistic.MEAN_ABSOLUTE, channels, coherence, windows());
    }
  }

  /** For each window, the most channels that fire within one gate that lies inside it. */
  private void countCoincidences(Event event, Level[] levels) {
    int length = event.length();
    int gate = Math.min(estimator.coincidenceGate(), settings.window());
    double[] fired = weights;
    Arrays.fill(fired, 0, length, 0);
    for (int row = 0; row < levels.length; row++) {
      condition(event, row, levels[row]);
      int shift = (int) Math.rint(settings.delays().forChannel(event.channel(row)));
      int latest = -gate;
      for (int n = 0; n < length; n++) {
        boolean inside = n + shift >= 0 && n + shift < length;
        latest = inside && samples[n + shift] / estimator.threshold() > 1 ? n : latest;
        fired[n] += n - latest < gate ? 1 : 0;
      }
    }
    int best = -1;
    for (int window = 0; window < windows(); window++) {
      int firstEnd = window + gate - 1;
      int lastEnd = window + settings.window() - 1;
      // Only when the best gate has left the window are all of its gates looked at again.
      for (int end = best < firstEnd ? firstEnd : lastEnd; end <= lastEnd; end++) {
        best = best < firstEnd || fired[end] >= fired[best] ? end : best;
      }
      coherence[window] = fired[best] / levels.length;
    }
  }

  @Override
  public int windows() {
    return block.windows();
  }

  @Override
  public double g(int lane, int window) {
    return coherence[window];
  }

  @Override
  public double q(int lane, int window) {
    return support[window];
  }
}
