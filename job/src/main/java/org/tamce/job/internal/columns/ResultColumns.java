package org.tamce.job.internal.columns;

import java.io.Writer;
import org.tamce.analysis.Result;
import org.tamce.histograms.model.DoubleColumn;
import org.tamce.histograms.model.IntegerColumn;
import org.tamce.histograms.result.Columns;

/** The result of the first method. */
final class ResultColumns implements ColumnGroup {
  private final IntegerColumn status;
  private final DoubleColumn g;
  private final DoubleColumn q;
  private final IntegerColumn peak;
  private final DoubleColumn meanG;
  private final DoubleColumn meanQ;
  private final DoubleColumn live;
  private final IntegerColumn channels;

  ResultColumns(RowLayout layout) {
    status = layout.addInt(Columns.STATUS);
    g = layout.addDouble(Columns.G);
    q = layout.addDouble(Columns.Q);
    peak = layout.addInt(Columns.PEAK);
    meanG = layout.addDouble(Columns.G_MEAN);
    meanQ = layout.addDouble(Columns.Q_MEAN);
    live = layout.addDouble(Columns.LIVE);
    channels = layout.addInt(Columns.CHANNELS);
  }

  @Override
  public Writer newWriter() {
    return (event, row) -> {
      Result result = event.result();
      status.set(row, result.status().code());
      g.set(row, result.g());
      q.set(row, result.q());
      peak.set(row, result.peak());
      meanG.set(row, result.meanG());
      meanQ.set(row, result.meanQ());
      live.set(row, result.live());
      channels.set(row, result.channels());
    };
  }
}
