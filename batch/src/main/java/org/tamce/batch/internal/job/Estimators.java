package org.tamce.batch.internal.job;

import java.util.List;
import org.tamce.analysis.Settings;
import org.tamce.histograms.model.TupleColumn;
import org.tamce.histograms.result.Columns;

/** The methods of a job, each with the job's other settings. The first fills the plain columns. */
public record Estimators(List<Settings> each) {
  /** Returns the columns that each method has to itself; none if there is only one. */
  List<TupleColumn> ownColumns(boolean truth) {
    return each.stream()
        .filter(settings -> each.size() > 1)
        .flatMap(settings -> Columns.ofMethod(settings.method().toString(), truth).stream())
        .toList();
  }
}
