package org.tamce.histograms.internal.root;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.tamce.common.DataException;
import org.tamce.common.table.Column;
import org.tamce.common.table.ColumnDeclaration;
import org.tamce.common.table.NumberType;
import org.tamce.common.table.Numbers;
import org.tamce.common.table.Table;
import org.tamce.histograms.Heading;
import org.tamce.histograms.model.Row;
import org.tamce.histograms.model.RowSink;
import org.tamce.histograms.model.TupleColumn;
import org.tamce.rootio.write.RootWriter;
import org.tamce.rootio.write.TreeWriter;

/** An ntuple as a TTree of scalar branches. */
public final class RootTuple implements RowSink {
  private static final Map<TupleColumn.Type, NumberType> TYPES =
      Map.of(
          TupleColumn.Type.INT, NumberType.INT32,
          TupleColumn.Type.LONG, NumberType.INT64,
          TupleColumn.Type.UNSIGNED_LONG, NumberType.UINT64,
          TupleColumn.Type.DOUBLE, NumberType.FLOAT64);

  private final TreeWriter tree;

  /** Starts the tree. */
  public RootTuple(RootWriter file, Heading heading, List<TupleColumn> columns) {
    List<ColumnDeclaration> branches =
        columns.stream()
            .map(
                c ->
                    new ColumnDeclaration(c.name(), requireNonNull(TYPES.get(c.type())), List.of()))
            .toList();
    tree = new TreeWriter(file, heading.name(), heading.title(), branches);
  }

  @Override
  public void add(Row row) throws IOException {
    for (int column = 0; column < row.columns().size(); column++) {
      if (row.columns().get(column).type() == TupleColumn.Type.INT) {
        tree.entry(column).putInt((int) row.bits(column));
      } else {
        tree.entry(column).putLong(row.bits(column));
      }
    }
    tree.endEntry();
  }

  /** Writes the last baskets and the tree's own record. */
  public void finish() throws IOException {
    tree.finish();
  }

  /** Returns the columns of a stored tree. */
  public static List<TupleColumn> columns(Table table) throws DataException {
    List<TupleColumn> columns = new ArrayList<>();
    for (Column column : table.columns()) {
      TupleColumn.Type type =
          TYPES.keySet().stream()
              .filter(key -> TYPES.get(key) == column.type() && column.depth() == 0)
              .findAny()
              .orElseThrow(
                  () ->
                      new DataException(
                          "its branch " + column.path() + " is not one that a result has"));
      columns.add(new TupleColumn(column.path(), type));
    }
    return columns;
  }

  /** Reads every row of a stored tree. */
  public static void read(Table table, RowSink sink) throws IOException {
    Row row = new Row(columns(table));
    List<Column.Cursor> cursors = new ArrayList<>();
    for (Column column : table.columns()) {
      cursors.add(column.open());
    }
    for (long entry = 0; entry < table.entries(); entry++) {
      for (int column = 0; column < cursors.size(); column++) {
        Numbers cell = (Numbers) cursors.get(column).read(entry);
        if (cell.type().isFloating()) {
          row.setReal(column, cell.real(0));
        } else {
          row.setBits(column, cell.integer(0));
        }
      }
      sink.add(row);
    }
  }
}
