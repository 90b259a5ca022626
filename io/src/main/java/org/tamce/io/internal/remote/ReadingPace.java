package org.tamce.io.internal.remote;

import java.util.function.DoubleSupplier;

/**
 * How far to read ahead of one sequence of reads. The distance grows with what has been read in
 * order, so a look at a few events fetches little. Sequences that run side by side, as branches and
 * the files of channels do, share the memory by their rates.
 */
final class ReadingPace {
  private static final int GROWTH = 3;

  /** Later entries may be a little larger than those so far. */
  private static final double MARGIN = 1.1;

  private final RangeCache cache;
  private final DoubleSupplier remaining;
  private long total;
  private long inOrder;
  private long recent;
  private long deliveredBefore;
  private long window;

  /** Takes what is still to be read, as a multiple of what has been. */
  ReadingPace(RangeCache cache, DoubleSupplier remaining) {
    this.remaining = remaining;
    this.cache = cache;
    restart();
  }

  void restart() {
    inOrder = 0;
    recent = 0;
    window = 0;
    deliveredBefore = cache.delivered();
  }

  void advance(long bytes) {
    total += bytes;
    inOrder += bytes;
    recent += bytes;
  }

  /** Returns whether half of what was fetched ahead has been used. */
  boolean isDue() {
    return recent > window / 2;
  }

  /** Returns the bytes to have ahead from now on. */
  long renew() {
    if (recent > 0) {
      double share =
          (double) recent / (double) Math.max(recent, cache.delivered() - deliveredBefore);
      window = Math.min(GROWTH * inOrder, (long) (share * RangeCache.WINDOW_BYTES) + 1);
      window = Math.min(window, (long) (MARGIN * remaining.getAsDouble() * (double) total + 1));
      recent = 0;
      deliveredBefore = cache.delivered();
    }
    return window;
  }
}
