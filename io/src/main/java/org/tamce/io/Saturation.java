package org.tamce.io;

import java.util.List;
import org.tamce.common.OptionValues;

/** The values at and past which a sample is saturated. An infinite one is no limit. */
public record Saturation(double low, double high) {
  /** No sample is saturated. */
  public static final Saturation NONE =
      new Saturation(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

  /** Checks the order of the limits. */
  public Saturation {
    if (!(low < high)) {
      throw new IllegalArgumentException("the low rail must be under the high one");
    }
  }

  static Saturation parse(String text) {
    List<String> ends = OptionValues.ends(text, "LO:HI");
    return new Saturation(
        ends.get(0).isEmpty() ? NONE.low : OptionValues.number(ends.get(0)),
        ends.get(1).isEmpty() ? NONE.high : OptionValues.number(ends.get(1)));
  }

  @Override
  public String toString() {
    return text(low) + ":" + text(high);
  }

  private static String text(double limit) {
    return Double.isInfinite(limit) ? "" : InputOptions.text(limit);
  }
}
