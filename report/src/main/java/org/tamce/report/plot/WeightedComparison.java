package org.tamce.report.plot;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.tamce.histograms.Histogram;

/** The chi-squared test of two weighted histograms, as in ROOT's Chi2Test with the option WW. */
final class WeightedComparison {
  /** The test needs about this many effective events in each cell. */
  private static final int FEWEST_EXPECTED = 10;

  /** The weights of some bins of one histogram, and their squares. */
  private record BinWeights(double sum, double variance) {
    static final BinWeights NONE = new BinWeights(0, 0);

    BinWeights plus(BinWeights other) {
      return new BinWeights(sum + other.sum, variance + other.variance);
    }

    double effectiveEvents() {
      return variance == 0 ? 0 : sum * sum / variance;
    }
  }

  private WeightedComparison() {}

  /** Tests two histograms on one axis, with sparse neighbours joined; nothing if too few remain. */
  static Optional<ChiSquaredComparison> of(Histogram first, Histogram second) {
    List<BinWeights> a = weights(first);
    List<BinWeights> b = weights(second);
    BinWeights allA = total(a);
    BinWeights allB = total(b);
    double smallerFraction =
        Math.min(allA.effectiveEvents(), allB.effectiveEvents())
            / (allA.effectiveEvents() + allB.effectiveEvents());
    List<Integer> starts = new ArrayList<>(List.of(0));
    BinWeights openA = BinWeights.NONE;
    BinWeights openB = BinWeights.NONE;
    for (int bin = 0; bin < a.size(); bin++) {
      openA = openA.plus(a.get(bin));
      openB = openB.plus(b.get(bin));
      if ((openA.effectiveEvents() + openB.effectiveEvents()) * smallerFraction
          >= FEWEST_EXPECTED) {
        starts.add(bin + 1);
        openA = BinWeights.NONE;
        openB = BinWeights.NONE;
      }
    }
    int cells = starts.size() - 1;
    if (cells < 2) {
      return Optional.empty();
    }
    starts.set(cells, a.size());
    double ratio = allA.sum() / allB.sum();
    double chiSquared = 0;
    for (int cell = 0; cell < cells; cell++) {
      BinWeights x = total(a.subList(starts.get(cell), starts.get(cell + 1)));
      BinWeights y = total(b.subList(starts.get(cell), starts.get(cell + 1)));
      chiSquared +=
          Math.pow(x.sum() - ratio * y.sum(), 2) / (x.variance() + ratio * ratio * y.variance());
    }
    return Optional.of(ChiSquaredComparison.withProbability(chiSquared, cells - 1));
  }

  private static BinWeights total(List<BinWeights> bins) {
    return bins.stream().reduce(BinWeights.NONE, BinWeights::plus);
  }

  private static List<BinWeights> weights(Histogram histogram) {
    List<BinWeights> bins =
        new ArrayList<>(Collections.nCopies(histogram.x().bins() + 2, BinWeights.NONE));
    for (Histogram.Bin bin : histogram.bins()) {
      bins.set(bin.x() + 1, new BinWeights(bin.moments().weight(), bin.moments().squaredWeight()));
    }
    return bins;
  }
}
