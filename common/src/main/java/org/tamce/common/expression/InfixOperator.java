package org.tamce.common.expression;

import static org.tamce.common.expression.ExactNumbers.combine;
import static org.tamce.common.expression.ExactNumbers.compare;
import static org.tamce.common.expression.ExactNumbers.isTrue;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** The operators with two operands. One of a higher precedence binds more tightly. */
enum InfixOperator {
  OR("||", 1),
  AND("&&", 2),
  BIT_OR("|", 3),
  BIT_AND("&", 4),
  EQUAL("==", 5),
  UNEQUAL("!=", 5),
  LESS("<", 5),
  AT_MOST("<=", 5),
  GREATER(">", 5),
  AT_LEAST(">=", 5),
  SHIFT_LEFT("<<", 6),
  SHIFT_RIGHT(">>", 6),
  PLUS("+", 7),
  MINUS("-", 7),
  TIMES("*", 8),
  DIVIDE("/", 8),
  REMAINDER("%", 8),
  POWER("^", 9);

  final String symbol;
  final int precedence;

  InfixOperator(String symbol, int precedence) {
    this.symbol = symbol;
    this.precedence = precedence;
  }

  /**
   * Returns whether ROOT and C disagree on an operand that is itself an operation, so that only
   * parentheses can say what is meant. ROOT reads {@code a%b*c} as {@code a%(b*c)}, {@code a<<b+c}
   * as {@code (a<<b)+c}, and {@code a<b<c} as {@code a<(b<c)}.
   */
  boolean isAmbiguousOver(InfixOperator inner) {
    return (precedence == EQUAL.precedence && inner.precedence == precedence)
        || (precedence == SHIFT_LEFT.precedence && inner != POWER)
        || (precedence == TIMES.precedence && inner == REMAINDER);
  }

  /** Returns null where there is no result, as for a remainder by zero. */
  @Nullable Number apply(Number a, Number b) {
    return switch (this) {
      case OR -> ExactNumbers.of(isTrue(a) || isTrue(b));
      case AND -> ExactNumbers.of(isTrue(a) && isTrue(b));
      case EQUAL -> ExactNumbers.of(compare(a, b, sign -> sign == 0));
      case UNEQUAL -> ExactNumbers.of(!compare(a, b, sign -> sign == 0));
      case LESS -> ExactNumbers.of(compare(a, b, sign -> sign < 0));
      case AT_MOST -> ExactNumbers.of(compare(a, b, sign -> sign <= 0));
      case GREATER -> ExactNumbers.of(compare(a, b, sign -> sign > 0));
      case AT_LEAST -> ExactNumbers.of(compare(a, b, sign -> sign >= 0));
      case PLUS -> combine(a, b, BigInteger::add, Double::sum);
      case MINUS -> combine(a, b, BigInteger::subtract, (x, y) -> x - y);
      case TIMES -> combine(a, b, BigInteger::multiply, (x, y) -> x * y);
      // ROOT divides whole numbers as real ones, and gives zero for a division by zero.
      case DIVIDE -> Double.valueOf(isTrue(b) ? a.doubleValue() / b.doubleValue() : 0);
      case POWER -> Double.valueOf(StrictMath.pow(a.doubleValue(), b.doubleValue()));
      case BIT_OR, BIT_AND, SHIFT_LEFT, SHIFT_RIGHT, REMAINDER -> applyToWholeParts(a, b);
    };
  }

  private @Nullable Number applyToWholeParts(Number a, Number b) {
    BigInteger x = ExactNumbers.truncated(a);
    BigInteger y = ExactNumbers.truncated(b);
    if (x == null || y == null) {
      return null;
    }
    boolean withinWord = y.signum() >= 0 && y.doubleValue() < Long.SIZE;
    return switch (this) {
      case BIT_OR -> x.or(y);
      case BIT_AND -> x.and(y);
      case SHIFT_LEFT -> withinWord ? x.shiftLeft(y.intValue()) : null;
      case SHIFT_RIGHT -> withinWord ? x.shiftRight(y.intValue()) : null;
      default -> y.signum() == 0 ? null : x.remainder(y);
    };
  }
}
