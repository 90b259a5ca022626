package org.tamce.analysis.internal.scoring;

import org.tamce.analysis.Result;
import org.tamce.analysis.Status;
import org.tamce.analysis.internal.event.EventLevels;
import org.tamce.analysis.internal.kernel.Block;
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

  /** The peak's data extend over this fraction of it, and are this fraction of the best size. */
  private static final double LEAST = 1.0 / 3;

  /** Windows with this fraction of the event's best size are ranked by G alone. */
  private static final double AMPLE = 0.85;

  /**
   * A depleted pair can have an R of 1 by chance. More than that is taken off, so that it loses.
   */
  private static final double DEPLETION_PENALTY = 1.5;

  /** For the mean G, each twentieth of the pairs that is depleted divides a squared size again. */
  private static final double DEPLETION_IN_MEAN = 20;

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

  /** Reports on the event in one lane of a block; see {@code Estimator.extendsGapEdges}. */
  Result report(Block block, int lane, EventLevels event, boolean extendsEdges) {
    WindowRange windows = block.range();
    // With no gate, windows that large delays put before sample 0 count too.
    int first = from == 0 && to == Integer.MAX_VALUE ? windows.first() : from;
    WindowRange gate =
        new WindowRange(Math.max(first, windows.first()), Math.min(to, windows.end()));
    PeakAndMeans choice =
        automatic ? bySize(block, lane, gate, extendsEdges) : byMinSupport(block, lane, gate);
    if (!gate.contains(choice.peak())) {
      Status status = gate.count() > 0 ? Status.LOW_SUPPORT : Status.OUTSIDE_GATE;
      return choice.result(status, Double.NaN, Double.NaN, -1, event);
    }
    int peak = choice.peak();
    return choice.result(Status.SCORED, block.g(lane, peak), block.q(lane, peak), peak, event);
  }

  /** The peak lies outside the gate if no window may be it. */
  private record PeakAndMeans(int peak, double meanG, double meanQ) {
    Result result(Status status, double g, double q, int reported, EventLevels event) {
      return new Result(
          status, g, q, reported, meanG, meanQ, event.liveFraction(), event.liveChannels());
    }
  }

  private PeakAndMeans byMinSupport(Block block, int lane, WindowRange gate) {
    WindowRange windows = block.range();
    double least = minSupport * ROUNDING;
    double sumG = 0;
    double sumQ = 0;
    double best = -1;
    int peak = gate.end();
    for (int window = windows.first(); window < windows.end(); window++) {
      double g = block.g(lane, window);
      double q = block.q(lane, window);
      sumG += g;
      sumQ += q;
      if (g > best && q >= least && gate.contains(window)) {
        best = g;
        peak = window;
      }
    }
    return new PeakAndMeans(peak, sumG / windows.count(), sumQ / windows.count());
  }

  /** Sizes are set against the best of the whole event, so a gate inside a gap finds no peak. */
  private static PeakAndMeans bySize(
      Block block, int lane, WindowRange gate, boolean extendsEdges) {
    WindowRange windows = block.range();
    double largest = 0;
    double soundest = 0;
    double sumQ = 0;
    for (int window = windows.first(); window < windows.end(); window++) {
      double size = squaredSize(block, lane, window);
      largest = size > largest ? size : largest;
      double divisor = 1 + DEPLETION_IN_MEAN * block.depletedPairs(lane, window);
      soundest = size > soundest * divisor ? size / divisor : soundest;
      sumQ += block.q(lane, window);
    }
    double perAmple = 1 / (AMPLE * AMPLE * largest);
    double sumG = 0;
    int counted = 0;
    double best = Double.NEGATIVE_INFINITY;
    int peak = gate.end();
    for (int window = windows.first(); window < windows.end(); window++) {
      double size = squaredSize(block, lane, window);
      if (size > LEAST * LEAST * largest) {
        double g = block.g(lane, window);
        double depleted = block.depletedPairs(lane, window);
        if (size >= LEAST * soundest * (1 + DEPLETION_IN_MEAN * depleted)) {
          sumG += g;
          counted++;
        }
        double weight = size * perAmple < 1 ? size * perAmple : 1;
        double rank =
            g * g * (extendsEdges ? weight * weight : weight) - DEPLETION_PENALTY * depleted;
        if (rank > best && gate.contains(window)) {
          best = rank;
          peak = window;
        }
      }
    }
    return new PeakAndMeans(peak, sumG / counted, sumQ / windows.count());
  }

  /** The square of a window's size, which is its effective number of samples over W. */
  private static double squaredSize(Block block, int lane, int window) {
    double duration = block.duration(lane, window);
    return duration < LEAST ? 0 : duration * block.filling(lane, window);
  }
}
