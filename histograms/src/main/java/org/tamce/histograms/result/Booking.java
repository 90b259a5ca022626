package org.tamce.histograms.result;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.tamce.common.Text;
import org.tamce.histograms.Axis;
import org.tamce.histograms.Heading;
import org.tamce.histograms.Histogram;
import org.tamce.histograms.Histogram.Kind;
import org.tamce.histograms.model.Filler;
import org.tamce.histograms.model.Row;
import org.tamce.histograms.model.RowSink;
import org.tamce.histograms.model.Sums;
import org.tamce.histograms.model.TupleColumn;

/**
 * The histograms of a result. Each is a function of the ntuple's rows alone, so a merge or a report
 * that fills them again gets the same to the last bit.
 */
public final class Booking implements RowSink {
  private static final int BINS_IN_TWO_DIMENSIONS = 50;
  private static final int BINS_IN_A_PROFILE = 20;

  private final List<TupleColumn> columns;
  private final Binning binning;
  private final Map<String, Booked> booked = new LinkedHashMap<>();
  private final int status;

  /**
   * Books the histograms for an ntuple's columns.
   *
   * @throws IllegalArgumentException if the binning names a column that there is not
   */
  public Booking(List<TupleColumn> columns, Binning binning) {
    binning.check(columns);
    this.columns = columns;
    this.binning = binning;
    status = TupleColumn.indexOf(columns, Columns.STATUS);
    boolean truth = TupleColumn.indexOf(columns, Columns.BIAS) >= 0;
    count(Columns.G, "Coherence");
    count(Columns.Q, "Support");
    map("G_vs_Q", "Coherence against support", Columns.Q);
    count(Columns.PEAK, "Position of the peak");
    count(Columns.LIVE, "Fraction of samples observed");
    count(Columns.STATUS, "Status");
    if (truth) {
      count(Columns.BIAS, "Signed bias");
      map("G_vs_truth", "Coherence against truth", Columns.G_TRUTH);
      profile(Columns.BIAS, Columns.Q);
    }
    List<String> byMethod = new ArrayList<>(List.of(Columns.G, Columns.Q));
    if (truth) {
      byMethod.add(Columns.BIAS);
    }
    // A kept scalar may have one of these names, but only an addition comes with its axis.
    if (binning.chosen().containsKey(Columns.P_VALUE)) {
      count(Columns.P_VALUE, "Chance that unrelated channels give such a G");
      byMethod.add(Columns.P_VALUE);
    }
    if (binning.chosen().containsKey(Columns.FIXED_ERROR)) {
      count(Columns.FIXED_ERROR, "Error of the fixed-point model");
    }
    for (String method : Columns.methods(columns)) {
      for (String column : byMethod) {
        String name = Columns.ofMethod(column, method);
        Heading heading = heading(name, Columns.label(column) + ", by " + method, column, "Events");
        // A method's own columns are NaN where it scored nothing, whatever the status of the first.
        if (TupleColumn.indexOf(columns, name) >= 0) {
          booked.put(name, counter(heading, binning.axis(column), true));
        }
      }
    }
    for (String column : binning.versus()) {
      profile(Columns.G, column);
      if (truth) {
        profile(Columns.BIAS, column);
      }
    }
    HealthColumns health = HealthColumns.among(columns);
    if (health.size() > 0) {
      bookHealth(new HealthBooking(health, columns));
    }
  }

  private void bookHealth(HealthBooking health) {
    List<Booked> all =
        new ArrayList<>(
            List.of(
                health.pairs(),
                health.byChannel(HealthColumns.Quantity.LIVE, "Fraction of samples observed"),
                health.byChannel(HealthColumns.Quantity.SATURATED, "Fraction of samples saturated"),
                health.byChannel(
                    HealthColumns.Quantity.COHERENCE, "Mean R with the other channels"),
                health.delaysAlong(
                    Columns.ENTRY,
                    TupleColumn.indexOf(columns, Columns.ENTRY),
                    binning.chosen().getOrDefault(Columns.ENTRY, HealthBooking.anyEntry()))));
    for (String column : binning.versus()) {
      all.add(
          health.delaysAlong(
              column,
              TupleColumn.indexOf(columns, column),
              binning.coarseAxis(column, BINS_IN_A_PROFILE)));
    }
    all.forEach(one -> booked.putIfAbsent(one.filler().heading().name(), one));
  }

  private static Heading heading(String name, String title, String x, String yLabel) {
    return Heading.of(name, title)
        .with(Heading.X_LABEL, Columns.label(x))
        .with(Heading.Y_LABEL, yLabel);
  }

  private void count(String column, String title) {
    boolean everyEvent = column.equals(Columns.STATUS) || column.equals(Columns.LIVE);
    booked.put(
        column,
        counter(heading(column, title, column, "Events"), binning.axis(column), everyEvent));
  }

  /** Counts the column that the histogram is named after. */
  private Booked counter(Heading heading, Axis axis, boolean everyEvent) {
    Filler filler = new Filler(Kind.ONE_DIMENSION, heading, axis);
    int x = TupleColumn.indexOf(columns, heading.name());
    Consumer<Row> fill = row -> filler.fill(row.real(x), 0, 1);
    return new Booked(filler, everyEvent ? fill : ifScored(fill));
  }

  private Consumer<Row> ifScored(Consumer<Row> fill) {
    return row -> {
      if (row.bits(status) == 0) {
        fill.accept(row);
      }
    };
  }

  private void map(String name, String title, String x) {
    Filler filler =
        new Filler(
            Kind.TWO_DIMENSIONS,
            heading(name, title, x, Columns.label(Columns.G)),
            binning.coarseAxis(x, BINS_IN_TWO_DIMENSIONS),
            binning.coarseAxis(Columns.G, BINS_IN_TWO_DIMENSIONS));
    booked.put(name, pair(filler, x, Columns.G));
  }

  private void profile(String y, String x) {
    String name = y + "_vs_" + x;
    // G against Q is already a map, which keeps its name.
    String free = booked.containsKey(name) && y.equals(Columns.G) ? name + "_profile" : name;
    Heading heading = heading(free, "Mean " + y + " against " + x, x, Columns.label(y));
    booked.putIfAbsent(
        free,
        pair(new Filler(Kind.PROFILE, heading, binning.coarseAxis(x, BINS_IN_A_PROFILE)), x, y));
  }

  private Booked pair(Filler filler, String x, String y) {
    int xColumn = TupleColumn.indexOf(columns, x);
    int yColumn = TupleColumn.indexOf(columns, y);
    return new Booked(
        filler, ifScored(row -> filler.fill(row.real(xColumn), row.real(yColumn), 1)));
  }

  @Override
  public void add(Row row) {
    for (Booked one : booked.values()) {
      one.fill().accept(row);
    }
  }

  /** Adds the sums of other rows, which were booked alike. */
  public void add(List<Sums> sums) {
    Iterator<Sums> next = sums.iterator();
    booked.values().forEach(one -> one.filler().add(next.next()));
  }

  /** Returns the content of each histogram, once all rows have been added. */
  public List<Sums> sums() {
    return booked.values().stream().map(one -> one.filler().sums()).toList();
  }

  /** Returns a warning for each axis that was chosen for a column which no histogram shows. */
  public List<String> unusedAxes() {
    Set<Axis> used = Collections.newSetFromMap(new IdentityHashMap<>());
    booked.values().forEach(one -> used.addAll(one.filler().axes()));
    return binning.chosen().entrySet().stream()
        .filter(axis -> !used.contains(axis.getValue()))
        .map(
            axis ->
                Text.format(
                    "--bins has no effect on %s, which no histogram shows; add --versus %1$s",
                    axis.getKey()))
        .toList();
  }

  /** Returns the histograms as they are now. */
  public List<Histogram> histograms() {
    return booked.values().stream().map(one -> one.filler().histogram()).toList();
  }
}
