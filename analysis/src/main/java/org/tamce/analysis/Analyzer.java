package org.tamce.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.function.LongPredicate;
import org.tamce.analysis.internal.AlignedStates;
import org.tamce.analysis.internal.Block;
import org.tamce.analysis.internal.Kernel;
import org.tamce.analysis.internal.Kernels;
import org.tamce.analysis.internal.WindowMatch;
import org.tamce.analysis.internal.WindowRange;

/**
 * Scores whole events. An analyzer keeps its working memory between calls, so reuse it, and give
 * each thread its own.
 */
public final class Analyzer {
  /** Past this many samples in a block, its memory outweighs the gain of the vector kernel. */
  private static final long LARGEST_BLOCK = 1 << 22;

  private final Settings settings;
  private final LevelMeter meter;
  private final Kernel wideKernel;
  private final Block single;
  private final Block wide;
  private final Alternative alternative;
  private final LongPredicate wideIsWorthIt;
  private final Surrogates surrogates = new Surrogates();
  private final StateMaker plainStates;
  private final AlignedStates aligned = new AlignedStates();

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
    this.wideIsWorthIt = wideIsWorthIt;
    this.settings = settings;
    meter = new LevelMeter(settings.baseline(), noiseFree);
    single = new Block(Kernels.scalar(), settings.parameters(), settings.hasAutoSupport());
    wideKernel = kernel;
    wide = new Block(kernel, settings.parameters(), settings.hasAutoSupport());
    alternative = new Alternative(settings, meter);
    plainStates = new StateMaker(settings.withMethod(Method.TAMCE), meter);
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
        settings.withMethod(Method.TAMCE).withRho(0).withBaseline(baseline),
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
   * Scores events, several at once where neighbours have the same shape. The results are the same
   * as one by one, to the bit.
   *
   * @throws IllegalArgumentException if the delays lack one of their channels
   */
  public List<Result> analyze(List<Event> events) {
    return analyze(events, settings.peakRule());
  }

  /** Scores one event with a gate of its own in place of that of the settings. */
  public Result analyze(Event event, int gateFrom, int gateTo) {
    return analyze(List.of(event), settings.peakRule().withGate(gateFrom, gateTo)).get(0);
  }

  private List<Result> analyze(List<Event> events, PeakRule rule) {
    Result[] results = new Result[events.size()];
    List<Measured> group = new ArrayList<>();
    int next = 0;
    for (int position = 0; position < results.length; position++) {
      Kernel kernel = wideIsWorthIt.test(0) ? wideKernel : Kernels.scalar();
      Measured measured = new Measured(events.get(position), meter, kernel);
      Status status = obstacle(measured);
      if (status != Status.SCORED) {
        results[position] = Result.unscored(status, measured.live, measured.liveChannels);
        continue;
      }
      if (group.size() == wide.lanes() || !fits(measured.event, group)) {
        score(group, rule, results, next);
        next = position;
      }
      group.add(measured);
    }
    score(group, rule, results, next);
    return List.of(results);
  }

  /** Returns G and Q of every window of an event, whatever the gate. */
  public Series series(Event event) {
    Measured measured = new Measured(event, meter, Kernels.scalar());
    if (obstacle(measured) != Status.SCORED) {
      return Series.EMPTY;
    }
    Alignment alignment = new Alignment(settings, event);
    WindowRange inRecord = alignment.recordWindows();
    evaluate(single, List.of(measured), alignment, inRecord);
    Series.WindowValues fromZero = new Series.WindowValues(single);
    WindowRange searched = alignment.searchedWindows();
    if (inRecord.contains(searched.first()) && inRecord.contains(searched.end() - 1)) {
      return new Series(fromZero, fromZero);
    }
    evaluate(single, List.of(measured), alignment, searched);
    return new Series(fromZero, new Series.WindowValues(single));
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
    if (count < 1) {
      throw new IllegalArgumentException("a p-value needs a surrogate or more, not " + count);
    }
    PeakRule rule = settings.peakRule().withGate(gateFrom, gateTo);
    int atOnce = hasRoomInEachLane(event) ? wide.lanes() : 1;
    return surrogates.probability(event, count, seed, atOnce, events -> analyze(events, rule));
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
    plainStates.make(new Measured(event, meter, Kernels.scalar()), alignment, windows, aligned);
    WindowMatch match =
        new WindowMatch(aligned, windowStart - windows.first(), settings.parameters());
    return new Correlations(match.correlations(), match.delays());
  }

  private static boolean fits(Event event, List<Measured> group) {
    return group.isEmpty() || event.hasShapeOf(group.get(0).event);
  }

  private Status obstacle(Measured measured) {
    if (measured.event.length() < settings.window()) {
      return Status.TOO_SHORT;
    }
    return measured.liveChannels < 2 ? Status.TOO_FEW_CHANNELS : Status.SCORED;
  }

  /** Scores the group into the free places of the results from {@code next} on, and empties it. */
  private void score(List<Measured> group, PeakRule rule, Result[] results, int next) {
    Block block = suitsWideBlock(group) ? wide : single;
    int place = next;
    for (int from = 0; from < group.size(); from += block.lanes()) {
      List<Measured> part = group.subList(from, Math.min(group.size(), from + block.lanes()));
      Alignment alignment = new Alignment(settings, part.get(0).event);
      evaluate(block, part, alignment, alignment.searchedWindows());
      for (int lane = 0; lane < part.size(); lane++) {
        while (results[place] != null) {
          place++;
        }
        results[place] = rule.report(block, lane, part.get(lane), settings.method());
      }
    }
    group.clear();
  }

  private boolean suitsWideBlock(List<Measured> group) {
    if (group.size() < 2) {
      return false;
    }
    Event event = group.get(0).event;
    long pairSamples = (long) event.channelCount() * event.channelCount() / 2 * event.length();
    return hasRoomInEachLane(event) && wideIsWorthIt.test(group.size() * pairSamples);
  }

  private boolean hasRoomInEachLane(Event event) {
    // A row keeps several arrays as long as the window.
    long room = Math.max(event.length(), 4L * settings.window());
    return event.channelCount() * room * wide.lanes() <= LARGEST_BLOCK;
  }

  private void evaluate(
      Block block, List<Measured> part, Alignment alignment, WindowRange windows) {
    Event first = part.get(0).event;
    boolean plain = settings.estimator().isPlain();
    block.begin(first.channelCount(), first.length(), windows);
    for (int row = 0; row < first.channelCount(); row++) {
      if (!plain || isLiveInAny(part, row)) {
        block.addChannel(row, alignment.delay(row));
        for (int lane = 0; lane < block.lanes(); lane++) {
          Measured measured = part.get(lane % part.size());
          block.load(lane, measured.event.samples(row), measured.levels[row]);
        }
      }
    }
    if (plain) {
      block.evaluate();
    } else {
      block.evaluateSupport();
      alternative.evaluate(part, alignment, block);
    }
  }

  private static boolean isLiveInAny(List<Measured> part, int row) {
    for (Measured measured : part) {
      if (measured.levels[row].observed() > 0) {
        return true;
      }
    }
    return false;
  }
}
