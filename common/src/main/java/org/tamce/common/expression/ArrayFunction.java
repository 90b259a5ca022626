package org.tamce.common.expression;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;
import org.tamce.common.table.Numbers;
import org.tamce.common.table.Values;

/** ROOT's functions of a whole array. Each is zero for an empty one. */
enum ArrayFunction {
  LENGTH("Length$"),
  SUM("Sum$"),
  MIN("Min$"),
  MAX("Max$");

  final String symbol;

  ArrayFunction(String symbol) {
    this.symbol = symbol;
  }

  Number apply(Values values) {
    Number result = fold(null, values);
    return result == null ? BigInteger.ZERO : result;
  }

  private @Nullable Number fold(@Nullable Number start, Values values) {
    Number result = start;
    if (values instanceof Numbers numbers) {
      for (int i = 0; i < numbers.count(); i++) {
        Number next = this == LENGTH ? BigInteger.ONE : ExactNumbers.of(numbers, i);
        result = result == null ? next : join(result, next);
      }
    } else {
      for (Values row : ((Values.Rows) values).items()) {
        result = fold(result, row);
      }
    }
    return result;
  }

  private Number join(Number a, Number b) {
    return switch (this) {
      case LENGTH, SUM -> ExactNumbers.combine(a, b, BigInteger::add, Double::sum);
      case MIN -> ExactNumbers.compare(b, a, sign -> sign < 0) ? b : a;
      case MAX -> ExactNumbers.compare(b, a, sign -> sign > 0) ? b : a;
    };
  }
}
