package org.tamce.io.options;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tamce.common.OptionValues;

/** Reads and writes sample rates. */
public final class Hertz {
  private static final Pattern RATE = Pattern.compile("(.*?)\\s*([kMG]?)(?i:Hz|S/s|SPS)?");
  private static final List<String> PREFIXES = List.of("", "k", "M", "G");

  private Hertz() {}

  /** Reads a rate such as {@code 6e7}, {@code 60MHz} or {@code 3.2GS/s}. */
  public static double parse(String text) {
    Matcher parts = RATE.matcher(text);
    double rate =
        parts.matches()
            ? OptionValues.number(parts.group(1)) * Math.pow(1000, PREFIXES.indexOf(parts.group(2)))
            : 0;
    if (rate <= 0 || Double.isInfinite(rate)) {
      throw new IllegalArgumentException("a rate must be positive, as 60MHz is");
    }
    return rate;
  }

  /** Writes a rate to four digits, as {@code --sample-rate} takes it. */
  public static String text(double rate) {
    BigDecimal rounded = new BigDecimal(rate, new MathContext(4));
    int prefix = Math.max(0, Math.min(3, (rounded.precision() - rounded.scale() - 1) / 3));
    return rounded.movePointLeft(3 * prefix).stripTrailingZeros().toPlainString()
        + PREFIXES.get(prefix)
        + "Hz";
  }
}
