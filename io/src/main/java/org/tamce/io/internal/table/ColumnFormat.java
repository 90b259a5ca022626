package org.tamce.io.internal.table;

import java.io.IOException;
import java.util.Set;
import org.tamce.common.table.Table;
import org.tamce.io.InputOptions;
import org.tamce.io.input.Format;
import org.tamce.io.input.OpenInput;
import org.tamce.io.options.Selection;
import org.tamce.option.Option;

/** A format that is a table of columns. The options then say which of them make the events. */
public interface ColumnFormat extends Format {
  /** The options of every table. */
  Set<Option<?>> OPTIONS =
      Set.of(
          InputOptions.WAVEFORMS,
          InputOptions.SHAPE,
          InputOptions.SAMPLE_AXIS,
          InputOptions.EVENT_ID,
          InputOptions.CHANNEL_ID,
          InputOptions.BOARD_ID,
          InputOptions.TIME,
          InputOptions.COINCIDENCE,
          InputOptions.TIME_UNIT,
          InputOptions.LENGTH,
          InputOptions.MASK,
          InputOptions.EVENT_DELAYS,
          InputOptions.TRUTH);

  @Override
  Table table(OpenInput input, Selection options) throws IOException;

  /** Returns the options that read a table: those that are given, and those that are guessed. */
  Selection complete(OpenInput input, Table table, Selection given) throws IOException;

  @Override
  default boolean isTable() {
    return true;
  }

  @Override
  default Set<Option<?>> options() {
    return OPTIONS;
  }

  @Override
  default OpenEvents open(OpenInput input, Selection given, boolean preview) throws IOException {
    Table table = table(input, given);
    return events(input, table, complete(input, table, given), preview);
  }

  /** Opens the events of a table, with complete options. */
  static OpenEvents events(OpenInput input, Table table, Selection selection, boolean preview)
      throws IOException {
    JoinedTable joined = input.withFriends(table, selection);
    Table read = preview ? TableEvents.head(joined.table(), selection) : joined.table();
    return new OpenEvents(TableEvents.open(read, joined.selection(), input.notices()), selection);
  }
}
