package org.tamce.report.plot;

import java.util.DoubleSummaryStatistics;
import org.tamce.histograms.Histogram;

/** The colour axis of a map of counts or weights. */
record ColourScale(Scale scale, boolean logarithmic) {
  private static final int MOST_ON_A_LINEAR_SCALE = 50;
  private static final int TICKS = 5;

  static ColourScale of(Histogram map) {
    DoubleSummaryStatistics heights =
        map.binsInRange().stream().mapToDouble(bin -> bin.moments().weight()).summaryStatistics();
    boolean weighted = map.isWeighted() && heights.getCount() > 0;
    double least = weighted ? heights.getMin() : 1;
    double most = weighted ? heights.getMax() : Math.max(5, heights.getMax());
    if (least > 0 && most / least > MOST_ON_A_LINEAR_SCALE) {
      String label = weighted ? "log10(weighted events)" : "log10(events)";
      return new ColourScale(new Scale(label, Math.log10(least), Math.log10(most), TICKS), true);
    }
    double from = Math.min(0, least);
    return new ColourScale(
        new Scale(
            weighted ? "Weighted events" : "Events", from, most > from ? most : from + 1, TICKS),
        false);
  }

  /** Returns where a height is on the scale, from 0 to 1. */
  double fraction(double height) {
    return ((logarithmic ? Math.log10(height) : height) - scale.from())
        / (scale.to() - scale.from());
  }
}
