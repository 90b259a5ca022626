package org.tamce.job;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tamce.analysis.Status;
import org.tamce.common.Problems;
import org.tamce.common.Text;
import org.tamce.histograms.model.Row;
import org.tamce.histograms.model.RowSink;
import org.tamce.histograms.model.TupleColumn;
import org.tamce.histograms.result.Columns;

/** One event's row of the ntuple. Immutable. */
public final class ResultRow {
  private final Map<String, Integer> positions;
  private final Row cells;

  private ResultRow(Map<String, Integer> positions, Row cells) {
    this.positions = positions;
    this.cells = cells;
  }

  static RowSink sink(List<TupleColumn> columns, Consumer<ResultRow> consumer) {
    Map<String, Integer> positions = new LinkedHashMap<>();
    columns.forEach(column -> positions.put(column.name(), positions.size()));
    return row -> consumer.accept(new ResultRow(positions, row.copy()));
  }

  /** Returns the index of the event's input. */
  public int file() {
    return (int) getLong(Columns.FILE);
  }

  /** Returns the event's position in that input. */
  public long entry() {
    return getLong(Columns.ENTRY);
  }

  /** Returns whether the event was scored, or why not. */
  public Status status() {
    long code = getLong(Columns.STATUS);
    return Arrays.stream(Status.values())
        .filter(status -> status.code() == code)
        .findAny()
        .orElseThrow();
  }

  /** Returns G; NaN unless the event was scored. */
  public double g() {
    return getDouble(Columns.G);
  }

  /** Returns Q; NaN unless the event was scored. */
  public double q() {
    return getDouble(Columns.Q);
  }

  /** Returns the names of the columns. */
  public List<String> columns() {
    return List.copyOf(positions.keySet());
  }

  /**
   * Returns the value of any column.
   *
   * @throws IllegalArgumentException if there is no such column
   */
  public double getDouble(String column) {
    return cells.real(position(column));
  }

  /**
   * Returns the exact value of a column of integers.
   *
   * @throws IllegalArgumentException if there is no such column, or it holds doubles
   */
  public long getLong(String column) {
    int position = position(column);
    if (cells.columns().get(position).type() == TupleColumn.Type.DOUBLE) {
      throw new IllegalArgumentException("the column " + column + " holds doubles; use getDouble");
    }
    return cells.bits(position);
  }

  private int position(String column) {
    Integer position = positions.get(column);
    if (position == null) {
      throw new IllegalArgumentException(
          "there is no column "
              + Problems.quote(column)
              + Text.suggestion(column, positions.keySet(), ""));
    }
    return position;
  }

  private long[] bits() {
    return IntStream.range(0, positions.size()).mapToLong(cells::bits).toArray();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ResultRow that
        && positions.equals(that.positions)
        && Arrays.equals(bits(), that.bits());
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(bits());
  }

  @Override
  public String toString() {
    StringBuilder text = new StringBuilder("ResultRow[");
    positions.forEach(
        (name, position) ->
            cells.appendTo(
                text.append(position > 0 ? ", " : "").append(name).append('='), position));
    return text.append(']').toString();
  }
}
