package org.tamce.io.internal.text;

import java.util.Locale;

/** Text for people that reads the same in every locale. */
public final class Text {
  private Text() {}

  /** Formats with a decimal point and ASCII digits. */
  public static String format(String pattern, Object... values) {
    return String.format(Locale.ROOT, pattern, values);
  }

  /** Returns a count with its noun, as in "1 event" and "2 events". */
  public static String count(long count, String noun) {
    return count + " " + (count == 1 ? noun : noun.replaceFirst("y$", "ie") + "s");
  }
}
