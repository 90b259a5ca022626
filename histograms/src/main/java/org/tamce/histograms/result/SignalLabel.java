package org.tamce.histograms.result;

import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import org.tamce.common.MismatchException;
import org.tamce.common.expression.Expression;
import org.tamce.histograms.model.DoubleColumn;
import org.tamce.histograms.model.Row;
import org.tamce.histograms.model.TupleColumn;

/** Tells the rows of a result apart by the expression of {@code --signal}. For one thread. */
public final class SignalLabel {
  private static final String PI = "pi";
  private static final Pattern ARRAY = Pattern.compile("\\[|\\$\\s*\\(");

  private final ToDoubleFunction<Row> value;
  private final List<DoubleColumn> needed;

  /** What a row is. */
  public enum EventClass {
    SIGNAL,
    BACKGROUND,
    /** The expression needs a value that the event lacks. */
    UNLABELLED;

    /** Returns the name of the class's histogram of a column. A group could be named "signal". */
    public String histogram(String column) {
      return this + "_" + column;
    }

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /**
   * Takes the expression.
   *
   * @throws IllegalArgumentException if it does not fit the columns
   */
  public SignalLabel(List<TupleColumn> columns, String text) {
    try {
      value = RowVariables.value(columns, text);
    } catch (MismatchException e) {
      throw new IllegalArgumentException(
          "--signal: " + e.getMessage() + "; a result has only the branches of its job's --keep",
          e);
    }
    // A comparison with NaN is false, which would put events without a truth into the background.
    needed =
        text.contains("TMath::IsNaN") || text.contains("TMath::Finite")
            ? List.of()
            : columnsOf(text).stream().map(name -> DoubleColumn.named(columns, name)).toList();
  }

  /** Returns an expression as it is stored, and refuses one that no result could give. */
  public static String parse(String text) {
    String expression = Expression.parse(text).toString();
    if (ARRAY.matcher(expression.replaceAll("`[^`]*`", "")).find()) {
      throw new IllegalArgumentException(
          "it works on the columns of the result, which are single numbers; put a label that"
              + " needs an array into a friend");
    }
    return expression;
  }

  /** Returns the columns that an expression reads. */
  public static List<String> columnsOf(String text) {
    return Expression.parse(text).names().stream()
        .filter(name -> !name.equals(PI))
        .map(RowVariables::column)
        .toList();
  }

  /** Returns the names in an expression that may be branches of an input. */
  public static List<String> branchesOf(String text) {
    return Expression.parse(text).names().stream()
        .filter(name -> !name.equals(PI) && !name.equals(RowVariables.ENTRY_NUMBER))
        .toList();
  }

  /** Returns the class of a row. */
  public EventClass of(Row row) {
    for (DoubleColumn column : needed) {
      if (Double.isNaN(column.get(row))) {
        return EventClass.UNLABELLED;
      }
    }
    double label = value.applyAsDouble(row);
    if (Double.isNaN(label)) {
      return EventClass.UNLABELLED;
    }
    return label != 0 ? EventClass.SIGNAL : EventClass.BACKGROUND;
  }
}
