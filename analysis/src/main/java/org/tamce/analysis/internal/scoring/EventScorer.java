package org.tamce.analysis.internal.scoring;

import java.util.ArrayList;
import java.util.List;
import java.util.function.LongPredicate;
import org.tamce.analysis.Event;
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
 * Scores events in blocks: neighbours of one shape together in the lanes of the vector kernel, and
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
  private final Block single;
  private final Block wide;

  /** For each event of the group that is being gathered, its position among the results. */
  private final int[] positions;

  /**
   * Makes a scorer.
   *
   * @param wideIsWorthIt counts some samples of pairs, and tells whether to use the wide kernel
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
    Parameters parameters = Parameters.of(settings);
    single = new Block(Kernels.scalar(), parameters, settings.hasAutoSupport());
    wide = new Block(wideKernel, parameters, settings.hasAutoSupport());
    positions = new int[wide.lanes()];
  }

  /** Returns the result of each event. */
  public List<Result> score(List<Event> events, PeakRule rule) {
    Result[] results = new Result[events.size()];
    List<EventLevels> group = new ArrayList<>();
    for (int position = 0; position < results.length; position++) {
      Kernel kernel = wideIsWorthIt.test(0) ? wideKernel : Kernels.scalar();
      EventLevels levels = new EventLevels(events.get(position), meter, kernel);
      Status status = status(levels);
      if (status != Status.SCORED) {
        results[position] = Result.unscored(status, levels.liveFraction(), levels.liveChannels());
        continue;
      }
      if (group.size() == wide.lanes() || !fits(levels.event(), group)) {
        scoreGroup(group, rule, results);
        group.clear();
      }
      positions[group.size()] = position;
      group.add(levels);
    }
    scoreGroup(group, rule, results);
    return List.of(results);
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
    return hasRoomInEachLane(event) ? wide.lanes() : 1;
  }

  /** Returns a block with some windows of one event, which holds until the next call. */
  public Block evaluateAlone(EventLevels levels, Alignment alignment, WindowRange windows) {
    evaluate(single, List.of(levels), alignment, windows);
    return single;
  }

  private static boolean fits(Event event, List<EventLevels> group) {
    return group.isEmpty() || event.hasShapeOf(group.get(0).event());
  }

  private void scoreGroup(List<EventLevels> group, PeakRule rule, Result[] results) {
    if (group.isEmpty()) {
      return;
    }
    Alignment alignment = new Alignment(settings, group.get(0).event());
    WindowRange searched = alignment.searchedWindows();
    Block block = suitsWideBlock(group) ? wide : single;
    for (int from = 0; from < group.size(); from += block.lanes()) {
      List<EventLevels> part = group.subList(from, Math.min(group.size(), from + block.lanes()));
      evaluate(block, part, alignment, searched);
      for (int lane = 0; lane < part.size(); lane++) {
        results[positions[from + lane]] =
            rule.report(block, lane, part.get(lane), estimator.extendsGapEdges());
      }
    }
  }

  private boolean suitsWideBlock(List<EventLevels> group) {
    if (group.size() < 2) {
      return false;
    }
    Event event = group.get(0).event();
    long pairSamples = (long) event.channelCount() * event.channelCount() / 2 * event.length();
    return hasRoomInEachLane(event) && wideIsWorthIt.test(group.size() * pairSamples);
  }

  private boolean hasRoomInEachLane(Event event) {
    // A row keeps several arrays as long as the window.
    long room = Math.max(event.length(), 4L * settings.window());
    return event.channelCount() * room * wide.lanes() <= LARGEST_BLOCK;
  }

  private void evaluate(
      Block block, List<EventLevels> part, Alignment alignment, WindowRange windows) {
    Event first = part.get(0).event();
    block.begin(first.channelCount(), first.length(), windows);
    for (int row = 0; row < first.channelCount(); row++) {
      if (estimator.needsDeadChannels() || isLiveInAny(part, row)) {
        block.addChannel(row, alignment.delay(row));
        for (int lane = 0; lane < block.lanes(); lane++) {
          EventLevels levels = part.get(lane % part.size());
          block.load(lane, levels.event().samples(row), levels.level(row));
        }
      }
    }
    estimator.evaluate(part, alignment, block);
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
