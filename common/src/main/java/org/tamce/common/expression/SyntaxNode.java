package org.tamce.common.expression;

import java.util.List;
import java.util.function.Function;

/**
 * A part of an expression, which is the characters {@code from} up to {@code to} of its text.
 *
 * @param height the number of levels from here down, which is how deep an evaluation recurses
 */
record SyntaxNode(
    SyntaxNode.NodeForm form, List<SyntaxNode> operands, int from, int to, int height) {
  /** What a node does with its operands. */
  sealed interface NodeForm {}

  /** A column; the operands are its indices. */
  record Variable(String name) implements NodeForm {}

  /** One number from all the elements of its operand, which is a variable. */
  record OverArray(ArrayFunction function) implements NodeForm {}

  record Binary(InfixOperator operator) implements NodeForm {}

  record Conditional() implements NodeForm {}

  /** A number, a prefix operator, a function, or parentheses. */
  record Computed(Function<List<Number>, Number> function) implements NodeForm {}
}
