package org.tamce.io.internal.table;

import static java.util.Collections.emptySortedMap;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.tamce.common.DataException;
import org.tamce.common.table.Column;
import org.tamce.common.table.ColumnNames;
import org.tamce.common.table.Numbers;
import org.tamce.common.table.Values;
import org.tamce.io.internal.event.SampleRates;
import org.tamce.io.internal.event.Trace;

/** Places the samples of graphs and histograms by their x axes, where an event's axes differ. */
final class TimeAxes {
  /** Nearer than this, in samples, two times are the same. */
  private static final double SAME_TIME = 0.01;

  /** For each column of samples, the points of its graphs or the two ends of its histograms. */
  private final List<List<Column>> columns;

  private final IntPredicate wantedChannel;
  private final Map<Column, Column.Cursor> cursors = new HashMap<>();

  private record TimeAxis(int count, IntToDoubleFunction time) {
    double start() {
      return time.applyAsDouble(0);
    }

    double step() {
      return (time.applyAsDouble(count - 1) - start()) / (count - 1);
    }

    boolean isLike(TimeAxis other) {
      return IntStream.range(0, Math.min(count, other.count))
          .allMatch(
              n ->
                  Math.abs(time.applyAsDouble(n) - other.time.applyAsDouble(n))
                      < SAME_TIME * step());
    }
  }

  TimeAxes(ColumnNames names, List<Column> samples, IntPredicate wantedChannel) {
    List<List<Column>> found = samples.stream().map(column -> axisOf(names, column)).toList();
    columns = found.contains(List.of()) ? List.of() : found;
    this.wantedChannel = wantedChannel;
  }

  private static List<Column> axisOf(ColumnNames names, Column samples) {
    Optional<Column> points = ObjectWaveforms.sibling(names, samples, "fX");
    if (points.isPresent() && points.get().depth() == samples.depth()) {
      return List.of(points.get());
    }
    List<Column> ends = new ArrayList<>();
    for (String end : List.of("fXaxis.fXmin", "fXaxis.fXmax")) {
      ObjectWaveforms.sibling(names, samples, end)
          .filter(column -> column.depth() == samples.depth() - 1)
          .ifPresent(ends::add);
    }
    return ends.size() == 2 ? ends : List.of();
  }

  /**
   * Returns an entry's traces, each at its time after the earliest.
   *
   * @param rows all of their samples, before any padding was cut off
   */
  List<Trace> place(List<Trace> traces, List<Numbers> rows, long entry) throws IOException {
    boolean several = !columns.isEmpty() && rows.size() > 1;
    SortedMap<Integer, TimeAxis> axes = several ? read(traces, rows, entry) : emptySortedMap();
    if (axes.isEmpty()) {
      return traces;
    }
    TimeAxis first = axes.values().iterator().next();
    if (axes.values().stream().allMatch(first::isLike)) {
      return traces;
    }
    double start = axes.values().stream().mapToDouble(TimeAxis::start).min().orElseThrow();
    List<Trace> placed = new ArrayList<>(traces);
    for (Map.Entry<Integer, TimeAxis> row : axes.entrySet()) {
      Trace trace = traces.get(row.getKey());
      TimeAxis axis = row.getValue();
      if (!SampleRates.agree(axis.step(), first.step())) {
        throw new DataException(
            "its channels have unequal sample rates (steps of "
                + (float) first.step()
                + " for channel "
                + traces.get(axes.firstKey()).channel()
                + " and "
                + (float) axis.step()
                + " for channel "
                + trace.channel()
                + "); pick those of one rate with --channels");
      }
      placed.set(row.getKey(), onGrid(trace, axis, start, first.step()));
    }
    return placed;
  }

  private static Trace onGrid(Trace trace, TimeAxis axis, double start, double step) {
    int whole = trace.startingAt((axis.start() - start) / step).start();
    double[] times =
        IntStream.range(0, trace.samples().count())
            .mapToDouble(n -> (axis.time().applyAsDouble(n) - start) / step - whole)
            .toArray();
    boolean even =
        IntStream.range(0, times.length).allMatch(n -> Math.abs(times[n] - n) < SAME_TIME);
    Trace.Clock clock = into -> System.arraycopy(times, 0, into, 0, times.length);
    return new Trace(trace.channel(), trace.samples(), even ? null : clock, whole);
  }

  /** Returns the axis of each wanted row; none at all if one of them does not rise. */
  private SortedMap<Integer, TimeAxis> read(List<Trace> traces, List<Numbers> rows, long entry)
      throws IOException {
    SortedMap<Integer, TimeAxis> axes = new TreeMap<>();
    List<List<Numbers>> ofAllRows = columns.size() == 1 ? read(columns.get(0), entry) : List.of();
    for (int row = 0; row < rows.size(); row++) {
      int count = rows.get(row).count();
      if (count >= 2 && wantedChannel.test(traces.get(row).channel())) {
        Optional<TimeAxis> axis =
            columns.size() == 1
                ? axis(ofAllRows, row, count)
                : axis(read(columns.get(row), entry), 0, count);
        if (axis.isEmpty() || !(axis.get().step() > 0 && Double.isFinite(axis.get().step()))) {
          return emptySortedMap();
        }
        axes.put(row, axis.get());
      }
    }
    return axes;
  }

  /** Returns each column's values, row by row. */
  private List<List<Numbers>> read(List<Column> axis, long entry) throws IOException {
    List<List<Numbers>> parts = new ArrayList<>();
    for (Column column : axis) {
      List<Numbers> rows = new ArrayList<>();
      collect(cursor(column).read(entry), axis.size() == 2, rows);
      parts.add(rows);
    }
    return parts;
  }

  private static Optional<TimeAxis> axis(List<List<Numbers>> parts, int row, int count) {
    if (parts.stream().anyMatch(part -> row >= part.size())) {
      return Optional.empty();
    }
    Numbers first = parts.get(0).get(row);
    if (parts.size() == 1) {
      return Optional.of(new TimeAxis(count, first::real)).filter(axis -> first.count() == count);
    }
    double width = (parts.get(1).get(row).real(0) - first.real(0)) / count;
    return Optional.of(new TimeAxis(count, bin -> first.real(0) + (bin + 0.5) * width));
  }

  private static void collect(Values values, boolean singly, List<Numbers> into) {
    if (values instanceof Values.Rows nested) {
      nested.items().forEach(item -> collect(item, singly, into));
    } else if (values instanceof Numbers run) {
      into.addAll(singly ? run.rows(run.count(), 1) : List.of(run));
    }
  }

  private Column.Cursor cursor(Column column) throws IOException {
    Column.Cursor cursor = cursors.get(column);
    if (cursor == null) {
      cursor = column.open();
      cursors.put(column, cursor);
    }
    return cursor;
  }
}
