package org.tamce.common;

import java.util.Comparator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Shell-style patterns, and the order in which their matches are taken. */
public final class Glob {
  /** Orders numbers inside names by value: ch2 before ch10. */
  public static final Comparator<String> NATURAL_ORDER =
      Comparator.comparing(Glob::padded).thenComparing(Comparator.naturalOrder());

  private static final Pattern TOKEN =
      Pattern.compile("\\[(!?)((?:\\w-\\w|\\w)+)]|\\*+|.", Pattern.DOTALL);

  private Glob() {}

  /** Returns whether a name holds a wildcard. */
  public static boolean isPattern(String name) {
    return name.chars().anyMatch(c -> c == '*' || c == '?' || c == '[');
  }

  /** Returns the regular expression for {@code *}, {@code ?} and {@code [0-3]}. */
  public static String regex(String glob) {
    StringBuilder regex = new StringBuilder();
    Matcher token = TOKEN.matcher(glob);
    while (token.find()) {
      if (token.group(2) != null && ascends(token.group(2))) {
        regex.append(token.group(1).isEmpty() ? "[" : "[^").append(token.group(2)).append(']');
      } else if (token.group().startsWith("*")) {
        regex.append(".*");
      } else {
        regex.append(token.group().equals("?") ? "." : Pattern.quote(token.group()));
      }
    }
    return regex.toString();
  }

  private static boolean ascends(String ranges) {
    return IntStream.range(0, ranges.length())
        .noneMatch(i -> ranges.charAt(i) == '-' && ranges.charAt(i - 1) > ranges.charAt(i + 1));
  }

  private static String padded(String name) {
    StringBuilder padded = new StringBuilder();
    for (int from = 0; from < name.length(); ) {
      int to = from;
      while (to < name.length() && name.charAt(to) >= '0' && name.charAt(to) <= '9') {
        to++;
      }
      if (to > from) {
        padded.append("0".repeat(Math.max(0, 20 - (to - from))));
      } else {
        to++;
      }
      padded.append(name, from, to);
      from = to;
    }
    return padded.toString();
  }
}
