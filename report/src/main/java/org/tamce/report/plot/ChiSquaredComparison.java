package org.tamce.report.plot;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.hipparchus.special.Gamma;
import org.hipparchus.stat.inference.ChiSquareTest;
import org.tamce.histograms.Histogram;

/** Pearson's test of whether two histograms of counts come from one distribution. */
record ChiSquaredComparison(double chiSquared, int freedom, double probability) {
  /** The test needs about this many expected events in each cell. */
  private static final int FEWEST_EXPECTED = 5;

  /** Tests two histograms on one axis, with sparse neighbours joined; nothing if too few remain. */
  static Optional<ChiSquaredComparison> of(Histogram first, Histogram second) {
    if (first.isWeighted() || second.isWeighted()) {
      return WeightedComparison.of(first, second);
    }
    long[] firstCounts = counts(first);
    long[] secondCounts = counts(second);
    double smallerFraction =
        Math.min(first.allEntries(), second.allEntries())
            / (double) (first.allEntries() + second.allEntries());
    List<long[]> cells = new ArrayList<>();
    long[] open = new long[2];
    for (int bin = 0; bin < firstCounts.length; bin++) {
      open[0] += firstCounts[bin];
      open[1] += secondCounts[bin];
      if ((double) (open[0] + open[1]) * smallerFraction >= FEWEST_EXPECTED) {
        cells.add(open);
        open = new long[2];
      }
    }
    if (cells.size() < 2) {
      return Optional.empty();
    }
    cells.get(cells.size() - 1)[0] += open[0];
    cells.get(cells.size() - 1)[1] += open[1];
    double chiSquared = new ChiSquareTest().chiSquare(cells.toArray(long[][]::new));
    return Optional.of(withProbability(chiSquared, cells.size() - 1));
  }

  static ChiSquaredComparison withProbability(double chiSquared, int freedom) {
    return new ChiSquaredComparison(
        chiSquared, freedom, Gamma.regularizedGammaQ(freedom / 2.0, chiSquared / 2));
  }

  private static long[] counts(Histogram histogram) {
    long[] counts = new long[histogram.x().bins() + 2];
    histogram.bins().forEach(bin -> counts[bin.x() + 1] = bin.moments().entries());
    return counts;
  }

  @Override
  public String toString() {
    return String.format(
        Locale.ROOT,
        "χ²/ndf = %.1f/%d, p %s",
        chiSquared,
        freedom,
        probability < 1e-12 ? "< 1e-12" : String.format(Locale.ROOT, "= %.2g", probability));
  }
}
