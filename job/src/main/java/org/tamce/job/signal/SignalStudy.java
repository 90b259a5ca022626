package org.tamce.job.signal;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tamce.analysis.Status;
import org.tamce.histograms.Axis;
import org.tamce.histograms.model.DataPoints;
import org.tamce.histograms.model.DoubleColumn;
import org.tamce.histograms.model.IntegerColumn;
import org.tamce.histograms.model.Row;
import org.tamce.histograms.model.RowSink;
import org.tamce.histograms.model.TupleColumn;
import org.tamce.histograms.result.Binning;
import org.tamce.histograms.result.Columns;
import org.tamce.histograms.result.RowWeight;
import org.tamce.histograms.result.SignalLabel;
import org.tamce.histograms.result.SignalLabel.EventClass;
import org.tamce.job.Separation;

/** Gathers the signal and the background from a result's rows, for each of its columns of G. */
public final class SignalStudy implements RowSink {
  private final String expression;
  private final SignalLabel label;
  private final IntegerColumn status;
  private final RowWeight weight;
  private final List<Score> scores = new ArrayList<>();
  private final List<Versus> versus = new ArrayList<>();
  private final Map<EventClass, Long> events = new EnumMap<>(EventClass.class);
  private final SignalSums sums = new SignalSums();
  private @Nullable List<Separation> separations;

  private record Score(String name, DoubleColumn g, ScoreTally tally) {}

  private record Versus(String name, DoubleColumn x, Axis axis) {}

  /** Starts with no rows. The binning must have a signal. */
  public SignalStudy(List<TupleColumn> columns, Binning binning) {
    expression = binning.signal().orElseThrow();
    label = new SignalLabel(columns, expression);
    status = IntegerColumn.named(columns, Columns.STATUS);
    weight = new RowWeight(columns);
    for (String suffix : Columns.suffixes(columns)) {
      String name = Columns.G + suffix;
      scores.add(new Score(name, DoubleColumn.named(columns, name), sums.of(name)));
    }
    for (String name : binning.versus()) {
      versus.add(new Versus(name, DoubleColumn.named(columns, name), binning.profileAxis(name)));
    }
  }

  @Override
  public void add(Row row) {
    double w = weight.of(row);
    if (status.get(row) == Status.DAMAGED.code()
        || status.get(row) == Status.CUT.code()
        || !Double.isFinite(w)) {
      return;
    }
    separations = null;
    EventClass found = label.of(row);
    events.merge(found, 1L, Long::sum);
    for (Score score : scores) {
      int level = Thresholds.level(score.g().get(row));
      if (found == EventClass.BACKGROUND) {
        score.tally().background().add(level, w);
      } else if (found == EventClass.SIGNAL) {
        score.tally().signal().add(level, w);
        for (Versus column : versus) {
          double x = column.x().get(row);
          int bin = Double.isNaN(x) ? Axis.UNDERFLOW : column.axis().index(x);
          if (column.axis().contains(bin)) {
            score.tally().signalIn(column.name(), bin).add(level, w);
          }
        }
      }
    }
  }

  /** Adds the sums of other rows, which count in the {@link #graphs} and not in the summary. */
  public void add(SignalSums other) {
    separations = null;
    sums.add(other);
  }

  /** Returns the sums, once all rows have been added. */
  public SignalSums sums() {
    return sums;
  }

  /** Returns what each column of G gives, with the plain one first; nothing if a class is empty. */
  public List<Separation> separations() {
    if (separations == null) {
      Map<String, Axis> axes = new LinkedHashMap<>();
      versus.forEach(column -> axes.put(column.name(), column.axis()));
      separations =
          scores.stream()
              .filter(score -> ScoreTally.hasWeight(score.tally().signal()))
              .filter(score -> ScoreTally.hasWeight(score.tally().background()))
              .map(score -> score.tally().separation(score.name(), axes))
              .toList();
    }
    return separations;
  }

  /** Returns the separations as they are stored. */
  public List<DataPoints> graphs() {
    return separations().stream().flatMap(one -> SignalGraphs.of(one).stream()).toList();
  }

  /** Returns the lines of the summary. */
  public List<List<String>> lines() {
    return new SignalText(this).lines();
  }

  /** Returns what makes the numbers doubtful, or why there are none. */
  public List<String> warnings() {
    return new SignalText(this).warnings();
  }

  String expression() {
    return expression;
  }

  boolean isWeighted() {
    return weight.isGiven();
  }

  long events(EventClass of) {
    return events.getOrDefault(of, 0L);
  }

  /** Returns the names of the columns of G. */
  List<String> columns() {
    return scores.stream().map(Score::name).toList();
  }
}
