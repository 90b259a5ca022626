package org.tamce.job.internal.columns;

import java.io.Writer;
import java.util.function.UnaryOperator;
import org.tamce.analysis.Result;
import org.tamce.histograms.model.DoubleColumn;
import org.tamce.histograms.model.IntegerColumn;
import org.tamce.histograms.result.Columns;

/** The result of one of several methods. */
final class MethodColumns implements ColumnGroup {
  private final int method;
  private final DoubleColumn g;
  private final DoubleColumn q;
  private final IntegerColumn peak;

  /** Adds them under the names that a function makes of the plain ones. */
  MethodColumns(RowLayout layout, int method, UnaryOperator<String> name) {
    this.method = method;
    g = layout.addDouble(name.apply(Columns.G));
    q = layout.addDouble(name.apply(Columns.Q));
    peak = layout.addInt(name.apply(Columns.PEAK));
  }

  @Override
  public Writer newWriter() {
    return (event, row) -> {
      Result result = event.result(method);
      g.set(row, result.g());
      q.set(row, result.q());
      peak.set(row, result.peak());
    };
  }
}
