package org.tamce.job.internal.columns;

import java.io.Writer;
import java.util.Map;
import org.tamce.histograms.model.IntegerColumn;
import org.tamce.histograms.result.Columns;

/** The first term of the cut that an event fails, from which the cut flow is counted. */
final class CutColumn implements ColumnGroup {
  private final IntegerColumn failed;
  private final int terms;

  CutColumn(RowLayout layout, int terms) {
    failed = layout.addInt(Columns.OWN_FAILED_CUT);
    this.terms = terms;
  }

  @Override
  public Map<String, String> axes() {
    return Map.of(Columns.FAILED_CUT, (terms + 1) + ":-0.5:" + (terms + 0.5));
  }

  @Override
  public Writer newWriter() {
    return (event, row) ->
        failed.set(row, event.entry().damage() == null ? event.entry().failedCut() : -1);
  }
}
