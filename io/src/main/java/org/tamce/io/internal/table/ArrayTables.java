package org.tamce.io.internal.table;

import static org.tamce.io.InputOptions.CHANNEL_ID;
import static org.tamce.io.InputOptions.EVENT_ID;
import static org.tamce.io.InputOptions.FRIEND;
import static org.tamce.io.InputOptions.SHAPE;
import static org.tamce.io.InputOptions.WAVEFORMS;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.tamce.analysis.Event;
import org.tamce.common.MismatchException;
import org.tamce.common.Notices;
import org.tamce.common.Text;
import org.tamce.common.table.Column;
import org.tamce.common.table.ColumnNames;
import org.tamce.common.table.NumberType;
import org.tamce.common.table.Numbers;
import org.tamce.common.table.Table;
import org.tamce.common.table.Values;
import org.tamce.io.SampleAxis;
import org.tamce.io.options.Selection;

/** Makes a table of the arrays of an {@link ArrayFormat}, whose first axes run over the entries. */
public final class ArrayTables {
  /** What a level of changing length counts as, when the largest array is sought. */
  private static final int USUAL_LENGTH = 100;

  private ArrayTables() {}

  /** Returns a table with as many entries as the waveforms have, or else the largest array. */
  public static Table of(
      String name, List<Column> arrays, List<Table.Other> unreadable, Selection options) {
    ColumnNames names = new ColumnNames(new Table(name, 0, arrays, unreadable));
    List<Column> waveforms = named(names, options.names(WAVEFORMS));
    Optional<Column> leading =
        waveforms.stream()
            .findFirst()
            .or(() -> arrays.stream().max(Comparator.comparingDouble(ArrayTables::size)));
    long entries = leading.map(Column::entries).orElse(0L);
    List<Column> ids = named(names, options.text(CHANNEL_ID).stream().toList());
    long rows = leading.filter(column -> column.depth() == 2).map(c -> c.shape().get(0)).orElse(0);
    List<Column> columns = new ArrayList<>();
    List<Table.Other> others = new ArrayList<>(unreadable);
    for (Column array : arrays) {
      if (ids.contains(array) && array.depth() == 0 && rows > 0 && array.entries() == rows) {
        columns.add(inEveryEntry(array, entries));
      } else if (array.entries() == entries || array.depth() > 0 || waveforms.contains(array)) {
        // A channel that is too short must be refused, and not be left out by a glob.
        columns.add(array);
      } else {
        String reason = "has %s, and not one for each of the %d entries";
        others.add(
            new Table.Other(
                array.path(), Text.format(reason, Text.count(array.entries(), "value"), entries)));
      }
    }
    return new Table(name, entries, columns, others);
  }

  /** A name that fits nothing may be a friend's, and is otherwise refused when it is read. */
  private static List<Column> named(ColumnNames names, List<String> given) {
    try {
      return ObjectWaveforms.find(names, given);
    } catch (MismatchException e) {
      return List.of();
    }
  }

  private static double size(Column array) {
    return array.shape().stream()
        .mapToDouble(length -> length == Column.VARIABLE ? USUAL_LENGTH : length)
        .reduce((double) array.entries(), (a, b) -> a * b);
  }

  /** Turns a list with one id for each channel into an array that every entry has. */
  private static Column inEveryEntry(Column list, long entries) {
    int count = (int) list.entries();
    Column.Opener opener =
        () -> {
          Column.Cursor cursor = list.opener().open();
          long[] ids = new long[count];
          for (int i = 0; i < count; i++) {
            ids[i] = EntryLoader.channel((Numbers) cursor.read(i), 0);
          }
          Numbers all = ChannelIds.numbers(ids);
          return entry -> all;
        };
    return new Column(list.path(), NumberType.INT64, List.of(count), entries, opener);
  }

  /**
   * Returns the table as it is read. A lone array of a few long rows is one event, as in a .npy
   * file, unless the options say that a row is an entry.
   */
  public static Table asEvents(Table table, Selection options, Notices notices) {
    if (table.columns().size() != 1
        || options.sampleAxis() != SampleAxis.LAST
        || Stream.of(SHAPE, CHANNEL_ID, EVENT_ID, FRIEND).anyMatch(options::has)) {
      return table;
    }
    Column array = table.columns().get(0);
    long rows = array.entries();
    int length = array.depth() == 1 ? array.shape().get(0) : 0;
    if (rows < 2
        || rows > Math.min(length, Event.MAX_CHANNELS)
        || rows * length > Event.MAX_SAMPLES) {
      return table;
    }
    notices.warning(
        array.path()
            + " has two axes, and is read as one event of channels by samples; if each row is an"
            + " event, give --shape CxS");
    Column.Opener opener =
        () -> {
          Column.Cursor cursor = array.opener().open();
          return entry -> {
            List<Numbers> all = new ArrayList<>();
            for (int row = 0; row < rows; row++) {
              all.add(((Numbers) cursor.read(row)).detach());
            }
            return new Values.Rows(all);
          };
        };
    Column event = new Column(array.path(), array.type(), List.of((int) rows, length), 1, opener);
    return new Table(table.name(), 1, List.of(event), table.others());
  }

  /** Returns the options with the waveforms, which are guessed unless they are given. */
  public static Selection complete(Table table, Selection given, Notices notices)
      throws IOException {
    Selection found = given.has(WAVEFORMS) ? given : TableOptions.guessed(table, given, notices);
    return TableOptions.checked(table, given, found, notices);
  }
}
