package org.tamce.histograms.result;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.tamce.common.Text;
import org.tamce.histograms.Axis;
import org.tamce.histograms.Heading;
import org.tamce.histograms.Histogram;
import org.tamce.histograms.Histogram.Kind;
import org.tamce.histograms.model.DoubleColumn;
import org.tamce.histograms.model.Headings;
import org.tamce.histograms.model.HistogramFiller;
import org.tamce.histograms.model.HistogramSums;
import org.tamce.histograms.model.IntegerColumn;
import org.tamce.histograms.model.Row;
import org.tamce.histograms.model.RowSink;
import org.tamce.histograms.model.TupleColumn;
import org.tamce.histograms.result.SignalLabel.EventClass;

/**
 * The histograms of a result. Each is a function of the ntuple's rows alone, so a merge or a report
 * that fills them again gets the same to the last bit.
 */
public final class Booking implements RowSink {
  private static final int BINS_IN_TWO_DIMENSIONS = 50;

  private final List<TupleColumn> columns;
  private final Binning binning;
  private final Map<String, FillRule> booked = new LinkedHashMap<>();
  private final IntegerColumn status;
  private final RowWeight weight;

  /**
   * Books the histograms for an ntuple's columns.
   *
   * @throws IllegalArgumentException if the binning names a column that there is not
   */
  public Booking(List<TupleColumn> columns, Binning binning) {
    binning.check(columns);
    this.columns = columns;
    this.binning = binning;
    weight = new RowWeight(columns);
    status = IntegerColumn.named(columns, Columns.STATUS);
    boolean truth = TupleColumn.indexOf(columns, Columns.BIAS) >= 0;
    count(Columns.G, "Coherence");
    count(Columns.Q, "Support");
    map("G_vs_Q", "Coherence against support", Columns.Q);
    count(Columns.PEAK, "Position of the peak");
    count(Columns.LIVE, "Fraction of samples observed");
    count(Columns.STATUS, "Status");
    if (columns.contains(Columns.OWN_FAILED_CUT)) {
      count(Columns.FAILED_CUT, "Events removed by each term of the cut");
    }
    if (truth) {
      count(Columns.BIAS, "Signed bias");
      map("G_vs_truth", "Coherence against truth", Columns.G_TRUTH);
      profile(Columns.BIAS, Columns.Q);
    }
    List<String> byMethod = new ArrayList<>(List.of(Columns.G, Columns.Q));
    if (truth) {
      byMethod.add(Columns.BIAS);
    }

    if (columns.contains(Columns.OWN_P_VALUE)) {
      count(Columns.P_VALUE, "Probability that uncorrelated channels reach this G");
      byMethod.add(Columns.P_VALUE);
    }
    if (columns.contains(Columns.OWN_FIXED_ERROR)) {
      count(Columns.FIXED_ERROR, "Error of the fixed-point model");
    }
    for (String method : Columns.methods(columns)) {
      for (String column : byMethod) {
        String name = Columns.ofMethod(column, method);
        Heading heading =
            Headings.of(
                name, Columns.label(column) + ", by " + method, Columns.label(column), "Events");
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
    Columns.groups(columns).forEach(group -> bookGroup(group, byMethod));
    binning.signal().ifPresent(expression -> bookClasses(expression, truth));
    HealthColumns health = HealthColumns.among(columns);
    if (health.size() > 0) {
      bookHealth(new HealthBooking(health, columns));
    }
  }

  /** Books a group's copy of each count and profile; the group's own status says what is filled. */
  private void bookGroup(String group, List<String> byMethod) {
    IntegerColumn own = IntegerColumn.named(columns, Columns.ofGroup(Columns.STATUS, group));
    for (String column : byMethod) {
      String name = Columns.ofGroup(column, group);
      booked.put(name, groupCounter(column, name, group));
      for (String method : Columns.methods(columns)) {
        String ofMethod = Columns.ofMethod(name, method);
        booked.put(ofMethod, groupCounter(column, ofMethod, group + ", by " + method));
      }
    }
    for (String column : List.of(Columns.PEAK, Columns.STATUS)) {
      String name = Columns.ofGroup(column, group);
      FillRule rule = groupCounter(column, name, group);
      booked.put(name, column.equals(Columns.PEAK) ? rule.onlyIf(row -> own.get(row) == 0) : rule);
    }
    for (String x : binning.versus()) {
      for (String y :
          byMethod.contains(Columns.BIAS) ? List.of(Columns.G, Columns.BIAS) : List.of(Columns.G)) {
        profile(Columns.ofGroup(y, group), x, own);
      }
    }
  }

  private FillRule groupCounter(String column, String name, String whose) {
    String label = Columns.label(column);
    return counter(
        Headings.of(name, label + ", group " + whose, label, "Events"),
        binning.chosen().getOrDefault(name, binning.axis(column)),
        true);
  }

  /** Books the signal's and the background's copy of each count of G, Q and the bias. */
  private void bookClasses(String expression, boolean truth) {
    SignalLabel label = new SignalLabel(columns, expression);
    for (String suffix : Columns.suffixes(columns)) {
      for (String plain :
          truth ? List.of(Columns.G, Columns.Q, Columns.BIAS) : List.of(Columns.G, Columns.Q)) {
        String column = plain + suffix;
        Axis axis = binning.chosen().getOrDefault(column, binning.axis(plain));
        for (EventClass of : List.of(EventClass.SIGNAL, EventClass.BACKGROUND)) {
          Heading heading =
              Headings.of(
                  of.histogram(column), column + " of the " + of, Columns.label(plain), "Events");
          booked.put(
              heading.name(), counter(heading, column, axis).onlyIf(row -> label.of(row) == of));
        }
      }
    }
  }

  private void bookHealth(HealthBooking health) {
    List<FillRule> all =
        new ArrayList<>(
            List.of(
                health.pairs(),
                health.byChannel(HealthColumns.Quantity.LIVE, "Fraction of samples observed"),
                health.byChannel(HealthColumns.Quantity.SATURATED, "Fraction of samples saturated"),
                health.byChannel(
                    HealthColumns.Quantity.COHERENCE, "Mean R with the other channels"),
                health.delaysAlong(
                    Columns.ENTRY,
                    binning.chosen().getOrDefault(Columns.ENTRY, HealthBooking.anyEntry()))));
    for (String column : binning.versus()) {
      all.add(health.delaysAlong(column, binning.profileAxis(column)));
    }
    all.forEach(one -> booked.putIfAbsent(one.filler().heading().name(), one));
  }

  private void count(String column, String title) {
    boolean everyEvent = List.of(Columns.STATUS, Columns.LIVE, Columns.FAILED_CUT).contains(column);
    booked.put(
        column,
        counter(
            Headings.of(column, title, Columns.label(column), "Events"),
            binning.axis(column),
            everyEvent));
  }

  /** Counts the column that the histogram is named after. */
  private FillRule counter(Heading heading, Axis axis, boolean everyEvent) {
    FillRule rule = counter(heading, heading.name(), axis);
    return everyEvent ? rule : rule.onlyIf(row -> status.get(row) == 0);
  }

  private FillRule counter(Heading heading, String column, Axis axis) {
    HistogramFiller filler = new HistogramFiller(Kind.ONE_DIMENSION, heading, axis);
    DoubleColumn x = DoubleColumn.named(columns, column);
    return new FillRule(filler, row -> filler.fill(x.get(row), 0, weight.of(row)));
  }

  private void map(String name, String title, String x) {
    HistogramFiller filler =
        new HistogramFiller(
            Kind.TWO_DIMENSIONS,
            Headings.of(name, title, Columns.label(x), Columns.label(Columns.G)),
            binning.coarseAxis(x, BINS_IN_TWO_DIMENSIONS),
            binning.coarseAxis(Columns.G, BINS_IN_TWO_DIMENSIONS));
    booked.put(name, pair(filler, x, Columns.G, status));
  }

  private void profile(String y, String x) {
    profile(y, x, status);
  }

  private void profile(String y, String x, IntegerColumn scored) {
    String name = y + "_vs_" + x;
    // G against Q is already a map, which keeps its name.
    String free = booked.containsKey(name) && y.equals(Columns.G) ? name + "_profile" : name;
    Heading heading =
        Headings.of(free, "Mean " + y + " against " + x, Columns.label(x), Columns.label(y));
    booked.putIfAbsent(
        free,
        pair(new HistogramFiller(Kind.PROFILE, heading, binning.profileAxis(x)), x, y, scored));
  }

  private FillRule pair(HistogramFiller filler, String x, String y, IntegerColumn scored) {
    DoubleColumn xColumn = DoubleColumn.named(columns, x);
    DoubleColumn yColumn = DoubleColumn.named(columns, y);
    return new FillRule(
            filler, row -> filler.fill(xColumn.get(row), yColumn.get(row), weight.of(row)))
        .onlyIf(row -> scored.get(row) == 0);
  }

  @Override
  public void add(Row row) {
    for (FillRule one : booked.values()) {
      one.fill().accept(row);
    }
  }

  /** Adds the sums of other rows, which were booked alike. */
  public void add(List<HistogramSums> sums) {
    Iterator<HistogramSums> next = sums.iterator();
    booked.values().forEach(one -> one.filler().add(next.next()));
  }

  /** Returns the content of each histogram, once all rows have been added. */
  public List<HistogramSums> sums() {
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
