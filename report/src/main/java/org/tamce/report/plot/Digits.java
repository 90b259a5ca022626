package org.tamce.report.plot;

import java.math.BigDecimal;
import java.math.MathContext;

/** Numbers for labels and captions. */
final class Digits {
  private Digits() {}

  /** Returns a finite number with at most some digits; with an exponent if it would be long. */
  static String significant(double value, int digits) {
    BigDecimal rounded =
        BigDecimal.valueOf(value).round(new MathContext(digits)).stripTrailingZeros();
    int exponent = rounded.precision() - rounded.scale() - 1;
    return exponent >= -4 && exponent < Math.max(5, digits)
        ? rounded.toPlainString()
        : rounded.movePointLeft(exponent).stripTrailingZeros().toPlainString() + "e" + exponent;
  }
}
