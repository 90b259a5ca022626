package org.tamce.job.internal.columns;

import java.io.Writer;
import org.tamce.histograms.model.DoubleColumn;
import org.tamce.histograms.result.Columns;

/** The weight with which an event fills the histograms. */
final class WeightColumn implements ColumnGroup {
  private final DoubleColumn weight;

  WeightColumn(RowLayout layout) {
    weight = layout.addDouble(Columns.OWN_WEIGHT);
  }

  @Override
  public Writer newWriter() {
    return (event, row) -> weight.set(row, event.entry().weight());
  }
}
