package org.tamce.job.internal.columns;

import java.io.Writer;
import org.tamce.analysis.Result;
import org.tamce.histograms.model.DoubleColumn;
import org.tamce.histograms.model.IntegerColumn;
import org.tamce.histograms.result.Columns;

/** The result of one of several methods or groups. */
final class MethodColumns implements ColumnGroup {
  private final ColumnSet set;
  private final DoubleColumn g;
  private final DoubleColumn q;
  private final IntegerColumn peak;

  MethodColumns(RowLayout layout, ColumnSet set) {
    this.set = set;
    g = layout.addDouble(set.name(Columns.G));
    q = layout.addDouble(set.name(Columns.Q));
    peak = layout.addInt(set.name(Columns.PEAK));
  }

  @Override
  public Writer newWriter() {
    return (event, row) -> {
      Result result = set.result(event);
      g.set(row, result.g());
      q.set(row, result.q());
      peak.set(row, result.peak());
    };
  }
}
