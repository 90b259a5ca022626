package org.tamce.batch.internal.job;

import java.util.List;
import org.tamce.analysis.Result;
import org.tamce.analysis.Status;
import org.tamce.analysis.fixed.FixedPoint;
import org.tamce.histograms.model.Row;
import org.tamce.histograms.model.TupleColumn;
import org.tamce.histograms.result.Columns;
import org.tamce.io.input.Entry;
import org.tamce.job.Gate;

/** G and Q of the integer model in the reported window, and its overflows in the whole record. */
final class FixedPointProbe implements Probe {
  private static final List<TupleColumn> COLUMNS =
      List.of(
          new TupleColumn("G_fixed", TupleColumn.Type.DOUBLE),
          new TupleColumn("Q_fixed", TupleColumn.Type.DOUBLE),
          new TupleColumn(Columns.FIXED_ERROR, TupleColumn.Type.DOUBLE),
          new TupleColumn(Columns.OVERFLOWS, TupleColumn.Type.LONG));

  private final FixedPoint model;

  FixedPointProbe(FixedPoint model) {
    this.model = model;
  }

  @Override
  public List<TupleColumn> columns() {
    return COLUMNS;
  }

  @Override
  public void measure(Entry entry, Result result, Gate gate, Row into) {
    into.setReal(0, Double.NaN);
    into.setReal(1, Double.NaN);
    into.setBits(3, 0);
    if (result.status() == Status.SCORED) {
      model.run(
          entry.waveforms(),
          model.reports(entry.waveforms(), result.peak()) ? 0 : result.peak(),
          clock -> {
            into.setBits(3, clock.overflows);
            if (clock.window == result.peak()) {
              into.setReal(0, model.real(clock.g));
              into.setReal(1, model.real(clock.q));
            }
          });
    }
    into.setReal(2, into.real(0) - result.g());
  }
}
