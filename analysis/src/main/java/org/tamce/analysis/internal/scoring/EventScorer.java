package org.tamce.analysis.internal.scoring;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.LongPredicate;
import org.tamce.analysis.Event;
import org.tamce.analysis.Precision;
import org.tamce.analysis.Result;
import org.tamce.analysis.Settings;
import org.tamce.analysis.Status;
import org.tamce.analysis.internal.event.Alignment;
import org.tamce.analysis.internal.event.EventLevels;
import org.tamce.analysis.internal.event.LevelMeter;
import org.tamce.analysis.internal.kernel.Block;
import org.tamce.analysis.internal.kernel.Kernel;
import org.tamce.analysis.internal.kernel.Kernels;
import org.tamce.analysis.internal.kernel.Parameters;
import org.tamce.analysis.internal.kernel.WindowRange;
import org.tamce.analysis.internal.method.Estimator;

/**
 * Scores events in blocks: those that may share one together in the lanes of the vector kernel, and
 * the others one by one. For one thread.
 */
public final class EventScorer {
  /** Past this many samples in a block, its memory outweighs the gain of the vector kernel. */
  private static final long LARGEST_BLOCK = 1 << 22;

  private final Settings settings;
  private final Estimator estimator;
  private final LevelMeter meter;
  private final Kernel wideKernel;
  private final LongPredicate wideIsWorthIt;
  private final PrecisionQueue inDouble;

  /** Where events go first: the same, unless single precision is asked for and can be used. */
  private final PrecisionQueue preferred;

  /** An event that waits for a block, with its position among the results. */
  private record WaitingEvent(
      int position, EventLevels levels, Alignment alignment, WindowRange windows) {
    int length() {
      return levels.event().length();
    }
  }

  /**
   * Makes a scorer.
   *
   * @param wideIsWorthIt counts some work, and tells whether to use the wide kernel
   */
  public EventScorer(
      Settings settings,
      Estimator estimator,
      LevelMeter meter,
      Kernel wideKernel,
      LongPredicate wideIsWorthIt) {
    this.settings = settings;
    this.estimator = estimator;
    this.meter = meter;
    this.wideKernel = wideKernel;
    this.wideIsWorthIt = wideIsWorthIt;
    inDouble = new PrecisionQueue(Precision.DOUBLE);
    boolean single =
        settings.precision() == Precision.SINGLE
            && estimator.runsInOnePass()
            && SinglePrecision.suits(settings);
    preferred = single ? new PrecisionQueue(Precision.SINGLE) : inDouble;
  }

  /** Returns the result of each event. */
  public List<Result> score(List<Event> events, PeakRule rule) {
    Result[] results = new Result[events.size()];
    inDouble.begin(rule, results);
    preferred.begin(rule, results);
    WaitingEvent last = null;
    // Lone events may never get the vector loops compiled, and until then those allocate.
    Kernel kernel = events.size() > 1 && wideIsWorthIt.test(0) ? wideKernel : Kernels.scalar();
    for (int position : longestFirst(events)) {
      EventLevels levels = new EventLevels(events.get(position), meter, kernel);
      Status status = status(levels);
      if (status != Status.SCORED) {
        results[position] = Result.unscored(status, levels.liveFraction(), levels.liveChannels());
        continue;
      }
      if (last != null && levels.event().hasShapeOf(last.levels().event())) {
        last = new WaitingEvent(position, levels, last.alignment(), last.windows());
      } else {
        Alignment alignment = new Alignment(settings, levels.event());
        last = new WaitingEvent(position, levels, alignment, alignment.searchedWindows());
      }
      (preferred != inDouble && SinglePrecision.suits(levels) ? preferred : inDouble).add(last);
    }
    preferred.flush();
    inDouble.flush();
    return List.of(results);
  }

  /** A block takes as long as its longest event, so similar lengths should come together. */
  private static int[] longestFirst(List<Event> events) {
    long[] keys = new long[events.size()];
    Arrays.setAll(keys, position -> ((long) -events.get(position).length() << 32) + position);
    Arrays.sort(keys);
    int[] positions = new int[keys.length];
    Arrays.setAll(positions, place -> (int) keys[place]);
    return positions;
  }

  /** Returns why an event cannot be scored, or else {@link Status#SCORED}. */
  public Status status(EventLevels levels) {
    if (levels.event().length() < settings.window()) {
      return Status.TOO_SHORT;
    }
    return levels.liveChannels() < 2 ? Status.TOO_FEW_CHANNELS : Status.SCORED;
  }

  /** Returns how many events of this shape a block takes. */
  public int eventsAtOnce(Event event) {
    return preferred.hasRoomInEachLane(event) ? preferred.wide.lanes() : 1;
  }

  /**
   * Returns a block with some windows of one event in double precision, which holds until the next
   * call.
   */
  public Block evaluateAlone(EventLevels levels, Alignment alignment, WindowRange windows) {
    evaluate(inDouble.narrow, List.of(new WaitingEvent(0, levels, alignment, windows)));
    return inDouble.narrow;
  }

  /** The blocks of one precision, and the events that wait for them, complete ones apart. */
  private final class PrecisionQueue {
    private final Block narrow;
    private final Block wide;
    private final List<WaitingEvent> complete = new ArrayList<>();
    private final List<WaitingEvent> withGaps = new ArrayList<>();
    private PeakRule rule = PeakRule.DEFAULT;
    private Result[] results = {};
    private double workDone;

    PrecisionQueue(Precision precision) {
      Parameters parameters = Parameters.of(settings);
      narrow = new Block(Kernels.scalar(), parameters, precision, settings.hasAutoSupport());
      wide = new Block(wideKernel, parameters, precision, settings.hasAutoSupport());
    }

    void begin(PeakRule rule, Result[] results) {
      this.rule = rule;
      this.results = results;
      complete.clear();
      withGaps.clear();
    }

    void add(WaitingEvent event) {
      List<WaitingEvent> group = event.levels().isComplete() ? complete : withGaps;
      if (!group.isEmpty() && !mayFollow(event, group.get(0))) {
        score(group);
      }
      group.add(event);
      if (group.size() == wide.lanes()) {
        score(group);
      }
    }

    void flush() {
      score(complete);
      score(withGaps);
    }

    private void score(List<WaitingEvent> group) {
      Block block = suitsWideBlock(group) ? wide : narrow;
      for (int from = 0; from < group.size(); from += block.lanes()) {
        List<WaitingEvent> part = group.subList(from, Math.min(group.size(), from + block.lanes()));
        evaluate(block, part);
        rule.prepare(block, estimator.extendsGapEdges());
        for (int lane = 0; lane < part.size(); lane++) {
          WaitingEvent event = part.get(lane);
          rule.report(block, lane, event.levels())
              .ifPresentOrElse(
                  result -> results[event.position()] = result, () -> inDouble.add(event));
        }
      }
      group.clear();
    }

    private boolean suitsWideBlock(List<WaitingEvent> group) {
      if (group.size() < 2) {
        return false;
      }
      Event event = group.get(0).levels().event();
      long work = group.size() * Kernels.workOf(event.channelCount(), event.length());
      return hasRoomInEachLane(event) && wideIsWorthIt.test(work) && hasEarnedWideBlock(work);
    }

    /** Events that single precision hands on are too few, as a rule, to repay the compiler. */
    private boolean hasEarnedWideBlock(long work) {
      workDone += (double) work;
      return this == preferred || Kernels.repaysVectors(workDone);
    }

    private boolean hasRoomInEachLane(Event event) {
      // A row keeps several arrays as long as the window.
      long room = Math.max(event.length(), 4L * settings.window());
      return event.channelCount() * room * wideKernel.lanes() <= LARGEST_BLOCK;
    }
  }

  /** Returns whether an event may be in the block of a first one; see {@link Block}. */
  private boolean mayFollow(WaitingEvent event, WaitingEvent first) {
    if (event.levels().event().hasShapeOf(first.levels().event())) {
      return true;
    }
    int shorterBy = first.length() - event.length();
    WindowRange windows = first.windows();
    return estimator.runsInOnePass()
        && shorterBy > 0
        && Arrays.equals(event.levels().event().channels(), first.levels().event().channels())
        && event.windows().equals(new WindowRange(windows.first(), windows.end() - shorterBy))
        && (!first.levels().isComplete() || first.alignment().endsInsideRecords(windows));
  }

  private void evaluate(Block block, List<WaitingEvent> part) {
    WaitingEvent first = part.get(0);
    List<EventLevels> events = new ArrayList<>(part.size());
    part.forEach(event -> events.add(event.levels()));
    int channels = first.levels().event().channelCount();
    block.begin(channels, first.length(), first.windows());
    for (int lane = 0; lane < block.lanes(); lane++) {
      block.shorten(lane, part.get(lane % part.size()).length());
    }
    for (int row = 0; row < channels; row++) {
      if (!estimator.runsInOnePass() || isLiveInAny(events, row)) {
        block.addChannel(row, first.alignment().delay(row));
        for (int lane = 0; lane < block.lanes(); lane++) {
          EventLevels levels = events.get(lane < events.size() ? lane : lane % events.size());
          block.load(lane, levels.event().samples(row), levels.level(row));
        }
      }
    }
    estimator.evaluate(events, first.alignment(), block);
  }

  private static boolean isLiveInAny(List<EventLevels> part, int row) {
    for (int lane = 0; lane < part.size(); lane++) {
      if (part.get(lane).level(row).observed() > 0) {
        return true;
      }
    }
    return false;
  }
}
