package org.tamce.common;

import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.apache.commons.text.similarity.LevenshteinDistance;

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

  /** Keeps names from a file from steering the terminal. */
  public static String printable(String text) {
    return text.replaceAll("[\\p{Cc}&&[^\n\t]]", "?");
  }

  /** Returns the end of a message that offers the nearest of some words, if any is near. */
  public static String suggestion(String typed, Collection<String> known, String prefix) {
    ToIntFunction<String> distance =
        word ->
            word.startsWith(typed)
                ? 0
                : LevenshteinDistance.getDefaultInstance().apply(typed, word);
    return known.stream()
        .min(Comparator.comparingInt(distance))
        .filter(word -> distance.applyAsInt(word) <= 1 + typed.length() / 3)
        .map(word -> "; did you mean " + prefix + word + "?")
        .orElse("");
  }

  /** Returns the end of a message that lists the nearest few of some words, however far. */
  public static String closest(String typed, Collection<String> known) {
    String wanted = typed.toLowerCase(Locale.ROOT);
    ToIntFunction<String> distance =
        word ->
            LevenshteinDistance.getDefaultInstance().apply(wanted, word.toLowerCase(Locale.ROOT));
    List<String> nearest =
        known.stream().sorted(Comparator.comparingInt(distance)).limit(5).toList();
    return known.isEmpty() ? ", nor any other" : "; the closest are " + String.join(", ", nearest);
  }

  /** Returns rows of cells as lines, with the columns lined up. */
  public static String table(String indent, List<List<String>> rows) {
    Map<Integer, Integer> widths = new HashMap<>();
    for (List<String> row : rows) {
      IntStream.range(0, row.size() - 1)
          .forEach(i -> widths.merge(i, Math.min(60, row.get(i).length()), Math::max));
    }
    StringJoiner lines = new StringJoiner("\n");
    for (List<String> row : rows) {
      StringBuilder line = new StringBuilder(indent);
      for (int i = 0; i < row.size(); i++) {
        line.append(row.get(i))
            .append(" ".repeat(Math.max(0, widths.getOrDefault(i, 0) - row.get(i).length()) + 2));
      }
      lines.add(printable(line.toString().stripTrailing()));
    }
    return lines.toString();
  }
}
