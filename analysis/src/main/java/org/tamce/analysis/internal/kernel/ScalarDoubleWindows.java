package org.tamce.analysis.internal.kernel;

import static org.tamce.analysis.internal.kernel.DoubleNumbers.SINGLE;
import static org.tamce.analysis.internal.kernel.DoubleNumbers.TINY;
import static org.tamce.analysis.internal.kernel.Fused.fma;

/** The loops of the automatic peak rule in plain Java, for one event at a time. */
final class ScalarDoubleWindows extends DoubleWindows {
  ScalarDoubleWindows(int window) {
    super(1, window);
  }

  @Override
  void measure(DoubleTile tile) {
    double perProduct = tile.perTerm / tile.window;
    for (int n = 0; n < tile.windows; n++) {
      double sum = 0;
      double squares = 0;
      double products = 0;
      for (int i = 0; i < tile.used; i++) {
        double s = tile.rows[i].sum[n];
        products = fma(s, sum, products);
        squares = fma(s, s, squares);
        sum += s;
      }
      size[tile.start + n] = sizeOf(products * perProduct, support[tile.start + n]);
      // The typical S is their mean weighted by S, which a dead majority does not drag down.
      depleted[tile.start + n] =
          tile.used > 2 ? depletedPairs(tile, n, (sum + TINY) / fma(DEPLETED, squares, TINY)) : 0;
    }
  }

  /** The duration is the least of 1 and M / Q, but zero where no two channels overlap. */
  private static double sizeOf(double m, double q) {
    double duration = (m < q ? m : q) / (q + TINY);
    if (SINGLE && Math.abs(duration - LEAST) < TOO_CLOSE) {
      return Double.NaN;
    }
    return duration < LEAST ? 0 : duration * DoubleEquations.root(m);
  }

  /** A channel with no sample in the whole event adds nothing to G, so it is not depleted. */
  private static double depletedPairs(DoubleTile tile, int n, double perLimit) {
    double sum = 0;
    double products = 0;
    for (int i = 0; i < tile.used; i++) {
      double lack = tile.rows[i].live[0] - tile.rows[i].sum[n] * perLimit;
      double twice = lack + Math.abs(lack);
      products = fma(twice, sum, products);
      sum += twice;
    }
    return products * (tile.perPair / 4);
  }

  @Override
  void findLargest(int from, int to) {
    double sum = 0;
    for (int n = from; n < to; n++) {
      double sound = size[n] / fma(DEPLETION_IN_MEAN, depleted[n], 1);
      largest[0] = largest[0] < size[n] ? size[n] : largest[0];
      soundest[0] = soundest[0] < sound ? sound : soundest[0];
      sum += support[n];
    }
    total[0] = sum;
  }

  @Override
  void sumCounted(int from, int to) {
    double sum = 0;
    double counted = 0;
    for (int n = from; n < to; n++) {
      double forMean = leastForMean[0] * fma(DEPLETION_IN_MEAN, depleted[n], 1);
      if (leastForPeak[0] < size[n] && size[n] >= forMean) {
        sum += coherence[n];
        counted++;
      }
      if (SINGLE) {
        double margin = Math.abs((size[n] - leastForPeak[0]) * (size[n] - forMean));
        closest[0] = closest[0] < margin ? closest[0] : margin >= 0 ? margin : 0;
      }
    }
    total[0] = sum;
    count[0] = counted;
  }

  @Override
  void findBest(int from, int to, boolean extendsEdges) {
    for (int n = from; n < to; n++) {
      if (leastForPeak[0] < size[n]) {
        double weight = DoubleEquations.atMostOne(size[n] * perAmple[0]);
        double squared = coherence[n] * coherence[n];
        double penalty = -DEPLETION_PENALTY * depleted[n];
        offer(n, fma(squared, extendsEdges ? weight * weight : weight, penalty));
      }
    }
  }

  @Override
  void sumFull(int from, int to) {
    double sum = 0;
    for (int n = from; n < to; n++) {
      sum += coherence[n];
    }
    total[0] = sum;
  }

  @Override
  void findBestOfFull(int from, int to) {
    for (int n = from; n < to; n++) {
      offer(n, coherence[n] * coherence[n]);
    }
  }

  private void offer(int n, double rank) {
    if (best[0] < rank) {
      second[0] = best[0];
      best[0] = rank;
      peak[0] = n;
    } else if (second[0] < rank) {
      second[0] = rank;
    }
  }
}
