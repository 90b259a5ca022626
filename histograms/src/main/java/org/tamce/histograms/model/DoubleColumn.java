package org.tamce.histograms.model;

import java.util.List;
import java.util.Optional;

/** A column of doubles, or any numeric column that is read as doubles. */
public record DoubleColumn(int position) {
  /** Returns the column of a name, which must be there. */
  public static DoubleColumn named(List<TupleColumn> columns, String name) {
    return new DoubleColumn(TupleColumn.positionOf(columns, name));
  }

  /** Returns the column of a name, if it is there. */
  public static Optional<DoubleColumn> find(List<TupleColumn> columns, String name) {
    return TupleColumn.indexOf(columns, name) < 0
        ? Optional.empty()
        : Optional.of(named(columns, name));
  }

  /** Returns its cell in a row. */
  public double get(Row row) {
    return row.real(position);
  }

  /** Sets its cell in a row. */
  public void set(Row row, double value) {
    row.setReal(position, value);
  }
}
