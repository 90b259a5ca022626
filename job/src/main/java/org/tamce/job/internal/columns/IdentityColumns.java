package org.tamce.job.internal.columns;

import java.io.Writer;
import org.tamce.histograms.model.IntegerColumn;
import org.tamce.histograms.result.Columns;

/** The columns that say which event a row is of. */
public final class IdentityColumns implements ColumnGroup {
  private final IntegerColumn file;
  private final IntegerColumn entry;
  private final IntegerColumn id;

  /** Adds them to a layout. */
  public IdentityColumns(RowLayout layout) {
    file = layout.addInt(Columns.FILE);
    entry = layout.addLong(Columns.ENTRY);
    id = layout.addLong(Columns.EVENT);
  }

  @Override
  public Writer newWriter() {
    return (event, row) -> {
      file.set(row, event.file());
      entry.set(row, event.entry().number());
      id.set(row, event.entry().id());
    };
  }
}
