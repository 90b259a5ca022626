package org.tamce.report.plot;

import java.util.List;
import org.tamce.histograms.Histogram;

/** The bins {@code first} up to {@code end} of an axis. */
record BinSpan(int first, int end) {
  private static final double BULK = 0.9;

  /** Returns the shortest span that holds most of the entries of a histogram in one dimension. */
  static BinSpan bulk(Histogram histogram) {
    List<Histogram.Bin> bins = histogram.binsInRange();
    double needed = BULK * (double) histogram.total().entries();
    BinSpan best = new BinSpan(0, histogram.x().bins());
    long inside = 0;
    int low = 0;
    for (Histogram.Bin high : bins) {
      inside += high.moments().entries();
      while ((double) (inside - bins.get(low).moments().entries()) >= needed) {
        inside -= bins.get(low++).moments().entries();
      }
      BinSpan span = new BinSpan(bins.get(low).x(), high.x() + 1);
      if ((double) inside >= needed && span.size() < best.size()) {
        best = span;
      }
    }
    return best;
  }

  int size() {
    return end - first;
  }

  /** Returns the span that covers this one and another. */
  BinSpan with(BinSpan other) {
    return new BinSpan(Math.min(first, other.first), Math.max(end, other.end));
  }
}
