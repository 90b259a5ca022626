package org.tamce.report.plot;

import java.util.IntSummaryStatistics;
import java.util.List;
import org.tamce.histograms.Axis;
import org.tamce.histograms.Histogram;

/**
 * The part of a histogram's axis that is drawn.
 *
 * @param first the first bin
 * @param end one past the last
 * @param logarithmic whether positions are the logarithms of the values
 */
record VisibleRange(Axis axis, int first, int end, boolean logarithmic, String label) {
  /** An axis with more bins than this is there to fit any run, and is cut to this one's. */
  private static final int MOST_BINS_SHOWN_WHOLE = 100;

  static VisibleRange of(List<Histogram> histograms, int direction) {
    return of(histograms, direction, 0);
  }

  /** Returns one axis of a map, which is also cut if most of it is empty. */
  static VisibleRange ofMap(Histogram map, int direction) {
    return of(List.of(map), direction, map.axes().get(direction).bins() / 4);
  }

  private static VisibleRange of(List<Histogram> histograms, int direction, int fewBins) {
    Histogram model = histograms.get(0);
    Axis axis = model.axes().get(direction);
    IntSummaryStatistics filled =
        histograms.stream()
            .flatMap(histogram -> histogram.binsInRange().stream())
            .mapToInt(bin -> direction == 0 ? bin.x() : bin.y())
            .summaryStatistics();
    int first = 0;
    int end = axis.bins();
    if (filled.getCount() > 0
        && (axis.bins() > MOST_BINS_SHOWN_WHOLE || filled.getMax() - filled.getMin() < fewBins)) {
      int margin = axis.isUniform() ? 5 + (filled.getMax() - filled.getMin()) / 10 : 1;
      first = Math.max(0, filled.getMin() - margin);
      end = Math.min(axis.bins(), filled.getMax() + margin + 1);
    }
    boolean logarithmic =
        !axis.isUniform() && axis.edge(first) > 0 && axis.edge(end) > 30 * axis.edge(first);
    String label = direction == 0 ? model.heading().xLabel() : model.heading().yLabel();
    return new VisibleRange(
        axis, first, end, logarithmic, logarithmic ? "log10(" + label + ")" : label);
  }

  double position(double value) {
    return logarithmic ? Math.log10(value) : value;
  }

  double edge(int bin) {
    return position(axis.edge(bin));
  }

  VisibleRange between(int otherFirst, int otherEnd) {
    return new VisibleRange(axis, otherFirst, otherEnd, logarithmic, label);
  }

  /** Returns how far along the range a bin is, from 0 to 1. */
  double fraction(int bin) {
    return (bin + 0.5 - first) / (end - first);
  }

  Scale scale() {
    return new Scale(label, edge(first), edge(end));
  }
}
