package org.tamce.jas3.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Turns arguments into a line for a POSIX shell, and a line that was typed into arguments. */
final class ShellQuoting {
  private static final Pattern PLAIN = Pattern.compile("[\\w@%+=:,./-]+");

  private ShellQuoting() {}

  static String join(List<String> words) {
    return words.stream().map(ShellQuoting::quoted).collect(Collectors.joining(" "));
  }

  private static String quoted(String word) {
    // Double quotes, unlike a backslash, mean the same to split.
    return PLAIN.matcher(word).matches() ? word : "'" + word.replace("'", "'\"'\"'") + "'";
  }

  /** Splits at spaces outside quotes. Nothing is expanded, and a backslash stays, for Windows. */
  static List<String> split(String line) {
    List<String> words = new ArrayList<>();
    StringBuilder word = new StringBuilder();
    boolean begun = false;
    char quote = 0;
    for (int i = 0; i <= line.length(); i++) {
      char next = i < line.length() ? line.charAt(i) : ' ';
      if (quote == 0 && Character.isWhitespace(next)) {
        if (begun) {
          words.add(word.toString());
        }
        word.setLength(0);
        begun = false;
        continue;
      }
      begun = true;
      if (quote == 0 && (next == '\'' || next == '"')) {
        quote = next;
      } else if (next == quote) {
        quote = 0;
      } else {
        word.append(next);
      }
    }
    if (quote != 0) {
      throw new IllegalArgumentException("A quote is not closed in: " + line);
    }
    return words;
  }

  /** Returns an option's words. A value with a leading dash could be taken for another option. */
  static List<String> option(String name, String value) {
    return value.startsWith("-")
        ? Collections.singletonList("--" + name + "=" + value)
        : Arrays.asList("--" + name, value);
  }
}
