package org.tamce.common.expression;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.tamce.common.Text;

/**
 * Reads an expression by precedence climbing.
 *
 * <p>No library's parser fits. Those of Java's syntax (Janino, JEXL) take {@code ^} for an
 * exclusive or of low precedence, and know neither {@code **} nor {@code TMath::Abs}; Spark also
 * brings a Janino of its own. Those for formulas (exp4j, EvalEx) compute in doubles or decimals
 * alone, and would need each of ROOT's operators defined again, which is most of this package.
 */
final class ExpressionParser {
  private static final int DEEPEST_NESTING = 64;

  /** A list such as {@code run==1 || run==2 || ...} is as high as it is long. */
  private static final int GREATEST_HEIGHT = 500;

  private static final int LONGEST_INTEGER = 40;

  private final ExpressionTokens tokens;
  private int nesting;

  ExpressionParser(String text) {
    tokens = new ExpressionTokens(text);
  }

  SyntaxNode parse() {
    SyntaxNode root = conditional();
    if (!tokens.peek().isEmpty()) {
      throw tokens.unexpected("an operator");
    }
    return root;
  }

  private SyntaxNode nested(Supplier<SyntaxNode> part) {
    if (++nesting > DEEPEST_NESTING) {
      throw tokens.mistake(tokens.start(), "it is nested more than " + DEEPEST_NESTING + " deep");
    }
    SyntaxNode node = part.get();
    nesting--;
    return node;
  }

  private SyntaxNode node(SyntaxNode.NodeForm form, int from, List<SyntaxNode> operands) {
    int height = 1 + operands.stream().mapToInt(SyntaxNode::height).max().orElse(0);
    if (height > GREATEST_HEIGHT) {
      throw tokens.mistake(
          tokens.start(), "it has more than " + GREATEST_HEIGHT + " operators in a row");
    }
    return new SyntaxNode(form, operands, from, tokens.previousEnd(), height);
  }

  private SyntaxNode computed(int from, SyntaxNode operand, UnaryOperator<Number> function) {
    return node(new SyntaxNode.Computed(x -> function.apply(x.get(0))), from, List.of(operand));
  }

  private SyntaxNode conditional() {
    SyntaxNode condition = binary(0);
    if (!tokens.takeIf("?")) {
      return condition;
    }
    SyntaxNode chosen = nested(this::conditional);
    tokens.expect(":");
    SyntaxNode otherwise = nested(this::conditional);
    return node(
        new SyntaxNode.Conditional(), condition.from(), List.of(condition, chosen, otherwise));
  }

  /** Reads operations of more than some precedence. All group from the left, even ROOT's power. */
  private SyntaxNode binary(int precedence) {
    SyntaxNode left = unary();
    for (InfixOperator operator = nextOperator();
        operator != null && operator.precedence > precedence;
        operator = nextOperator()) {
      int position = tokens.start();
      tokens.take();
      List<SyntaxNode> operands = List.of(left, binary(operator.precedence));
      refuseAmbiguity(operator, operands, position);
      left = node(new SyntaxNode.Binary(operator), left.from(), operands);
    }
    return left;
  }

  private @Nullable InfixOperator nextOperator() {
    String symbol = tokens.peek().equals("**") ? InfixOperator.POWER.symbol : tokens.peek();
    return Arrays.stream(InfixOperator.values())
        .filter(operator -> operator.symbol.equals(symbol))
        .findAny()
        .orElse(null);
  }

  private void refuseAmbiguity(InfixOperator operator, List<SyntaxNode> operands, int position) {
    for (SyntaxNode operand : operands) {
      if (operand.form() instanceof SyntaxNode.Binary inner
          && operator.isAmbiguousOver(inner.operator())) {
        throw tokens.mistake(
            position,
            Text.format(
                "ROOT and C group %s and %s differently; %s",
                inner.operator().symbol,
                operator.symbol,
                operator.precedence == InfixOperator.LESS.precedence
                    ? "write a range as a < x && x < b, or add parentheses"
                    : "add parentheses"));
      }
    }
  }

  private SyntaxNode unary() {
    int from = tokens.start();
    UnaryOperator<Number> sign =
        switch (tokens.peek()) {
          case "-" -> ExactNumbers::negated;
          case "+" -> x -> x;
          case "!" -> x -> ExactNumbers.of(!ExactNumbers.isTrue(x));
          default -> null;
        };
    if (sign == null) {
      return primary();
    }
    // In ROOT, -a^b is -(a^b), and !a^b is (!a)^b.
    boolean not = tokens.take().equals("!");
    return computed(
        from, nested(() -> not ? unary() : binary(InfixOperator.TIMES.precedence)), sign);
  }

  private SyntaxNode primary() {
    int from = tokens.start();
    if (tokens.takeIf("(")) {
      SyntaxNode inner = nested(this::conditional);
      tokens.expect(")");
      return computed(from, inner, x -> x);
    }
    if (tokens.peek().matches("\\.?\\d.*|true|false|kTRUE|kFALSE")) {
      Number value = number(tokens.take());
      return node(new SyntaxNode.Computed(none -> value), from, List.of());
    }
    String name = name("a number, a name or '('");
    return tokens.takeIf("(") ? call(name, from) : variable(name, from);
  }

  private static Number number(String token) {
    if (Character.isLetter(token.charAt(0))) {
      return ExactNumbers.of(token.equals("true") || token.equals("kTRUE"));
    }
    if (token.matches("0[xX].*")) {
      return new BigInteger(token.substring(2), 16);
    }
    if (token.matches("\\d+") && token.length() <= LONGEST_INTEGER) {
      return new BigInteger(token);
    }
    return Double.valueOf(token);
  }

  private String name(String wanted) {
    if (!tokens.peek().matches("[\\p{L}_].*|`.+`")) {
      throw tokens.unexpected(wanted);
    }
    return tokens.take().replace("`", "");
  }

  /** An index may follow any part of a name: {@code hits[2].time} is {@code hits.time[2]}. */
  private SyntaxNode variable(String first, int from) {
    StringBuilder name = new StringBuilder(first);
    List<SyntaxNode> indices = new ArrayList<>();
    while (List.of("[", ".", "->").contains(tokens.peek())) {
      if (tokens.take().equals("[")) {
        indices.add(nested(this::conditional));
        tokens.expect("]");
      } else {
        name.append('.').append(name("the name of a member"));
      }
    }
    if (tokens.peek().equals("(")) {
      throw tokens.mistake(from, "methods cannot be called; name a member, or use Length$(array)");
    }
    return node(new SyntaxNode.Variable(name.toString()), from, List.copyOf(indices));
  }

  private SyntaxNode call(String name, int from) {
    for (ArrayFunction function : ArrayFunction.values()) {
      if (function.symbol.equals(name)) {
        List<SyntaxNode> array = arguments(name, 1, from);
        if (!(array.get(0).form() instanceof SyntaxNode.Variable)) {
          throw tokens.mistake(array.get(0).from(), name + " takes only the name of an array");
        }
        return node(new SyntaxNode.OverArray(function), from, array);
      }
    }
    MathFunction function = MathFunction.ALL.get(name.replaceFirst("^std::", ""));
    if (function == null) {
      List<String> known = new ArrayList<>(MathFunction.ALL.keySet());
      Arrays.stream(ArrayFunction.values()).forEach(other -> known.add(other.symbol));
      throw tokens.mistake(from, "there is no function '" + name + "'" + Text.closest(name, known));
    }
    return node(
        new SyntaxNode.Computed(function.body()),
        from,
        arguments(name, function.arguments(), from));
  }

  private List<SyntaxNode> arguments(String name, int count, int from) {
    List<SyntaxNode> arguments = new ArrayList<>();
    if (!tokens.takeIf(")")) {
      do {
        arguments.add(nested(this::conditional));
      } while (tokens.takeIf(","));
      tokens.expect(")");
    }
    if (arguments.size() != count) {
      throw tokens.mistake(from, name + " takes " + Text.count(count, "argument"));
    }
    return List.copyOf(arguments);
  }
}
