package org.tamce.io.internal.table;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.tamce.common.DataException;
import org.tamce.common.table.Column;
import org.tamce.common.table.ColumnNames;
import org.tamce.common.table.NumberType;
import org.tamce.common.table.Numbers;
import org.tamce.common.table.Table;
import org.tamce.io.InputOptions;
import org.tamce.io.internal.event.EventLimits;
import org.tamce.io.options.Selection;
import org.tamce.option.Option;

/**
 * A table of hits, made from one in which an entry holds all the channels of one board.
 *
 * @param selection the options that read the hits
 */
record BoardEntries(Table table, Selection selection) {
  private static final String CHANNEL = "board channel";
  private static final int ENTRIES_LOOKED_AT = 1000;

  /** Returns whether some options mean such a table. */
  static boolean areMeant(Table table, Selection selection) throws DataException {
    return !selection.has(InputOptions.CHANNEL_ID)
        && ColumnMapping.find(new ColumnNames(table), selection, InputOptions.BOARD_ID)
            .filter(board -> board.depth() == 0)
            .isPresent();
  }

  static BoardEntries of(Table table, Selection selection) throws IOException {
    Selection ofOneBoard = selection.without(InputOptions.BOARD_ID);
    ColumnMapping mapping = ColumnMapping.of(table, ofOneBoard);
    long entries = mapping.entries(table);
    List<Integer> channels = channels(mapping, entries);
    int rows = channels.size();
    List<Column> columns = new ArrayList<>();
    for (Column column : table.columns()) {
      if (column.depth() == 0) {
        columns.add(repeated(column, rows));
      }
    }
    Map<Option<?>, Waveforms> arrays = new HashMap<>();
    arrays.put(InputOptions.WAVEFORMS, mapping.waveforms());
    mapping.mask().ifPresent(mask -> arrays.put(InputOptions.MASK, mask));
    mapping.truth().ifPresent(truth -> arrays.put(InputOptions.TRUTH, truth));
    Map<Option<?>, String> options = new HashMap<>(Map.of(InputOptions.CHANNEL_ID, CHANNEL));
    arrays.forEach(
        (option, array) -> {
          options.put(option, "board " + option.name());
          columns.add(rowsAsEntries("board " + option.name(), array, entries, rows));
        });
    columns.add(
        new Column(
            CHANNEL,
            NumberType.INT64,
            List.of(),
            entries * rows,
            () -> hit -> Numbers.of(channels.get((int) (hit % rows)))));
    return new BoardEntries(
        new Table(table.name(), entries * rows, columns, table.others()),
        Selection.parse(options)
            .orElse(selection.without(InputOptions.SHAPE).without(InputOptions.SAMPLE_AXIS)));
  }

  private static List<Integer> channels(ColumnMapping mapping, long entries) throws IOException {
    Waveforms waveforms = mapping.waveforms();
    long rows = waveforms.rowCount();
    if (rows == Column.VARIABLE) {
      Waveforms.WaveformCursor cursor = waveforms.open(row -> true);
      for (long entry = 0; entry < Math.min(entries, ENTRIES_LOOKED_AT); entry++) {
        rows = Math.max(rows, cursor.rows(entry).size());
      }
    }
    EventLimits.checkShape(Math.max(1, rows), 0);
    ColumnNames names = mapping.names();
    List<Integer> positions = IntStream.range(0, (int) Math.max(1, rows)).boxed().toList();
    return waveforms.numbersInNames(names).orElse(positions);
  }

  private static Column repeated(Column scalar, int rows) {
    return new Column(
        scalar.path(),
        scalar.type(),
        List.of(),
        scalar.entries() * rows,
        () -> {
          Column.Cursor cursor = scalar.opener().open();
          return hit -> cursor.read(hit / rows);
        });
  }

  private static Column rowsAsEntries(String name, Waveforms array, long entries, int rows) {
    NumberType type = array.columns().get(0).type();
    return new Column(
        name,
        type,
        List.of(Column.VARIABLE),
        entries * rows,
        () -> new RowCursor(array.open(row -> true), rows, type));
  }

  /** Reads each entry once for all of its rows. */
  private static final class RowCursor implements Column.Cursor {
    private final Waveforms.WaveformCursor entries;
    private final int rows;
    private final Numbers empty;
    private List<Numbers> current = List.of();
    private long entry = -1;

    RowCursor(Waveforms.WaveformCursor entries, int rows, NumberType type) {
      this.entries = entries;
      this.rows = rows;
      empty = Numbers.of(type, ByteBuffer.allocate(0));
    }

    @Override
    public Numbers read(long hit) throws IOException {
      if (hit / rows != entry) {
        entry = -1;
        current = entries.rows(hit / rows);
        entry = hit / rows;
      }
      if (current.size() > rows) {
        throw new DataException(
            "entry " + entry + " has more channels than the " + rows + " of the first boards");
      }
      return hit % rows < current.size() ? current.get((int) (hit % rows)) : empty;
    }
  }
}
