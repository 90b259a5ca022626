package org.tamce.histograms.model;

import java.util.List;

/** A column of integers. */
public record IntegerColumn(int position) {
  /** Returns the column of a name, which must be there. */
  public static IntegerColumn named(List<TupleColumn> columns, String name) {
    return new IntegerColumn(TupleColumn.positionOf(columns, name));
  }

  /** Returns its cell in a row. */
  public long get(Row row) {
    return row.bits(position);
  }

  /** Sets its cell in a row. */
  public void set(Row row, long value) {
    row.setBits(position, value);
  }
}
