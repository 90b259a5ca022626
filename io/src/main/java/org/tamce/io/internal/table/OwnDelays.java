package org.tamce.io.internal.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.tamce.common.MismatchException;
import org.tamce.common.Text;
import org.tamce.common.table.Column;
import org.tamce.common.table.ColumnNames;
import org.tamce.common.table.Numbers;
import org.tamce.io.InputOptions;
import org.tamce.io.internal.event.UnmatchedEntry;
import org.tamce.io.options.Selection;

/** Reads {@code --event-delays}: one number for each row of the waveforms, in their order. */
final class OwnDelays {
  private final List<Column.Cursor> cursors = new ArrayList<>();

  OwnDelays(List<Column> columns) throws IOException {
    for (Column column : columns) {
      cursors.add(column.open());
    }
  }

  /** Returns the columns that the option names, and refuses those of another shape. */
  static List<Column> find(ColumnNames names, Selection selection, Waveforms waveforms)
      throws MismatchException {
    List<Column> columns = names.findAll(selection.names(InputOptions.EVENT_DELAYS));
    long count = 0;
    boolean fixed = !columns.isEmpty() && waveforms.rowCount() != Column.VARIABLE;
    for (Column column : columns) {
      if (column.depth() > 1) {
        throw new MismatchException(
            "--event-delays needs one number for each channel, but the branch "
                + column.path()
                + " is "
                + column.declaration());
      }
      long size = column.depth() == 0 ? 1 : column.shape().get(0);
      fixed &= size != Column.VARIABLE;
      count += size;
    }
    if (fixed && count != waveforms.rowCount()) {
      throw new MismatchException(
          Text.format(
              "--event-delays has %s in an entry, and the waveforms have %s; it needs one for each,"
                  + " whatever --channels picks",
              Text.count(count, "number"), Text.count(waveforms.rowCount(), "channel")));
    }
    return columns;
  }

  /** Returns an entry's numbers by channel; none unless there is exactly one for each. */
  Map<Integer, Double> read(long entry, List<Integer> channels) throws IOException {
    if (cursors.isEmpty()) {
      return Map.of();
    }
    List<Double> values = new ArrayList<>();
    for (Column.Cursor cursor : cursors) {
      Optional<List<Numbers>> stored =
          UnmatchedEntry.orRows(() -> List.of((Numbers) cursor.read(entry)));
      for (Numbers numbers : stored.orElse(List.of())) {
        IntStream.range(0, numbers.count()).forEach(i -> values.add(numbers.real(i)));
      }
    }
    Map<Integer, Double> delays = new HashMap<>();
    for (int row = 0; row < values.size() && values.size() == channels.size(); row++) {
      delays.put(channels.get(row), values.get(row));
    }
    return delays;
  }
}
