package org.tamce.io.internal.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.tamce.common.DataException;
import org.tamce.common.table.Column;
import org.tamce.common.table.Numbers;
import org.tamce.common.table.Values;

/** Reads the branches of {@code --length}, which count the valid samples of padded records. */
final class ValidLengths {
  private final List<Column> columns;
  private final List<Column.Cursor> cursors = new ArrayList<>();

  ValidLengths(List<Column> columns) throws IOException {
    this.columns = columns;
    for (Column column : columns) {
      cursors.add(column.open());
    }
  }

  /** Returns the count for each of an entry's rows; none if there is no such branch. */
  List<Integer> of(long entry, List<Numbers> rows) throws IOException {
    if (columns.isEmpty() || rows.isEmpty()) {
      return List.of();
    }
    List<Long> counts = new ArrayList<>();
    for (Column.Cursor cursor : cursors) {
      collect(cursor.read(entry), counts);
    }
    if (counts.size() != 1 && counts.size() != rows.size()) {
      throw refusal(
          entry,
          "has " + counts.size() + " numbers for " + rows.size() + " channels",
          "it needs one for the event, or one for each channel");
    }
    int longest = rows.stream().mapToInt(Numbers::count).max().orElseThrow();
    for (int row = 0; row < counts.size(); row++) {
      long count = counts.get(row);
      int stored = counts.size() == 1 ? longest : rows.get(row).count();
      // A channel that is absent, or was not selected, is empty whatever its count.
      if (stored > 0 && (count < 0 || count > stored)) {
        throw refusal(
            entry,
            "is " + count + ", and the waveform has " + stored + " samples",
            "it must count the valid samples of one channel");
      }
    }
    List<Integer> valid =
        counts.stream().map(count -> (int) Math.max(0, Math.min(count, longest))).toList();
    return valid.size() == 1 ? Collections.nCopies(rows.size(), valid.get(0)) : valid;
  }

  /** Cuts rows of waveforms, mask or truth to their counts. */
  static List<Numbers> cut(List<Numbers> rows, List<Integer> counts) {
    if (counts.size() != rows.size()) {
      return rows;
    }
    return IntStream.range(0, rows.size())
        .mapToObj(row -> rows.get(row).slice(0, Math.min(counts.get(row), rows.get(row).count())))
        .toList();
  }

  private static void collect(Values values, List<Long> counts) throws DataException {
    if (values instanceof Values.Rows nested) {
      for (Values item : nested.items()) {
        collect(item, counts);
      }
    } else {
      Numbers numbers = (Numbers) values;
      for (int i = 0; i < numbers.count(); i++) {
        counts.add(EntryLoader.wholeNumber(numbers, i, "the --length"));
      }
    }
  }

  private DataException refusal(long entry, String problem, String remedy) {
    return new DataException(
        "entry " + entry + ": --length " + columns.get(0).path() + " " + problem + "; " + remedy);
  }
}
