package org.tamce.report.plot;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tamce.common.Text;
import org.tamce.histograms.Histogram;
import org.tamce.histograms.Moments;

/** Tells a distribution that is one value, and puts it in words. */
final class Constancy {
  /** A spread under this is finer than an enlarged view resolves. */
  private static final double NO_SPREAD = 5e-5;

  /** One under this is within a bin or two of a figure against the column. */
  private static final double LITTLE_SPREAD = 1e-3;

  private Constancy() {}

  /** Returns whether the values are too close together for anything to be drawn against them. */
  static boolean isFlat(Histogram histogram) {
    return isWithin(histogram, LITTLE_SPREAD);
  }

  /** The spread alone would miss one outlier among many events, so each bin must be near too. */
  private static boolean isWithin(Histogram histogram, double spread) {
    Moments total = histogram.total();
    double scale = Math.min(1, histogram.x().max() - histogram.x().min());
    return total.entries() == histogram.allEntries()
        && total.weight() != 0
        && total.rmsX() <= spread * scale
        && histogram.bins().stream()
            .allMatch(bin -> Math.abs(bin.moments().meanX() - total.meanX()) <= 5 * spread * scale);
  }

  /** Returns the sentence for some histograms of a column, if each of them is constant. */
  static Optional<String> sentence(String column, List<Histogram> each, List<String> names) {
    if (!each.stream().allMatch(histogram -> isWithin(histogram, NO_SPREAD))) {
      return Optional.empty();
    }
    return Optional.of(
        IntStream.range(0, each.size())
            .mapToObj(i -> value(each.get(i)) + (each.size() > 1 ? " of " + names.get(i) : ""))
            .collect(Collectors.joining(", and ", Captions.quantity(column) + " is ", ".")));
  }

  private static String value(Histogram histogram) {
    Moments total = histogram.total();
    // Rounding leaves a tiny spread even among equal values.
    boolean exact = total.rmsX() <= 1e-7 * Math.abs(total.meanX());
    return Digits.significant(total.meanX(), 5)
        + (exact ? "" : " (standard deviation " + Digits.significant(total.rmsX(), 1) + ")")
        + (total.entries() == 1
            ? " in the one scored event"
            : Text.format(" in all %d scored events", total.entries()));
  }
}
