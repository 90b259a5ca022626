package org.tamce.job.internal.columns;

import java.io.Writer;
import java.util.Map;
import org.tamce.analysis.Event;
import org.tamce.analysis.Method;
import org.tamce.analysis.Result;
import org.tamce.analysis.Settings;
import org.tamce.analysis.Statistic;
import org.tamce.analysis.Status;
import org.tamce.analysis.WordWidths;
import org.tamce.analysis.fixed.FixedPoint;
import org.tamce.histograms.model.DoubleColumn;
import org.tamce.histograms.model.IntegerColumn;
import org.tamce.histograms.model.Row;
import org.tamce.histograms.result.Columns;
import org.tamce.job.JobConfig;
import org.tamce.job.JobOptions;

/** G and Q of the integer model in the reported window, and its overflows in the whole record. */
public final class FixedPointColumns implements ColumnGroup {
  private final JobConfig config;
  private final DoubleColumn g;
  private final DoubleColumn q;
  private final DoubleColumn error;
  private final IntegerColumn overflows;

  FixedPointColumns(RowLayout layout, JobConfig config) {
    this.config = config;
    g = layout.addDouble("G_fixed");
    q = layout.addDouble("Q_fixed");
    error = layout.addDouble(Columns.OWN_FIXED_ERROR);
    overflows = layout.addLong(Columns.OVERFLOWS);
  }

  /** Refuses settings that the integer model does not have, or cannot hold in some words. */
  public static void check(WordWidths widths, Settings settings) {
    if (settings.method() != Method.TAMCE || settings.statistic() != Statistic.RMS) {
      throw new IllegalArgumentException(
          "the fixed-point model has only the method tamce with the statistic rms; give that"
              + " first");
    }
    // Its constructor refuses the rest.
    new FixedPoint(widths, settings, 1);
  }

  @Override
  public Map<String, String> axes() {
    return Map.of(Columns.FIXED_ERROR, "400:-0.002:0.002");
  }

  @Override
  public Writer newWriter() {
    WordWidths widths = config.get(JobOptions.FIXED_POINT);
    double countSize = config.get(JobOptions.COUNT_SIZE);
    AnalyzerCache<FixedPoint> models =
        new AnalyzerCache<>(
            config.settings().get(0), settings -> new FixedPoint(widths, settings, countSize));
    return (event, row) ->
        write(models.get(event.delays()), event.first().waveforms(), event.result(), row);
  }

  private void write(FixedPoint model, Event event, Result result, Row row) {
    g.set(row, Double.NaN);
    q.set(row, Double.NaN);
    error.set(row, Double.NaN);
    overflows.set(row, 0);
    if (result.status() == Status.SCORED) {
      model.run(
          event,
          model.reports(event, result.peak()) ? 0 : result.peak(),
          clock -> {
            overflows.set(row, clock.overflows);
            if (clock.window == result.peak()) {
              g.set(row, model.real(clock.g));
              q.set(row, model.real(clock.q));
              error.set(row, model.real(clock.g) - result.g());
            }
          });
    }
  }
}
