package org.tamce.io.internal.friend;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.tamce.common.DataException;
import org.tamce.common.MismatchException;
import org.tamce.common.table.Column;
import org.tamce.common.table.ColumnNames;
import org.tamce.common.table.Numbers;
import org.tamce.common.table.Table;

/** Reads the keys of a table's entries. */
final class KeyReader {
  private final List<Column.Cursor> cursors = new ArrayList<>();

  KeyReader(Table table, List<String> names) throws IOException {
    ColumnNames columns = new ColumnNames(table);
    for (String name : names) {
      Column column = columns.find(name);
      if (column.depth() > 0) {
        throw new MismatchException(
            "an index needs scalars, but " + column.path() + " is " + column.declaration());
      }
      cursors.add(column.open());
    }
  }

  int width() {
    return cursors.size();
  }

  /** Puts the key of an entry at a place in an array. */
  void read(long entry, long[] into, int offset) throws IOException {
    for (int i = 0; i < cursors.size(); i++) {
      into[offset + i] = whole((Numbers) cursors.get(i).read(entry));
    }
  }

  /** Reads a key, which a TNtuple can only store as a floating-point number. */
  static long whole(Numbers value) throws DataException {
    if (value.type().isFloating() && value.real(0) != (double) value.integer(0)) {
      throw new DataException("the key " + value.real(0) + " of an index is not a whole number");
    }
    return value.integer(0);
  }
}
