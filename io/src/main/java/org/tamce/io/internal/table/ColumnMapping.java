package org.tamce.io.internal.table;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.tamce.common.DataException;
import org.tamce.common.Glob;
import org.tamce.common.MismatchException;
import org.tamce.common.Text;
import org.tamce.common.table.Column;
import org.tamce.common.table.ColumnNames;
import org.tamce.common.table.Table;
import org.tamce.io.InputOptions;
import org.tamce.io.SampleAxis;
import org.tamce.io.input.Field;
import org.tamce.io.internal.event.ComputedFields;
import org.tamce.io.options.Selection;
import org.tamce.option.Option;

/**
 * The columns of a table that the options name, checked for their shapes.
 *
 * @param fields the scalars to keep, and the true G if that is one
 */
public record ColumnMapping(
    ColumnNames names,
    Waveforms waveforms,
    Optional<Waveforms> mask,
    Optional<Waveforms> truth,
    List<Column> lengths,
    List<Column> ownDelays,
    Optional<Column> eventId,
    Optional<Column> channelId,
    Optional<Column> time,
    Map<String, Column> fields) {

  static ColumnMapping of(Table table, Selection selection) throws DataException {
    ColumnNames names = new ColumnNames(table);
    Waveforms waveforms =
        Waveforms.of(
            ordered(
                ObjectWaveforms.find(names, selection.names(InputOptions.WAVEFORMS)), selection),
            selection.shape());
    Map<String, Column> fields = new LinkedHashMap<>();
    for (String name : names.rejoin(selection.names(InputOptions.KEEP))) {
      List<Column> found = names.findAll(List.of(name));
      for (Column column : found) {
        fields.put(Glob.isPattern(name) ? names.shortName(column) : name, scalar(column, "--keep"));
      }
    }
    List<Column> truth = names.findAll(selection.names(InputOptions.TRUTH));
    if (truth.size() == 1 && truth.get(0).depth() == 0) {
      fields.put(TableEvents.TRUE_G, truth.get(0));
      truth = List.of();
    }
    fields.putAll(computed(table, names, waveforms, selection));
    Optional<Column> eventId = find(names, selection, InputOptions.EVENT_ID);
    Optional<Column> time = find(names, selection, InputOptions.TIME);
    for (Column column : Stream.concat(eventId.stream(), time.stream()).toList()) {
      scalar(column, "an event's number or time");
    }
    return new ColumnMapping(
        names,
        waveforms,
        companion(ordered(names.findAll(selection.names(InputOptions.MASK)), selection), waveforms),
        companion(ordered(truth, selection), waveforms),
        names.findAll(selection.names(InputOptions.LENGTH)),
        OwnDelays.find(names, selection, waveforms),
        eventId,
        channelIds(names, waveforms, selection),
        time,
        fields);
  }

  private static Map<String, Column> computed(
      Table table, ColumnNames names, Waveforms waveforms, Selection selection)
      throws MismatchException {
    long entries = entriesOf(table, waveforms);
    return ComputedFields.of(
        selection,
        name -> {
          Column column = names.find(name);
          if (column.entries() != entries) {
            throw new MismatchException(unmatched(column, entries));
          }
          return column;
        },
        entries);
  }

  private static Optional<Column> channelIds(
      ColumnNames names, Waveforms waveforms, Selection selection) throws DataException {
    Optional<Column> channel = find(names, selection, InputOptions.CHANNEL_ID);
    Optional<Column> board = find(names, selection, InputOptions.BOARD_ID);
    return channel.isEmpty() && board.isEmpty() && selection.sampleAxis() == SampleAxis.LAST
        ? ObjectWaveforms.channelIds(names, waveforms)
        : ChannelIds.of(waveforms, channel, board);
  }

  /** Puts the samples of each column on its last level. */
  private static List<Column> ordered(List<Column> columns, Selection selection)
      throws MismatchException {
    List<Column> ordered = new ArrayList<>();
    for (Column column : columns) {
      boolean first = selection.sampleAxis() == SampleAxis.FIRST;
      ordered.add(first ? SampleMajor.reordered(column, selection.shape()) : column);
    }
    return ordered;
  }

  static Optional<Column> find(ColumnNames names, Selection selection, Option<String> option)
      throws MismatchException {
    Optional<String> name = selection.text(option);
    return name.isPresent() ? Optional.of(names.find(name.get())) : Optional.empty();
  }

  /** Refuses a column that is no scalar. */
  public static Column scalar(Column column, String use) throws MismatchException {
    if (column.depth() > 0) {
      throw new MismatchException(
          use + " needs a scalar, but the branch " + column.path() + " is " + column.declaration());
    }
    return column;
  }

  private static Optional<Waveforms> companion(List<Column> columns, Waveforms waveforms)
      throws DataException {
    if (columns.isEmpty()) {
      return Optional.empty();
    }
    boolean flat = columns.size() == 1 && columns.get(0).depth() == 1;
    Waveforms companion = Waveforms.of(columns, waveforms.flat().filter(shape -> flat));
    if (differ(companion.rowCount(), waveforms.rowCount())
        || differ(companion.length(), waveforms.length())) {
      throw new MismatchException(
          "the branch "
              + columns.get(0).path()
              + " is "
              + columns.get(0).declaration()
              + ", which is not the shape of the waveforms, "
              + waveforms.columns().get(0).declaration());
    }
    return Optional.of(companion);
  }

  private static boolean differ(long one, long other) {
    return one != other && one != Column.VARIABLE && other != Column.VARIABLE;
  }

  List<Field> fieldTypes() {
    return fields.entrySet().stream().map(f -> new Field(f.getKey(), f.getValue().type())).toList();
  }

  /** Returns the number of entries, which every column in use must have. */
  long entries(Table table) throws DataException {
    List<Column> used = new ArrayList<>(fields.values());
    used.addAll(lengths);
    used.addAll(ownDelays);
    Stream.of(Optional.of(waveforms), mask, truth)
        .flatMap(Optional::stream)
        .forEach(group -> used.addAll(group.columns()));
    Stream.of(eventId, channelId, time).flatMap(Optional::stream).forEach(used::add);
    long entries = entriesOf(table, waveforms);
    checkEntries(used, entries);
    return entries;
  }

  /** A tree whose branches were filled one by one has not counted its own entries. */
  private static long entriesOf(Table table, Waveforms waveforms) {
    return table.entries() == 0 ? waveforms.columns().get(0).entries() : table.entries();
  }

  /** Refuses a column with another number of entries. */
  public static void checkEntries(List<Column> used, long entries) throws DataException {
    for (Column column : used) {
      if (column.entries() != entries) {
        throw new DataException(unmatched(column, entries));
      }
    }
  }

  private static String unmatched(Column column, long entries) {
    return Text.format(
        "the branch %s has %d entries and not %d, so its values cannot be matched to events",
        column.path(), column.entries(), entries);
  }
}
