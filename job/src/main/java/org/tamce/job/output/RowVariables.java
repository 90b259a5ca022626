package org.tamce.job.output;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import org.tamce.common.MismatchException;
import org.tamce.common.expression.CutTerms;
import org.tamce.common.expression.Expression;
import org.tamce.common.table.Column;
import org.tamce.common.table.NumberType;
import org.tamce.common.table.Numbers;
import org.tamce.histograms.model.Row;
import org.tamce.histograms.model.TupleColumn;
import org.tamce.io.InputOptions;

/** A result's columns as the variables of a cut. For one thread. */
public final class RowVariables {
  private final Map<String, Column> variables = new LinkedHashMap<>();
  private Row current;

  private RowVariables(List<TupleColumn> columns) {
    current = new Row(columns);
    for (int i = 0; i < columns.size(); i++) {
      variables.put(columns.get(i).name(), variable(columns.get(i), i));
    }
  }

  /**
   * Returns what gives the first of some terms that a row fails, as {@link CutTerms} counts them.
   *
   * @throws IllegalArgumentException if the terms do not fit the columns
   */
  public static ToIntFunction<Row> cut(List<TupleColumn> columns, List<String> texts) {
    RowVariables row = new RowVariables(columns);
    List<Expression.Evaluator> bound = new ArrayList<>();
    try {
      for (String text : texts) {
        bound.add(Expression.parse(text).bind(Expression.Variables.among(row.variables, "column")));
      }
    } catch (MismatchException e) {
      throw new IllegalArgumentException(InputOptions.CUT + ": " + e.getMessage(), e);
    }
    CutTerms terms = new CutTerms(bound);
    return next -> row.firstFailed(terms, next);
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

  private int firstFailed(CutTerms terms, Row row) {
    current = row;
    try {
      return terms.firstFailed(0);
    } catch (IOException e) {
      throw new UncheckedIOException("a row in memory can always be read", e);
    }
  }
}
