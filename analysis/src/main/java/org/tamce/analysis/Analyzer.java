package org.tamce.analysis;

import java.util.List;
import java.util.function.LongPredicate;
import org.tamce.analysis.internal.event.Alignment;
import org.tamce.analysis.internal.event.EventLevels;
import org.tamce.analysis.internal.event.LevelMeter;
import org.tamce.analysis.internal.kernel.Kernel;
import org.tamce.analysis.internal.kernel.Kernels;
import org.tamce.analysis.internal.kernel.WindowMatch;
import org.tamce.analysis.internal.kernel.WindowRange;
import org.tamce.analysis.internal.method.TamceEstimator;
import org.tamce.analysis.internal.scoring.EventScorer;
import org.tamce.analysis.internal.scoring.PeakRule;
import org.tamce.analysis.internal.scoring.Surrogates;

/**
 * Scores whole events. An analyzer keeps its working memory between calls, so reuse it, and give
 * each thread its own.
 */
public final class Analyzer {
  private final Settings settings;
  private final LevelMeter meter;
  private final EventScorer scorer;
  private final Surrogates surrogates = new Surrogates();

  /** For {@link #correlations}, whatever the method. */
  private final TamceEstimator tamce;

  /** Makes an analyzer for measured waveforms. */
  public Analyzer(Settings settings) {
    this(settings, false, Kernels.best(), Kernels::outgrowsScalar);
  }

  /** Makes an analyzer that uses a kernel from its first events on. */
  Analyzer(Settings settings, boolean noiseFree, Kernel kernel) {
    this(settings, noiseFree, kernel, work -> true);
  }

  private Analyzer(
      Settings settings, boolean noiseFree, Kernel kernel, LongPredicate wideIsWorthIt) {
    this.settings = settings;
    meter = new LevelMeter(settings.baseline(), noiseFree);
    scorer =
        new EventScorer(
            settings, settings.method().newEstimator(settings), meter, kernel, wideIsWorthIt);
    tamce = new TamceEstimator(settings);
  }

  /**
   * Makes an analyzer for noise-free waveforms, whose G is the truth that a measured G is compared
   * with: the same alignment, correlation and peak rule, with no smoothing.
   */
  public static Analyzer forTruth(Settings settings) {
    Baseline baseline = settings.baseline();
    // A number belongs to the digitiser, and simulated truth need not sit on it.
    if (baseline.fixedPedestal().orElse(0) != 0) {
      baseline = Settings.defaults().baseline();
    }
    return new Analyzer(
        settings
            .withMethod(Method.TAMCE)
            .withRho(0)
            .withBaseline(baseline)
            .withPrecision(Precision.DOUBLE),
        true,
        Kernels.best(),
        Kernels::outgrowsScalar);
  }

  /** Returns which kernel this JVM runs, and if it is the scalar one, why. */
  public static String kernel() {
    return Kernels.description();
  }

  /**
   * Scores one event.
   *
   * @throws IllegalArgumentException if the delays lack one of its channels
   */
  public Result analyze(Event event) {
    return analyze(List.of(event)).get(0);
  }

  /**
   * Scores events, several at once where they have the same channels. The results are the same as
   * one by one, to the bit.
   *
   * @throws IllegalArgumentException if the delays lack one of their channels
   */
  public List<Result> analyze(List<Event> events) {
    return scorer.score(events, settings.peakRule());
  }

  /** Scores one event with a gate of its own in place of that of the settings. */
  public Result analyze(Event event, int gateFrom, int gateTo) {
    return scorer.score(List.of(event), settings.peakRule().withGate(gateFrom, gateTo)).get(0);
  }

  /** Returns G and Q of every window of an event, whatever the gate. */
  public Series series(Event event) {
    EventLevels levels = new EventLevels(event, meter, Kernels.scalar());
    if (scorer.status(levels) != Status.SCORED) {
      return Series.EMPTY;
    }
    Alignment alignment = new Alignment(settings, event);
    return Series.of(alignment, windows -> scorer.evaluateAlone(levels, alignment, windows));
  }

  /**
   * Returns how likely unrelated channels are to give an event's G or more: (1 + the surrogates at
   * or above it) / (count + 1). In a surrogate, each channel's observed values are rotated while
   * its mask stays in place. This is not in the paper.
   *
   * @param seed decides the rotations; give each event another
   * @return NaN if the event cannot be scored
   */
  public double probability(Event event, int count, long seed) {
    return probability(event, count, seed, settings.gateFrom(), settings.gateTo());
  }

  /** Does the same with a gate of its own in place of that of the settings. */
  public double probability(Event event, int count, long seed, int gateFrom, int gateTo) {
    return sequentialProbability(event, count, Integer.MAX_VALUE, seed, gateFrom, gateTo);
  }

  /**
   * Returns a p-value like {@link #probability}, but stops once {@code stopAfter} surrogates have
   * reached the event's G (Besag and Clifford, 1991). Values up to stopAfter / (count + 1) are the
   * same. Larger ones are as valid, and have a relative error of about 1 / sqrt(stopAfter).
   */
  public double sequentialProbability(Event event, int count, int stopAfter, long seed) {
    return sequentialProbability(
        event, count, stopAfter, seed, settings.gateFrom(), settings.gateTo());
  }

  /** Does the same with a gate of its own in place of that of the settings. */
  public double sequentialProbability(
      Event event, int count, int stopAfter, long seed, int gateFrom, int gateTo) {
    if (stopAfter < 1) {
      throw new IllegalArgumentException("stopAfter must be 1 or more, not " + stopAfter);
    }
    if (count < 1) {
      throw new IllegalArgumentException("a p-value needs a surrogate or more, not " + count);
    }
    PeakRule rule = settings.peakRule().withGate(gateFrom, gateTo);
    return surrogates.probability(
        event,
        count,
        stopAfter,
        seed,
        scorer.eventsAtOnce(event),
        events -> scorer.score(events, rule));
  }

  /**
   * Returns how the channels relate in one window, such as a result's peak. It takes TAMCE's
   * states, whatever the method.
   *
   * @throws IndexOutOfBoundsException if the event's {@link #series} has no such window
   */
  public Correlations correlations(Event event, int windowStart) {
    Alignment alignment = new Alignment(settings, event);
    WindowRange windows = alignment.recordWindows();
    boolean hasWindows = windows.count() > 0 && event.channelCount() > 0;
    if (hasWindows && !windows.contains(windowStart)) {
      windows = alignment.searchedWindows();
    }
    if (!windows.contains(windowStart)) {
      throw new IndexOutOfBoundsException("no full window starts at sample " + windowStart);
    }
    if (event.channelCount() == 0) {
      throw new IllegalArgumentException("the event has no channels");
    }
    WindowMatch match =
        tamce.match(
            new EventLevels(event, meter, Kernels.scalar()), alignment, windows, windowStart);
    return new Correlations(match.correlations(), match.delays());
  }
}
