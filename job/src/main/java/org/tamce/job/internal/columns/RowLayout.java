package org.tamce.job.internal.columns;

import java.util.ArrayList;
import java.util.List;
import org.tamce.histograms.model.DoubleColumn;
import org.tamce.histograms.model.IntegerColumn;
import org.tamce.histograms.model.TupleColumn;

/** The columns of a table, in the order in which they are added. */
public final class RowLayout {
  private final List<TupleColumn> columns = new ArrayList<>();

  /** Adds a column of doubles. */
  public DoubleColumn addDouble(String name) {
    return addDouble(new TupleColumn(name, TupleColumn.Type.DOUBLE));
  }

  DoubleColumn addDouble(TupleColumn column) {
    return new DoubleColumn(add(column));
  }

  /** Adds a column of 32-bit integers. */
  public IntegerColumn addInt(String name) {
    return addInt(new TupleColumn(name, TupleColumn.Type.INT));
  }

  IntegerColumn addInt(TupleColumn column) {
    return new IntegerColumn(add(column));
  }

  IntegerColumn addLong(String name) {
    return new IntegerColumn(add(new TupleColumn(name, TupleColumn.Type.LONG)));
  }

  IntegerColumn addUnsignedLong(String name) {
    return new IntegerColumn(add(new TupleColumn(name, TupleColumn.Type.UNSIGNED_LONG)));
  }

  private int add(TupleColumn column) {
    columns.add(column);
    return columns.size() - 1;
  }

  boolean has(String name) {
    return TupleColumn.indexOf(columns, name) >= 0;
  }

  /** Returns the columns so far. */
  public List<TupleColumn> columns() {
    return List.copyOf(columns);
  }
}
