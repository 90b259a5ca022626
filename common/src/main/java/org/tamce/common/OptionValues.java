package org.tamce.common;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.function.Function;
import org.tamce.option.Range;

/** Reads the values of options. Each refusal is an {@link IllegalArgumentException}. */
public final class OptionValues {

  private OptionValues() {}

  /** Reads a value, and names the option if it is refused. */
  public static <T> T parse(String option, String text, Function<String, T> parser) {
    try {
      return parser.apply(text.strip());
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException("--" + option + ": " + e.getMessage(), e);
    }
  }

  /** Reads a finite number. */
  public static double number(String text) {
    try {
      double value = new BigDecimal(text.strip()).doubleValue();
      if (Double.isFinite(value)) {
        return value;
      }
    } catch (NumberFormatException e) {
      throw new IllegalArgumentException(Problems.quote(text) + " is not a number", e);
    }
    throw new IllegalArgumentException(Problems.quote(text) + " is too large");
  }

  /** Reads a whole number within bounds; {@code 1e6} is one. */
  public static long whole(String text, long least, long most) {
    long value;
    try {
      value = new BigDecimal(text.strip()).longValueExact();
    } catch (NumberFormatException | ArithmeticException e) {
      throw new IllegalArgumentException(Problems.quote(text) + " is not a whole number", e);
    }
    if (value < least || value > most) {
      throw new IllegalArgumentException(
          value + (value < least ? " is under " + least : " is past the limit of " + most));
    }
    return value;
  }

  /** Reads {@code A:B}, {@code A:} or {@code :B}. */
  public static Range range(String text) {
    List<String> ends = ends(text, "A:B");
    long from = ends.get(0).isEmpty() ? 0 : whole(ends.get(0), 0, Long.MAX_VALUE);
    long to = ends.get(1).isEmpty() ? Long.MAX_VALUE : whole(ends.get(1), 0, Long.MAX_VALUE);
    if (to < from) {
      throw new IllegalArgumentException("the range " + text + " ends before it starts");
    }
    return new Range(from, to);
  }

  /** Splits a value at its one colon. */
  public static List<String> ends(String text, String form) {
    List<String> ends = Arrays.stream(text.split(":", -1)).map(String::strip).toList();
    if (ends.size() != 2) {
      throw new IllegalArgumentException(Problems.quote(text) + " does not have the form " + form);
    }
    return ends;
  }

  /** Splits a value at its commas. */
  public static List<String> list(String text) {
    List<String> items = Arrays.stream(text.split(",", -1)).map(String::strip).toList();
    if (items.contains("")) {
      throw new IllegalArgumentException(Problems.quote(text) + " has an empty item");
    }
    return items;
  }

  /** Writes channel ids with ranges, as in {@code 0-3,9}. */
  public static String channelText(List<Integer> channels) {
    StringJoiner text = new StringJoiner(",");
    for (int from = 0; from < channels.size(); ) {
      int to = from;
      while (to + 1 < channels.size()
          && channels.get(to) >= 0
          && channels.get(to + 1) == channels.get(to) + 1) {
        to++;
      }
      text.add(channels.get(from) + (to > from ? "-" + channels.get(to) : ""));
      from = to + 1;
    }
    return text.toString();
  }

  /** Reads one of some words, in any letter case. */
  public static String word(String text, List<String> words) {
    String word = text.toLowerCase(Locale.ROOT);
    if (!words.contains(word)) {
      throw new IllegalArgumentException(
          Problems.quote(text) + " is not one of " + String.join(", ", words));
    }
    return word;
  }

  /** Reads one of some things by its text. */
  public static <T> T choice(String text, T[] choices) {
    List<String> words = Arrays.stream(choices).map(String::valueOf).toList();
    return choices[words.indexOf(word(text.replace('_', '-'), words))];
  }
}
