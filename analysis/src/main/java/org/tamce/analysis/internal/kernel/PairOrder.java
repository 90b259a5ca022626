package org.tamce.analysis.internal.kernel;

import java.util.function.IntUnaryOperator;

/**
 * The order in which the pairs are added to G, which decides its last bits. The loops over pairs
 * wait for the cache, so the order lets two rows meet two others at once. Leaving out a channel
 * does not change the order of the other pairs.
 */
final class PairOrder {
  /** So many rows stay in the second-level cache while the earlier rows are set against them. */
  private static final int ROWS_IN_CACHE = 12;

  /** Takes pairs of rows, the earlier row first. */
  interface Visitor {
    void correlate(int i, int j);

    /** Takes the rows i and i + 1 with the row k. */
    default void correlateTwo(int i, int k) {
      correlate(i, k);
      correlate(i + 1, k);
    }

    /** Takes both with k, and then with k + 1. */
    default void correlateFour(int i, int k) {
      correlateTwo(i, k);
      correlateTwo(i, k + 1);
    }
  }

  private PairOrder() {}

  /** Visits all pairs of some rows, given the place of each among the event's channels. */
  static void visit(int rows, IntUnaryOperator place, Visitor visitor) {
    for (int from = 0, to = 0; from < rows; from = to) {
      int group = place.applyAsInt(from) / ROWS_IN_CACHE;
      while (to < rows && place.applyAsInt(to) / ROWS_IN_CACHE == group) {
        to++;
      }
      for (int i = 0; i < to; ) {
        boolean two = i + 1 < to && place.applyAsInt(i) / 2 == place.applyAsInt(i + 1) / 2;
        if (two) {
          visitWithTwo(i, from, to, visitor);
        } else {
          for (int k = Math.max(i + 1, from); k < to; k++) {
            visitor.correlate(i, k);
          }
        }
        i += two ? 2 : 1;
      }
    }
  }

  private static void visitWithTwo(int i, int from, int to, Visitor visitor) {
    if (i >= from) {
      visitor.correlate(i, i + 1);
    }
    int k = Math.max(i + 2, from);
    for (; k + 1 < to; k += 2) {
      visitor.correlateFour(i, k);
    }
    if (k < to) {
      visitor.correlateTwo(i, k);
    }
  }
}
