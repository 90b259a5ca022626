package org.tamce.job.internal.columns;

import java.io.Writer;
import java.util.function.UnaryOperator;
import org.tamce.histograms.model.DoubleColumn;
import org.tamce.histograms.result.Columns;

/** The true G of one method, and its bias. */
final class TruthColumns implements ColumnGroup {
  private final int method;
  private final DoubleColumn truth;
  private final DoubleColumn bias;

  /** Adds them under the names that a function makes of the plain ones. */
  TruthColumns(RowLayout layout, int method, UnaryOperator<String> name) {
    this.method = method;
    truth = layout.addDouble(name.apply(Columns.G_TRUTH));
    bias = layout.addDouble(name.apply(Columns.BIAS));
  }

  @Override
  public Writer newWriter() {
    return (event, row) -> {
      truth.set(row, event.truth(method));
      bias.set(row, event.result(method).g() - event.truth(method));
    };
  }
}
