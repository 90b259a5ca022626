package org.tamce.common.expression;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tamce.common.MismatchException;
import org.tamce.common.Problems;
import org.tamce.common.Text;
import org.tamce.common.expression.Expression.Evaluator;
import org.tamce.common.table.Column;
import org.tamce.common.table.Numbers;
import org.tamce.common.table.Values;

/** Joins the parts of an expression to the columns that they name. */
final class ExpressionBinder {
  private final String text;
  private final Expression.Variables variables;

  /** A column that is named many times is still unpacked once. */
  private final Map<String, Column.Cursor> cursors = new HashMap<>();

  ExpressionBinder(String text, Expression.Variables variables) {
    this.text = text;
    this.variables = variables;
  }

  Evaluator bind(SyntaxNode node) throws MismatchException {
    SyntaxNode.NodeForm form = node.form();
    if (form instanceof SyntaxNode.Variable variable) {
      return element(variable.name(), node);
    }
    if (form instanceof SyntaxNode.OverArray over) {
      Column.Cursor array = indexed(node.operands().get(0), false);
      return entry -> over.function().apply(array.read(entry));
    }
    List<Evaluator> operands = operands(node);
    return entry -> {
      // As in ROOT, a missing element leaves no value even where the result does not depend on it.
      List<Number> values = values(operands, entry);
      return values.size() < operands.size() ? null : apply(form, values);
    };
  }

  private static @Nullable Number apply(SyntaxNode.NodeForm form, List<Number> values) {
    if (form instanceof SyntaxNode.Binary binary) {
      return binary.operator().apply(values.get(0), values.get(1));
    }
    return form instanceof SyntaxNode.Computed computed
        ? computed.function().apply(values)
        : values.get(ExactNumbers.isTrue(values.get(0)) ? 1 : 2);
  }

  private List<Evaluator> operands(SyntaxNode node) throws MismatchException {
    List<Evaluator> operands = new ArrayList<>();
    for (SyntaxNode operand : node.operands()) {
      operands.add(bind(operand));
    }
    return operands;
  }

  /** Returns the values of those operands that have one. */
  private static List<Number> values(List<Evaluator> operands, long entry) throws IOException {
    List<Number> values = new ArrayList<>(operands.size());
    for (Evaluator operand : operands) {
      Number value = operand.value(entry);
      if (value != null) {
        values.add(value);
      }
    }
    return values;
  }

  private Evaluator element(String name, SyntaxNode node) throws MismatchException {
    try {
      Column.Cursor element = indexed(node, true);
      return entry ->
          element.read(entry) instanceof Numbers one && one.count() > 0
              ? ExactNumbers.of(one, 0)
              : null;
    } catch (MismatchException e) {
      // A branch may have this name, and then it is the one that is meant.
      if (name.equals("pi") && node.operands().isEmpty()) {
        return entry -> Math.PI;
      }
      throw e;
    }
  }

  /** Returns a reader of the part of a variable that its indices pick, which may be empty. */
  private Column.Cursor indexed(SyntaxNode node, boolean single) throws MismatchException {
    Column column = find(node, single);
    List<Evaluator> indices = operands(node);
    return entry -> {
      List<Number> positions = values(indices, entry);
      Values part = positions.size() < indices.size() ? nothing() : cursor(column).read(entry);
      for (Number position : positions) {
        part = item(part, position.doubleValue());
      }
      return part;
    };
  }

  private Column find(SyntaxNode node, boolean single) throws MismatchException {
    String name = ((SyntaxNode.Variable) node.form()).name();
    Column column;
    try {
      column = variables.find(name);
    } catch (MismatchException e) {
      String cause = Problems.describe(e);
      // The paths that a table offers would be divisions here.
      String remedy = cause.contains("/") ? "; in an expression, write . in place of /" : "";
      throw new MismatchException(ExpressionTokens.locate(text, node.from(), cause + remedy), e);
    }
    Optional<String> problem = shapeProblem(name, column, node.operands(), single);
    if (problem.isPresent()) {
      throw new MismatchException(
          ExpressionTokens.locate(
              text, node.from(), name + " is " + column.declaration() + ", " + problem.get()));
    }
    return column;
  }

  private Optional<String> shapeProblem(
      String name, Column column, List<SyntaxNode> indices, boolean single) {
    if (indices.size() > column.depth()) {
      return Optional.of("and has too many indices here");
    }
    if (single && indices.size() < column.depth()) {
      return Optional.of(
          Text.format(
              "not one number; write an element, as in %s%s, or Max$(%1$s), Min$, Sum$ or Length$",
              name, "[0]".repeat(column.depth())));
    }
    for (int level = 0; level < indices.size(); level++) {
      String index = text.substring(indices.get(level).from(), indices.get(level).to());
      int length = column.shape().get(level);
      if (index.matches("-\\d+")
          || (index.matches("\\d+")
              && length != Column.VARIABLE
              && Double.parseDouble(index) >= length)) {
        return Optional.of("and has no element " + index + "; indices count from 0");
      }
    }
    return Optional.empty();
  }

  private Column.Cursor cursor(Column column) throws IOException {
    Column.Cursor cursor = cursors.get(column.path());
    if (cursor == null) {
      cursor = column.open();
      cursors.put(column.path(), cursor);
    }
    return cursor;
  }

  private static Values item(Values values, double index) {
    if (values instanceof Numbers numbers) {
      return index >= 0 && index < numbers.count() ? numbers.slice((int) index, 1) : nothing();
    }
    List<? extends Values> rows = ((Values.Rows) values).items();
    return index >= 0 && index < rows.size() ? rows.get((int) index) : nothing();
  }

  private static Values nothing() {
    return new Values.Rows(List.of());
  }
}
