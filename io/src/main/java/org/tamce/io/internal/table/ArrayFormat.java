package org.tamce.io.internal.table;

import java.io.IOException;
import org.tamce.common.Notices;
import org.tamce.common.table.Table;
import org.tamce.io.input.OpenInput;
import org.tamce.io.options.Selection;

/**
 * A format of named arrays. Unlike the branches of a tree they may have any lengths, so the number
 * of entries is known only once the waveforms are.
 */
public interface ArrayFormat extends ColumnFormat {
  @Override
  default OpenEvents open(OpenInput input, Selection given, boolean preview) throws IOException {
    Table likely = ArrayTables.asEvents(table(input, given), given, Notices.IGNORED);
    Selection selection = complete(input, likely, given);
    Table table = ArrayTables.asEvents(table(input, selection), selection, input.notices());
    return ColumnFormat.events(input, table, selection, preview);
  }
}
