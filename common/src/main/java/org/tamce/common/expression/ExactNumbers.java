package org.tamce.common.expression;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.function.BinaryOperator;
import java.util.function.DoubleBinaryOperator;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.tamce.common.table.NumberType;
import org.tamce.common.table.Numbers;

/**
 * The values of an expression: a {@link Double}, or a {@link BigInteger} for a whole number. ROOT
 * uses doubles alone, in which neighbouring 64-bit ids and time stamps are equal.
 */
final class ExactNumbers {
  private ExactNumbers() {}

  static Number of(Numbers numbers, int index) {
    if (numbers.type().isFloating()) {
      return numbers.real(index);
    }
    long bits = numbers.integer(index);
    return numbers.type() == NumberType.UINT64 && bits < 0
        ? new BigInteger(Long.toUnsignedString(bits))
        : BigInteger.valueOf(bits);
  }

  static Number of(boolean truth) {
    return truth ? BigInteger.ONE : BigInteger.ZERO;
  }

  /** NaN is true, as in ROOT and C. */
  static boolean isTrue(Number value) {
    return value.doubleValue() != 0;
  }

  /** Rounds toward zero; null for a number that is not finite. */
  static @Nullable BigInteger truncated(Number value) {
    if (value instanceof BigInteger whole) {
      return whole;
    }
    return Double.isFinite(value.doubleValue()) ? decimal(value).toBigInteger() : null;
  }

  static Number combine(
      Number a, Number b, BinaryOperator<BigInteger> whole, DoubleBinaryOperator real) {
    if (a instanceof BigInteger x && b instanceof BigInteger y) {
      return whole.apply(x, y);
    }
    return real.applyAsDouble(a.doubleValue(), b.doubleValue());
  }

  static Number negated(Number value) {
    return combine(value, value, (x, same) -> x.negate(), (x, same) -> -x);
  }

  /** Returns whether the sign of a - b passes a test, which it never does for NaN. */
  static boolean compare(Number a, Number b, IntPredicate sign) {
    if (a instanceof BigInteger x && b instanceof BigInteger y) {
      return sign.test(x.compareTo(y));
    }
    double x = a.doubleValue();
    double y = b.doubleValue();
    if (x == y) {
      // Only now can rounding to a double have hidden a difference.
      return sign.test(Double.isFinite(x) ? decimal(a).compareTo(decimal(b)) : 0);
    }
    return x < y ? sign.test(-1) : x > y && sign.test(1);
  }

  private static BigDecimal decimal(Number value) {
    return value instanceof BigInteger whole
        ? new BigDecimal(whole)
        : new BigDecimal(value.doubleValue());
  }
}
