package org.tamce.job.internal.columns;

import java.io.Writer;
import org.tamce.histograms.model.DoubleColumn;
import org.tamce.histograms.result.Columns;

/** The true G of one group by one method, and its bias. */
final class TruthColumns implements ColumnGroup {
  private final ColumnSet set;
  private final DoubleColumn truth;
  private final DoubleColumn bias;

  TruthColumns(RowLayout layout, ColumnSet set) {
    this.set = set;
    truth = layout.addDouble(set.name(Columns.G_TRUTH));
    bias = layout.addDouble(set.name(Columns.BIAS));
  }

  @Override
  public Writer newWriter() {
    return (event, row) -> {
      truth.set(row, event.truth(set.group(), set.method()));
      bias.set(row, set.result(event).g() - event.truth(set.group(), set.method()));
    };
  }
}
