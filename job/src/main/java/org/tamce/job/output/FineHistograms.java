package org.tamce.job.output;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.tamce.histograms.Axis;
import org.tamce.histograms.Histogram;
import org.tamce.histograms.model.DoubleColumn;
import org.tamce.histograms.model.Headings;
import org.tamce.histograms.model.HistogramFiller;
import org.tamce.histograms.model.Row;
import org.tamce.histograms.model.TupleColumn;
import org.tamce.histograms.result.Binning;
import org.tamce.histograms.result.Columns;

/** The main distributions with each bin divided, for enlarged views. They are not stored. */
final class FineHistograms {
  private static final int MOST_PARTS = 100;

  private final List<TupleColumn> columns;
  private final DoubleColumn g;
  private final Map<String, FineColumn> byName = new LinkedHashMap<>();

  private record FineColumn(boolean isPeak, DoubleColumn values, HistogramFiller filler) {}

  FineHistograms(List<TupleColumn> columns, Binning binning) {
    this.columns = columns;
    g = DoubleColumn.named(columns, Columns.G);
    for (String name : List.of(Columns.G, Columns.Q, Columns.BIAS, Columns.PEAK)) {
      book(name, binning.axis(name));
    }
    for (String method : Columns.methods(columns)) {
      book(Columns.ofMethod(Columns.G, method), binning.axis(Columns.G));
    }
    for (String group : Columns.groups(columns)) {
      String name = Columns.ofGroup(Columns.G, group);
      book(name, binning.chosen().getOrDefault(name, binning.axis(Columns.G)));
    }
  }

  private void book(String name, Axis axis) {
    if (TupleColumn.indexOf(columns, name) >= 0 && axis.isUniform()) {
      Axis fine = Axis.uniform(axis.bins() * parts(name, axis), axis.min(), axis.max());
      HistogramFiller filler =
          new HistogramFiller(
              Histogram.Kind.ONE_DIMENSION, Headings.of(name, name, name, ""), fine);
      byName.put(
          name,
          new FineColumn(name.equals(Columns.PEAK), DoubleColumn.named(columns, name), filler));
    }
  }

  /** The peak is a whole number, so its finest bins are one sample wide. */
  private static int parts(String column, Axis axis) {
    if (!column.equals(Columns.PEAK)) {
      return MOST_PARTS;
    }
    double width = (axis.max() - axis.min()) / axis.bins();
    return width == Math.rint(width) && width <= MOST_PARTS ? (int) width : 1;
  }

  void add(Row row, double weight) {
    for (FineColumn column : byName.values()) {
      // The other columns are NaN in an event that was not scored.
      if (!column.isPeak() || Double.isFinite(g.get(row))) {
        column.filler().fill(column.values().get(row), 0, weight);
      }
    }
  }

  Optional<Histogram> of(String column) {
    return Optional.ofNullable(byName.get(column)).map(fine -> fine.filler().histogram());
  }
}
