package org.tamce.job.internal.columns;

import java.io.Writer;
import org.tamce.histograms.model.IntegerColumn;
import org.tamce.histograms.result.Columns;

/** Whether one group of channels was scored. */
final class GroupStatusColumn implements ColumnGroup {
  private final ColumnSet set;
  private final IntegerColumn status;

  GroupStatusColumn(RowLayout layout, ColumnSet set) {
    this.set = set;
    status = layout.addInt(set.name(Columns.STATUS));
  }

  @Override
  public Writer newWriter() {
    return (event, row) -> status.set(row, set.result(event).status().code());
  }
}
