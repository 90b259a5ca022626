package org.tamce.job.output;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tamce.analysis.Status;
import org.tamce.common.expression.CutTerms;
import org.tamce.histograms.model.IntegerColumn;
import org.tamce.histograms.model.Row;
import org.tamce.histograms.model.TupleColumn;
import org.tamce.histograms.result.Columns;
import org.tamce.histograms.result.RowVariables;
import org.tamce.histograms.result.RowWeight;
import org.tamce.io.InputOptions;
import org.tamce.job.JobConfig;

/** The cut that a result's job made, and a further one on its columns that a report may make. */
final class RowCuts {
  private final IntegerColumn status;
  private final @Nullable IntegerColumn failedInJob;
  private final RowWeight weight;
  private final CutFlow ofJob;
  private final CutFlow further;
  private final List<String> texts;
  private final ToIntFunction<Row> firstFailed;
  private final List<Integer> statuses = new ArrayList<>();

  /**
   * Takes the terms of the further cut.
   *
   * @throws IllegalArgumentException if they do not fit the columns
   */
  RowCuts(List<TupleColumn> columns, List<String> texts) {
    this.texts = texts;
    status = IntegerColumn.named(columns, Columns.STATUS);
    failedInJob =
        columns.contains(Columns.OWN_FAILED_CUT)
            ? IntegerColumn.named(columns, Columns.FAILED_CUT)
            : null;
    weight = new RowWeight(columns);
    ofJob = new CutFlow(weight.isGiven());
    further = new CutFlow(weight.isGiven());
    statuses.add(TupleColumn.indexOf(columns, Columns.STATUS));
    for (String group : Columns.groups(columns)) {
      statuses.add(TupleColumn.indexOf(columns, Columns.ofGroup(Columns.STATUS, group)));
    }
    firstFailed = RowVariables.cut(columns, texts);
  }

  /** Counts a row, and returns it, or a copy without results if it fails the further cut. */
  Row apply(Row row) {
    if (status.get(row) == Status.DAMAGED.code()) {
      return row;
    }
    if (failedInJob != null) {
      ofJob.add((int) failedInJob.get(row), weight.of(row));
    }
    if (texts.isEmpty() || status.get(row) == Status.CUT.code()) {
      return row;
    }
    int failed = firstFailed.applyAsInt(row);
    further.add(failed, weight.of(row));
    return failed == CutTerms.PASSED ? row : removed(row);
  }

  private Row removed(Row row) {
    Row copy = row.copy();
    for (int i = 0; i < row.columns().size(); i++) {
      TupleColumn column = row.columns().get(i);
      if (column.type() == TupleColumn.Type.DOUBLE && !column.equals(Columns.OWN_WEIGHT)) {
        copy.setReal(i, Double.NaN);
      }
    }
    statuses.forEach(column -> copy.setBits(column, Status.CUT.code()));
    return copy;
  }

  List<CutStep> steps(JobConfig config) {
    return Stream.concat(
            ofJob.steps(config.get(InputOptions.CUT)).stream(), further.steps(texts).stream())
        .toList();
  }

  /** Returns the cut flow, as lines of the summary. */
  List<List<String>> lines(JobConfig config) {
    return Stream.concat(
            ofJob.lines("Cut", config.get(InputOptions.CUT)).stream(),
            further.lines("Report cut", texts).stream())
        .toList();
  }
}
