package org.tamce.analysis.internal.kernel;

import static org.tamce.analysis.internal.kernel.DoubleNumbers.SINGLE;
import static org.tamce.analysis.internal.kernel.DoubleNumbers.round;

import java.util.Arrays;

/** What a {@link Block} keeps of each window, and the automatic peak rule's passes over that. */
abstract class DoubleWindows {
  static final double TOO_CLOSE = round(RankConstants.TOO_CLOSE);
  static final double DEPLETED = round(RankConstants.DEPLETED);
  static final double LEAST = round(RankConstants.LEAST);
  static final double AMPLE = round(RankConstants.AMPLE);
  static final double DEPLETION_PENALTY = round(RankConstants.DEPLETION_PENALTY);
  static final double DEPLETION_IN_MEAN = round(RankConstants.DEPLETION_IN_MEAN);

  private final int lanes;
  private final int window;

  // For each window. In single precision, a size that is in doubt is NaN.
  double[] coherence = {};
  double[] support = {};
  double[] size = {};
  double[] depleted = {};

  /** For each tile, whether all of its Q and sizes are 1. Only its G is stored then. */
  boolean[] full = {};

  // For each lane: the largest size, and the largest that is divided for its depleted pairs.
  final double[] largest;
  final double[] soundest;

  // For each lane: the limits that follow from those.
  final double[] leastForPeak;
  final double[] leastForMean;
  final double[] perAmple;

  // For each lane: the two highest ranks, the window of the first, and the closest call on a size.
  final double[] best;
  final double[] second;
  final double[] peak;
  final double[] closest;

  // For each lane: sums over one tile, which are too short to gather rounding errors.
  final double[] total;
  final double[] count;

  DoubleWindows(int lanes, int window) {
    this.lanes = lanes;
    this.window = window;
    largest = new double[lanes];
    soundest = new double[lanes];
    leastForPeak = new double[lanes];
    leastForMean = new double[lanes];
    perAmple = new double[lanes];
    best = new double[lanes];
    second = new double[lanes];
    peak = new double[lanes];
    closest = new double[lanes];
    total = new double[lanes];
    count = new double[lanes];
  }

  /** Finds the sizes and the depleted pairs of a tile's windows, from their Q. */
  abstract void measure(DoubleTile tile);

  /** Raises the largest sizes to those of some windows, and puts the sum of their Q in total. */
  abstract void findLargest(int from, int to);

  /** Puts the sum and the number of the G that count in the mean in total and count. */
  abstract void sumCounted(int from, int to);

  /** Raises the best ranks to those of some windows. */
  abstract void findBest(int from, int to, boolean extendsEdges);

  /** Puts the sum of G over some windows of a full tile in total. */
  abstract void sumFull(int from, int to);

  /** Raises the best ranks to those of some windows of a full tile, where a rank is G squared. */
  abstract void findBestOfFull(int from, int to);

  final void begin(int windows) {
    if (coherence.length < windows * lanes) {
      coherence = new double[windows * lanes];
      support = new double[coherence.length];
      size = new double[coherence.length];
      depleted = new double[coherence.length];
      full = new boolean[windows / window + 1];
    }
    Arrays.fill(largest, 0);
    Arrays.fill(soundest, 0);
  }

  /** Empties some of a lane's windows in a tile, so that they add nothing and are not the peak. */
  final void clear(Tile tile, int lane, int from, int to) {
    int origin = tile.start * lanes;
    if (full[tile.start / window]) {
      full[tile.start / window] = false;
      Arrays.fill(support, origin, origin + tile.windows * lanes, 1);
      Arrays.fill(size, origin, origin + tile.windows * lanes, 1);
      Arrays.fill(depleted, origin, origin + tile.windows * lanes, 0);
    }
    for (int at = origin + from * lanes + lane; at < origin + to * lanes; at += lanes) {
      support[at] = 0;
      size[at] = 0;
      depleted[at] = 0;
    }
  }

  final void survey(Tile tile, int from) {
    if (full[tile.start / window]) {
      for (int lane = 0; lane < lanes; lane++) {
        largest[lane] = largest[lane] < 1 ? 1 : largest[lane];
        soundest[lane] = soundest[lane] < 1 ? 1 : soundest[lane];
      }
      Arrays.fill(total, tile.windows - from);
    } else {
      findLargest(tile.start + from, tile.start + tile.windows);
    }
    for (int lane = 0; lane < lanes; lane++) {
      tile.sumOfQ[lane] += total[lane];
    }
  }

  /** Sizes are set against the best of the whole event, so a gate inside a gap finds no peak. */
  final void rank(Tile tile, WindowRange range, WindowRange gate, boolean extendsEdges) {
    for (int lane = 0; lane < lanes; lane++) {
      leastForPeak[lane] = LEAST * LEAST * largest[lane];
      leastForMean[lane] = LEAST * soundest[lane];
      perAmple[lane] = 1 / (AMPLE * AMPLE * largest[lane]);
    }
    Arrays.fill(best, Double.NEGATIVE_INFINITY);
    Arrays.fill(second, Double.NEGATIVE_INFINITY);
    Arrays.fill(peak, -1);
    Arrays.fill(closest, 1);
    Arrays.fill(tile.sumOfG, 0);
    Arrays.fill(tile.countedInG, 0);
    for (int start = 0; start < range.end(); start += window) {
      int from = Math.max(start, range.first());
      int to = Math.min(start + window, range.end());
      int gateFrom = Math.min(to, Math.max(from, gate.first()));
      int gateTo = Math.max(gateFrom, Math.min(to, gate.end()));
      if (full[start / window]) {
        sumFull(from, to);
        Arrays.fill(count, to - from);
        findBestOfFull(gateFrom, gateTo);
      } else {
        sumCounted(from, to);
        findBest(gateFrom, gateTo, extendsEdges);
      }
      for (int lane = 0; lane < lanes; lane++) {
        tile.sumOfG[lane] += total[lane];
        tile.countedInG[lane] += count[lane];
      }
    }
    for (int lane = 0; lane < lanes; lane++) {
      tile.peaks[lane] = (int) peak[lane];
      tile.doubtful[lane] |= SINGLE && isCloseCall(lane);
    }
  }

  private boolean isCloseCall(int lane) {
    return !(closest[lane] > TOO_CLOSE * largest[lane] * largest[lane])
        || RankConstants.areTooClose(best[lane], second[lane]);
  }
}
