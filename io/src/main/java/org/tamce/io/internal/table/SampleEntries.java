package org.tamce.io.internal.table;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.LongStream;
import org.tamce.common.DataException;
import org.tamce.common.MismatchException;
import org.tamce.common.table.Column;
import org.tamce.common.table.ColumnNames;
import org.tamce.common.table.NumberType;
import org.tamce.common.table.Numbers;
import org.tamce.common.table.Table;
import org.tamce.common.table.Values;
import org.tamce.io.InputOptions;
import org.tamce.io.internal.event.EventLimits;
import org.tamce.io.options.Selection;
import org.tamce.option.Option;

/** Makes a table with an entry for each event out of one with an entry for each sample. */
final class SampleEntries {
  private final Optional<Column> channel;

  /** The first entry of each event, and the end of the last. */
  private final long[] starts;

  /**
   * Finds the events: a new one starts where the event number changes or the time steps back.
   *
   * @param channel says whose sample an entry holds, if it holds only one
   */
  SampleEntries(
      long entries, Optional<Column> event, Optional<Column> time, Optional<Column> channel)
      throws IOException {
    this.channel = channel;
    LongStream.Builder found = LongStream.builder();
    Optional<Column> key = event.or(() -> time);
    if (key.isPresent()) {
      Column.Cursor cursor = key.get().open();
      double lastReal = Double.NaN;
      long lastInteger = 0;
      for (long entry = 0; entry < entries; entry++) {
        Numbers value = (Numbers) cursor.read(entry);
        boolean changed = value.integer(0) != lastInteger || value.real(0) != lastReal;
        if (entry == 0 || (event.isPresent() ? changed : value.real(0) < lastReal)) {
          found.add(entry);
        }
        lastReal = value.real(0);
        lastInteger = value.integer(0);
      }
    } else if (entries > 0) {
      found.add(0);
    }
    starts = found.add(entries).build().toArray();
  }

  /** Returns the events: samples, mask and truth as arrays, and other scalars as they start. */
  static Table events(Table table, Selection selection) throws IOException {
    ColumnNames names = new ColumnNames(table);
    Optional<Column> event = ColumnMapping.find(names, selection, InputOptions.EVENT_ID);
    Optional<Column> time = ColumnMapping.find(names, selection, InputOptions.TIME);
    Optional<Column> channel = ColumnMapping.find(names, selection, InputOptions.CHANNEL_ID);
    if (selection.has(InputOptions.BOARD_ID)
        || selection.has(InputOptions.SHAPE)
        || (time.isPresent() && (event.isPresent() || channel.isPresent()))) {
      throw new MismatchException(
          "--sample-axis entry takes --event-id and --channel-id, or else --time; it takes neither"
              + " --board-id nor --shape");
    }
    Set<Column> samples = new HashSet<>();
    for (Option<List<String>> option :
        List.of(InputOptions.WAVEFORMS, InputOptions.MASK, InputOptions.TRUTH)) {
      samples.addAll(names.findAll(selection.names(option)));
    }
    List<Column> used = new ArrayList<>(samples);
    for (Optional<Column> key : List.of(event, time, channel)) {
      if (key.isPresent()) {
        used.add(
            ColumnMapping.scalar(key.get(), "with --sample-axis entry, an event, time or channel"));
      }
    }
    long entries = table.entries() == 0 ? used.get(0).entries() : table.entries();
    ColumnMapping.checkEntries(used, entries);
    SampleEntries events = new SampleEntries(entries, event, time, channel);
    List<Column> columns = new ArrayList<>();
    for (Column column : table.columns()) {
      if (samples.contains(column)) {
        columns.add(events.waveforms(column));
      } else if (channel.isPresent() && column.equals(channel.get())) {
        columns.add(events.channels(column));
      } else if (column.entries() == entries) {
        columns.add(events.firstValues(column));
      }
    }
    return new Table(table.name(), events.count(), columns, table.others());
  }

  long count() {
    return starts.length - 1L;
  }

  private Column firstValues(Column column) {
    return new Column(
        column.path(),
        column.type(),
        column.shape(),
        count(),
        () -> {
          Column.Cursor cursor = column.opener().open();
          return event -> cursor.read(starts[(int) event]);
        });
  }

  private Column channels(Column column) {
    return new Column(
        column.path(),
        NumberType.INT64,
        List.of(Column.VARIABLE),
        count(),
        () -> {
          Column.Cursor cursor = column.opener().open();
          return event -> {
            Set<Integer> ids = new LinkedHashSet<>();
            for (long entry = starts[(int) event]; entry < starts[(int) event + 1]; entry++) {
              ids.add(EntryLoader.channel((Numbers) cursor.read(entry), 0));
              EventLimits.checkShape(ids.size(), 0);
            }
            return ChannelIds.numbers(ids.stream().mapToLong(id -> id).toArray());
          };
        });
  }

  /** Returns the samples of a scalar, or of an array with a number for each channel. */
  Column waveforms(Column column) throws MismatchException {
    if (column.depth() > (channel.isPresent() ? 0 : 1)) {
      throw new MismatchException(
          "with --sample-axis entry, a branch holds one sample, or without --channel-id one for"
              + " each channel, but "
              + column.path()
              + " is "
              + column.declaration());
    }
    List<Integer> shape = new ArrayList<>(column.shape());
    channel.ifPresent(ids -> shape.add(Column.VARIABLE));
    shape.add(Column.VARIABLE);
    return new Column(
        column.path(),
        column.type(),
        List.copyOf(shape),
        count(),
        () -> {
          Column.Cursor values = column.opener().open();
          Optional<Column.Cursor> ids =
              channel.isPresent() ? Optional.of(channel.get().open()) : Optional.empty();
          return event -> {
            List<Numbers> rows = rows(column.type(), values, ids, (int) event);
            return shape.size() == 1 ? rows.get(0) : new Values.Rows(rows);
          };
        });
  }

  private List<Numbers> rows(
      NumberType type, Column.Cursor values, Optional<Column.Cursor> ids, int event)
      throws IOException {
    Map<Integer, ByteArrayOutputStream> rows = new LinkedHashMap<>();
    byte[] sample = new byte[type.size()];
    ByteOrder order = ByteOrder.BIG_ENDIAN;
    for (long entry = starts[event]; entry < starts[event + 1]; entry++) {
      int first = ids.isPresent() ? EntryLoader.channel((Numbers) ids.get().read(entry), 0) : 0;
      Numbers numbers = (Numbers) values.read(entry);
      if (ids.isEmpty() && entry > starts[event] && numbers.count() != rows.size()) {
        throw new DataException("the number of channels changes at entry " + entry);
      }
      order = numbers.bytes().order();
      for (int k = 0; k < numbers.count(); k++) {
        ByteArrayOutputStream row =
            rows.computeIfAbsent(first + k, id -> new ByteArrayOutputStream());
        EventLimits.checkShape(rows.size(), row.size() / sample.length + 1L);
        numbers.bytes().get(numbers.offset() + k * sample.length, sample);
        row.writeBytes(sample);
      }
    }
    List<Numbers> found = new ArrayList<>();
    for (ByteArrayOutputStream row : rows.values()) {
      found.add(Numbers.of(type, ByteBuffer.wrap(row.toByteArray()).order(order)));
    }
    return found;
  }
}
