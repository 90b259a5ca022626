package org.tamce.io.internal.table;

import java.io.IOException;
import java.util.Set;
import org.tamce.common.Notices;
import org.tamce.common.table.Table;
import org.tamce.io.input.Format;
import org.tamce.io.input.OpenInput;
import org.tamce.io.options.Selection;
import org.tamce.option.Option;

/**
 * A format of named arrays. Unlike the branches of a tree they may have any lengths, so the number
 * of entries is known only once the waveforms are.
 */
public interface ArrayFormat extends Format {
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
    return ColumnFormat.OPTIONS;
  }

  @Override
  default OpenEvents open(OpenInput input, Selection given, boolean preview) throws IOException {
    Table likely = ArrayTables.asEvents(table(input, given), given, Notices.IGNORED);
    Selection selection = complete(input, likely, given);
    Table table = ArrayTables.asEvents(table(input, selection), selection, input.notices());
    return ColumnFormat.events(input, table, selection, preview);
  }
}
