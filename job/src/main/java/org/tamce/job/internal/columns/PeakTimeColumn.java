package org.tamce.job.internal.columns;

import java.io.Writer;
import org.tamce.analysis.Result;
import org.tamce.analysis.Status;
import org.tamce.histograms.model.DoubleColumn;
import org.tamce.histograms.result.Columns;

/** The start of one group's peak window in nanoseconds. */
final class PeakTimeColumn implements ColumnGroup {
  private final ColumnSet set;
  private final double period;
  private final DoubleColumn time;

  /** Takes the time from one sample to the next, in nanoseconds. */
  PeakTimeColumn(RowLayout layout, ColumnSet set, double period) {
    this.set = set;
    this.period = period;
    time = layout.addDouble(set.name(Columns.PEAK_NS));
  }

  @Override
  public Writer newWriter() {
    return (event, row) -> {
      Result result = set.result(event);
      time.set(row, result.status() == Status.SCORED ? result.peak() * period : Double.NaN);
    };
  }
}
