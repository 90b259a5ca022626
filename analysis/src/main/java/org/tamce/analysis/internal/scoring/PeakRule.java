package org.tamce.analysis.internal.scoring;

import java.util.Optional;
import org.tamce.analysis.Precision;
import org.tamce.analysis.Result;
import org.tamce.analysis.Status;
import org.tamce.analysis.internal.event.EventLevels;
import org.tamce.analysis.internal.kernel.Block;
import org.tamce.analysis.internal.kernel.RankConstants;
import org.tamce.analysis.internal.kernel.WindowRange;

/**
 * Picks the window that stands for an event, among those that start from {@code from} to before
 * {@code to}.
 *
 * <p>With a minimum support, it is the first with the largest G among those that have this Q. But
 * the fewer samples a window has, the larger G of noise is in it, so the automatic rule ranks each
 * window by its effective number of samples too.
 */
public record PeakRule(int from, int to, double minSupport, boolean automatic) {
  /** The automatic rule, with no gate. */
  public static final PeakRule DEFAULT = new PeakRule(0, Integer.MAX_VALUE, 0, true);

  /** Q of a complete record nears 1 only to rounding, and must still pass a cut at 1. */
  private static final double ROUNDING = 1 - 1e-12;

  /** Refuses an empty gate, and a support that is no fraction. */
  public PeakRule {
    if (from < 0 || to <= from) {
      throw new IllegalArgumentException(
          "a gate must start at 0 or later and end after its start, not " + from + ":" + to);
    }
    if (!(minSupport >= 0 && minSupport <= 1)) {
      throw new IllegalArgumentException("the minimum support must be 0 to 1, not " + minSupport);
    }
  }

  /** Returns the rule with another gate. */
  public PeakRule withGate(int gateFrom, int gateTo) {
    return new PeakRule(gateFrom, gateTo, minSupport, automatic);
  }

  /** Does what is done for all lanes at once; see {@code Estimator.extendsGapEdges}. */
  void prepare(Block block, boolean extendsEdges) {
    if (automatic) {
      block.rank(gate(block.range()), extendsEdges);
    }
  }

  /** Reports on the event in one lane of a prepared block, unless it needs double precision. */
  Optional<Result> report(Block block, int lane, EventLevels event) {
    if (block.isDoubtful(lane)) {
      return Optional.empty();
    }
    WindowRange gate = gate(block.range(lane));
    Optional<PeakAndMeans> choice =
        automatic
            ? Optional.of(new PeakAndMeans(block.peak(lane), block.meanG(lane), block.meanQ(lane)))
            : byMinSupport(block, lane, gate);
    return choice.map(chosen -> report(block, lane, event, gate, chosen));
  }

  private static Result report(
      Block block, int lane, EventLevels event, WindowRange gate, PeakAndMeans choice) {
    if (!gate.contains(choice.peak())) {
      Status status = gate.count() > 0 ? Status.LOW_SUPPORT : Status.OUTSIDE_GATE;
      return choice.result(status, Double.NaN, Double.NaN, -1, event);
    }
    int peak = choice.peak();
    return choice.result(Status.SCORED, block.g(lane, peak), block.q(lane, peak), peak, event);
  }

  private WindowRange gate(WindowRange windows) {
    // With no gate, windows that large delays put before sample 0 count too.
    int first = from == 0 && to == Integer.MAX_VALUE ? windows.first() : from;
    return new WindowRange(Math.max(first, windows.first()), Math.min(to, windows.end()));
  }

  /** The peak lies outside the gate if no window may be it. */
  private record PeakAndMeans(int peak, double meanG, double meanQ) {
    Result result(Status status, double g, double q, int reported, EventLevels event) {
      return new Result(
          status, g, q, reported, meanG, meanQ, event.liveFraction(), event.liveChannels());
    }
  }

  private Optional<PeakAndMeans> byMinSupport(Block block, int lane, WindowRange gate) {
    WindowRange windows = block.range(lane);
    double least = minSupport * ROUNDING;
    double best = -1;
    double second = -1;
    boolean atTheCut = false;
    int peak = gate.end();
    for (int window = windows.first(); window < windows.end(); window++) {
      double g = block.g(lane, window);
      double q = block.q(lane, window);
      atTheCut |= Math.abs(q - least) < RankConstants.TOO_CLOSE * least;
      if (g > second && q >= least && gate.contains(window)) {
        second = Math.min(g, best);
        peak = g > best ? window : peak;
        best = Math.max(g, best);
      }
    }
    boolean closeCall =
        atTheCut || (second >= 0 && RankConstants.areTooClose(best * best, second * second));
    return closeCall && block.precision() == Precision.SINGLE
        ? Optional.empty()
        : Optional.of(
            new PeakAndMeans(peak, block.meanOf(lane, block::g), block.meanOf(lane, block::q)));
  }
}
