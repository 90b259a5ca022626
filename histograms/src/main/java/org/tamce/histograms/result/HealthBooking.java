package org.tamce.histograms.result;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IntSummaryStatistics;
import java.util.List;
import org.tamce.histograms.Axis;
import org.tamce.histograms.Histogram.Kind;
import org.tamce.histograms.model.DoubleColumn;
import org.tamce.histograms.model.Headings;
import org.tamce.histograms.model.HistogramFiller;
import org.tamce.histograms.model.TupleColumn;
import org.tamce.histograms.result.HealthColumns.Quantity;

/** The histograms of the channels' health. All are profiles, so hadd gives the right means. */
final class HealthBooking {
  /** The label of an axis that has a bin for each id. */
  static final String BY_ID = "Channel";

  private static final int WIDEST_SPAN = 256;
  private static final int BINS_PER_OCTAVE = 8;
  private static final int OCTAVES = 32;
  private static final double FIRST_WIDTH = 16;

  private final HealthColumns health;
  private final List<TupleColumn> columns;
  private final RowWeight weight;
  private final boolean byId;
  private final Axis axis;
  private final String label;

  HealthBooking(HealthColumns health, List<TupleColumn> columns) {
    this.health = health;
    this.columns = columns;
    weight = new RowWeight(columns);
    IntSummaryStatistics ids = health.channels().stream().mapToInt(id -> id).summaryStatistics();
    byId = (long) ids.getMax() - ids.getMin() < WIDEST_SPAN;
    axis =
        byId
            ? axisOfIds(health.channels())
            : Axis.uniform(health.size(), -0.5, health.size() - 0.5);
    label = byId ? BY_ID : "Channel, counted from 0 in the order of the columns";
  }

  static Axis axisOfIds(List<Integer> channels) {
    int first = Collections.min(channels);
    int last = Collections.max(channels);
    return Axis.uniform(last - first + 1, first - 0.5, last + 0.5);
  }

  private double position(int i) {
    return byId ? health.channels().get(i) : i;
  }

  FillRule pairs() {
    List<DoubleColumn> pairs = health.findPairs(columns);
    HistogramFiller filler =
        new HistogramFiller(
            Kind.PROFILE_MAP,
            Headings.of("pair_correlation", "Mean R of each pair", label, label),
            axis,
            axis);
    return new FillRule(
        filler,
        row -> {
          for (int i = 0; i < health.size(); i++) {
            for (int j = 0; j < i; j++) {
              double r = pairs.get(HealthColumns.pairIndex(i, j)).get(row);
              filler.fillMap(position(i), position(j), r, weight.of(row));
              filler.fillMap(position(j), position(i), r, weight.of(row));
            }
          }
        });
  }

  FillRule byChannel(Quantity quantity, String title) {
    HistogramFiller filler =
        new HistogramFiller(
            Kind.PROFILE, Headings.of(quantity + "_vs_channel", title, label, title), axis);
    List<DoubleColumn> values = health.find(quantity, columns);
    return new FillRule(
        filler,
        row -> {
          for (int i = 0; i < health.size(); i++) {
            filler.fill(position(i), values.get(i).get(row), weight.of(row));
          }
        });
  }

  FillRule delaysAlong(String name, Axis along) {
    HistogramFiller filler =
        new HistogramFiller(
            Kind.PROFILE_MAP,
            Headings.of(
                "delay_vs_" + name, "Mean residual delay [samples]", Columns.label(name), label),
            along,
            axis);
    DoubleColumn x = DoubleColumn.named(columns, name);
    List<DoubleColumn> values = health.find(Quantity.DELAY, columns);
    return new FillRule(
        filler,
        row -> {
          for (int i = 0; i < health.size(); i++) {
            filler.fillMap(x.get(row), position(i), values.get(i).get(row), weight.of(row));
          }
        });
  }

  /** The length of a run is not known, so the bins double in width whenever the entry does. */
  static Axis anyEntry() {
    List<Double> edges = new ArrayList<>(List.of(0.0));
    for (int bin = 0; bin < BINS_PER_OCTAVE * OCTAVES; bin++) {
      edges.add(edges.get(bin) + Math.scalb(FIRST_WIDTH, Math.max(0, bin / BINS_PER_OCTAVE - 1)));
    }
    return Axis.withEdges(edges);
  }
}
