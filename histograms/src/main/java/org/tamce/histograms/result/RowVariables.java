package org.tamce.histograms.result;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import org.tamce.common.MismatchException;
import org.tamce.common.expression.CutTerms;
import org.tamce.common.expression.Expression;
import org.tamce.common.table.Column;
import org.tamce.common.table.NumberType;
import org.tamce.common.table.Numbers;
import org.tamce.histograms.model.Row;
import org.tamce.histograms.model.TupleColumn;

/** Lets expressions read the columns of a result. For one thread. */
public final class RowVariables {
  static final String ENTRY_NUMBER = "Entry$";

  private final Map<String, Column> variables = new LinkedHashMap<>();
  private Row current;

  private RowVariables(List<TupleColumn> columns) {
    current = new Row(columns);
    for (int i = 0; i < columns.size(); i++) {
      variables.put(columns.get(i).name(), variable(columns.get(i), i));
    }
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

  /** Returns the column that a name stands for: a kept branch may have its name of the input. */
  static String column(String name) {
    return name.equals(ENTRY_NUMBER) ? Columns.ENTRY : TupleColumn.plainName(name);
  }

  /**
   * Returns what gives the first of some terms that a row fails, as {@link CutTerms} counts them.
   *
   * @throws IllegalArgumentException if the terms do not fit the columns
   */
  public static ToIntFunction<Row> cut(List<TupleColumn> columns, List<String> texts) {
    RowVariables variables = new RowVariables(columns);
    List<Expression.Evaluator> bound = new ArrayList<>();
    try {
      for (String text : texts) {
        bound.add(variables.bind(text));
      }
    } catch (MismatchException e) {
      throw new IllegalArgumentException("--cut: " + e.getMessage(), e);
    }
    CutTerms terms = new CutTerms(bound);
    RowValue failed = () -> terms.firstFailed(0);
    return row -> (int) variables.in(row, failed);
  }

  /** Returns an expression as a function of a row. */
  static ToDoubleFunction<Row> value(List<TupleColumn> columns, String text)
      throws MismatchException {
    RowVariables variables = new RowVariables(columns);
    Expression.Evaluator evaluator = variables.bind(text);
    RowValue value = () -> evaluator.real(0);
    return row -> variables.in(row, value);
  }

  private Expression.Evaluator bind(String text) throws MismatchException {
    Expression.Variables exact = Expression.Variables.among(variables, "column");
    return Expression.parse(text).bind(name -> exact.find(column(name)));
  }

  private interface RowValue {
    double get() throws IOException;
  }

  private double in(Row row, RowValue value) {
    current = row;
    try {
      return value.get();
    } catch (IOException e) {
      throw new UncheckedIOException("a row in memory can always be read", e);
    }
  }
}
