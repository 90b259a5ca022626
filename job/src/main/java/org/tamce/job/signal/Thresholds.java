package org.tamce.job.signal;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The cuts on G that are tried. They are fixed, so that the parts of a job can be added, and short
 * decimals, so that a cut which is printed selects exactly the events that were counted.
 */
final class Thresholds {
  /** The level of an event without a G, which passes no cut. */
  static final int UNSCORED = 0;

  /** Steps of 1e-4, and finer ones where very coherent events crowd under 1. */
  private static final double[] EDGES =
      IntStream.concat(
              IntStream.range(0, 9_900).map(step -> 100 * step),
              IntStream.concat(
                  IntStream.range(99_000, 99_900).map(step -> 10 * step),
                  IntStream.rangeClosed(999_000, 1_000_000)))
          .mapToDouble(millionths -> millionths / 1e6)
          .toArray();

  static final int LEVELS = EDGES.length + 1;

  private Thresholds() {}

  /** Returns the number of cuts that a G passes. */
  static int level(double g) {
    if (Double.isNaN(g)) {
      return UNSCORED;
    }
    int found = Arrays.binarySearch(EDGES, g + 0.0);
    return found >= 0 ? found + 1 : -found - 1;
  }

  /** Returns the cut that keeps a level and those above it. */
  static double of(int level) {
    return EDGES[level - 1];
  }
}
