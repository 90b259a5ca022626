package org.tamce.job.output;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tamce.analysis.Status;
import org.tamce.common.MismatchException;
import org.tamce.common.expression.CutTerms;
import org.tamce.common.expression.Expression;
import org.tamce.common.table.Column;
import org.tamce.common.table.NumberType;
import org.tamce.common.table.Numbers;
import org.tamce.histograms.model.IntegerColumn;
import org.tamce.histograms.model.Row;
import org.tamce.histograms.model.TupleColumn;
import org.tamce.histograms.result.Columns;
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
  private final CutTerms terms;
  private final List<Integer> statuses = new ArrayList<>();
  private Row current;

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
    current = new Row(columns);
    statuses.add(TupleColumn.indexOf(columns, Columns.STATUS));
    for (String group : Columns.groups(columns)) {
      statuses.add(TupleColumn.indexOf(columns, Columns.ofGroup(Columns.STATUS, group)));
    }
    Map<String, Column> variables = new LinkedHashMap<>();
    for (int i = 0; i < columns.size(); i++) {
      variables.put(columns.get(i).name(), variable(columns.get(i), i));
    }
    List<Expression.Evaluator> bound = new ArrayList<>();
    try {
      for (String text : texts) {
        bound.add(Expression.parse(text).bind(Expression.Variables.among(variables, "column")));
      }
    } catch (MismatchException e) {
      throw new IllegalArgumentException(InputOptions.CUT + ": " + e.getMessage(), e);
    }
    terms = new CutTerms(bound);
  }

  private Column variable(TupleColumn column, int index) {
    NumberType type =
        switch (column.type()) {
          case DOUBLE -> NumberType.FLOAT64;
          case UNSIGNED_LONG -> NumberType.UINT64;
          default -> NumberType.INT64;
        };
    ByteBuffer bits = ByteBuffer.allocate(Long.BYTES);
    Column.Cursor cursor = row -> Numbers.of(type, bits.putLong(0, current.bits(index)));
    return new Column(column.name(), type, List.of(), 0, () -> cursor);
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
    int failed = firstFailed(row);
    further.add(failed, weight.of(row));
    return failed == CutTerms.PASSED ? row : removed(row);
  }

  private int firstFailed(Row row) {
    current = row;
    try {
      return terms.firstFailed(0);
    } catch (IOException e) {
      throw new UncheckedIOException("a row in memory can always be read", e);
    }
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

  /** Returns the cut flow, as lines of the summary. */
  List<List<String>> lines(JobConfig config) {
    return Stream.concat(
            ofJob.lines("Cut", config.get(InputOptions.CUT)).stream(),
            further.lines("Report cut", texts).stream())
        .toList();
  }
}
