package org.tamce.io.internal.friend;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.tamce.common.DataException;
import org.tamce.common.Glob;
import org.tamce.common.MismatchException;
import org.tamce.common.Text;
import org.tamce.common.expression.Expression;
import org.tamce.common.table.Column;
import org.tamce.common.table.ColumnNames;
import org.tamce.common.table.Numbers;
import org.tamce.io.InputOptions;
import org.tamce.io.input.Field;
import org.tamce.io.internal.event.ComputedFields;
import org.tamce.io.internal.event.Contents;
import org.tamce.io.internal.event.EventScalars;
import org.tamce.io.internal.event.RawEvent;
import org.tamce.io.internal.event.Trace;
import org.tamce.io.internal.event.UnmatchedEntry;
import org.tamce.io.internal.table.ColumnMapping;
import org.tamce.io.internal.table.JoinedTable;
import org.tamce.io.internal.table.TableEvents;
import org.tamce.io.internal.table.Waveforms;
import org.tamce.io.options.Selection;

/** Reads what friends give to the events of an input that is no table: scalars, mask and truth. */
final class FriendValues {
  private final List<Field> fields = new ArrayList<>();
  private final List<Column.Cursor> scalars = new ArrayList<>();
  private final List<Column.Cursor> mask;
  private final List<Column.Cursor> truth;
  private final List<Integer> channels;
  private final Selection selection;
  private final EventScalars ownScalars;

  FriendValues(JoinedTable friends, Contents own) throws IOException {
    ColumnNames names = new ColumnNames(friends.table());
    Selection given = friends.selection();
    channels = own.channels().stream().sorted().toList();
    List<String> kept = new ArrayList<>();
    for (String name : names.rejoin(given.names(InputOptions.KEEP))) {
      boolean isOwn = own.fields().stream().anyMatch(f -> f.name().matches(Glob.regex(name)));
      kept.addAll(isOwn ? List.of(name) : keep(names, name));
    }
    selection = given.with(InputOptions.KEEP, kept);
    List<Column> truths = names.findAll(given.names(InputOptions.TRUTH));
    boolean trueG = truths.size() == 1 && truths.get(0).depth() == 0;
    if (trueG) {
      addScalar(TableEvents.TRUE_G, truths.get(0));
    }
    ownScalars = new EventScalars(own.fields());
    Expression.Variables variables =
        name -> {
          Column column = ownScalars.columns().get(name);
          return column == null ? names.find(name) : column;
        };
    for (Map.Entry<String, Column> computed :
        ComputedFields.of(given, variables, own.events()).entrySet()) {
      addScalar(computed.getKey(), computed.getValue());
    }
    truth = openArrays(trueG ? List.of() : truths);
    mask = openArrays(names.findAll(given.names(InputOptions.MASK)));
  }

  private List<String> keep(ColumnNames names, String name) throws IOException {
    List<String> kept = new ArrayList<>();
    for (Column column : names.findAll(List.of(name))) {
      String field = Glob.isPattern(name) ? names.shortName(column) : name;
      addScalar(field, ColumnMapping.scalar(column, "--keep"));
      kept.add(field);
    }
    return kept;
  }

  private void addScalar(String name, Column column) throws IOException {
    fields.add(new Field(name, column.type()));
    scalars.add(column.open());
  }

  private List<Column.Cursor> openArrays(List<Column> columns) throws IOException {
    List<Column.Cursor> cursors = new ArrayList<>();
    for (Column column : columns) {
      int rows = column.depth() == 2 ? column.shape().get(0) : columns.size();
      if (column.depth() == 0
          || column.depth() > (columns.size() == 1 ? 2 : 1)
          || (rows != Column.VARIABLE && rows != channels.size())) {
        throw new MismatchException(
            Text.format(
                "the branch %s is %s; a mask or truth needs a row of samples for each of the %s",
                column.path(), column.declaration(), Text.count(channels.size(), "channel")));
      }
      cursors.add(column.open());
    }
    return cursors;
  }

  /** Returns the scalars that are added to each event's own. */
  List<Field> fields() {
    return fields;
  }

  /** Returns the options, with the name of its field in place of each glob for a friend's. */
  Selection selection() {
    return selection;
  }

  RawEvent addTo(RawEvent event, long entry) throws IOException {
    ownScalars.moveTo(event);
    List<Numbers> all = new ArrayList<>(event.fields());
    for (Column.Cursor scalar : scalars) {
      all.add((Numbers) scalar.read(entry));
    }
    return new RawEvent(
        event.id(),
        event.traces(),
        mask.isEmpty()
            ? event.mask()
            : traces(mask, event, entry).orElseGet(() -> UnmatchedEntry.mask(event.traces())),
        truth.isEmpty() ? event.truth() : traces(truth, event, entry).orElse(List.of()),
        all,
        null);
  }

  /** Gives each trace of an event the row of its channel, at the same times. */
  private Optional<List<Trace>> traces(List<Column.Cursor> cursors, RawEvent event, long entry)
      throws IOException {
    Optional<List<Numbers>> rows = UnmatchedEntry.orRows(() -> rows(cursors, entry));
    if (rows.isEmpty()) {
      return Optional.empty();
    }
    List<Trace> traces = new ArrayList<>();
    for (Trace trace : event.traces()) {
      int row = Collections.binarySearch(channels, trace.channel());
      if (row < 0 || rows.get().get(row).count() != trace.samples().count()) {
        throw new DataException(
            Text.format(
                "entry %d: its friend has no row of %d samples for channel %d",
                entry, trace.samples().count(), trace.channel()));
      }
      traces.add(trace.withSamples(rows.get().get(row)));
    }
    return Optional.of(traces);
  }

  private List<Numbers> rows(List<Column.Cursor> cursors, long entry) throws IOException {
    List<Numbers> rows = new ArrayList<>();
    for (Column.Cursor cursor : cursors) {
      Waveforms.collect(cursor.read(entry), rows);
    }
    if (rows.size() != channels.size()) {
      throw new DataException(
          Text.format(
              "entry %d has %d channels, and %d in its friend",
              entry, channels.size(), rows.size()));
    }
    return rows;
  }
}
