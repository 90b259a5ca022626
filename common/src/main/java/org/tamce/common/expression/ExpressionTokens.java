package org.tamce.common.expression;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tamce.common.Text;

/** The words and signs of an expression, one after another. */
final class ExpressionTokens {
  private static final Pattern TOKEN =
      Pattern.compile(
          "0[xX]\\p{XDigit}+|(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][+-]?\\d+)?"
              + "|[\\p{L}_][\\p{L}\\w$]*(?:::\\w+)?|`[^`]+`"
              + "|&&|\\|\\||[=!<>]=|<<|>>|\\*\\*|->|[^ ]");
  private static final int QUOTED_EACH_SIDE = 60;

  private final String text;
  private final Matcher matcher;
  private String token = "";
  private int start;
  private int previousEnd;

  ExpressionTokens(String text) {
    this.text = text;
    matcher = TOKEN.matcher(text);
    take();
  }

  /** Returns the next token; empty at the end. */
  String peek() {
    return token;
  }

  /** Returns the next token, and moves past it. */
  String take() {
    String taken = token;
    previousEnd = start + taken.length();
    boolean found = matcher.find(previousEnd);
    token = found ? matcher.group() : "";
    start = found ? matcher.start() : text.length();
    return taken;
  }

  /** Moves past the next token if it is a certain one. */
  boolean takeIf(String wanted) {
    boolean found = token.equals(wanted);
    if (found) {
      take();
    }
    return found;
  }

  void expect(String wanted) {
    if (!takeIf(wanted)) {
      throw unexpected("'" + wanted + "'");
    }
  }

  /** Returns where the next token starts. */
  int start() {
    return start;
  }

  /** Returns where the last one that was taken ends. */
  int previousEnd() {
    return previousEnd;
  }

  IllegalArgumentException unexpected(String wanted) {
    String remedy =
        switch (token) {
          case "=" -> "; write == to compare";
          case "and" -> "; write &&";
          case "or" -> "; write ||";
          case "\"", "'" ->
              "; an expression holds only numbers, and a name may be put in `backquotes`";
          default -> "";
        };
    return mistake(
        start, "expected " + wanted + (token.isEmpty() ? "" : ", not '" + token + "'") + remedy);
  }

  IllegalArgumentException mistake(int position, String cause) {
    return new IllegalArgumentException(locate(text, position, cause));
  }

  /** Returns a message of one line, which quotes an expression with a mark at some place. */
  static String locate(String text, int position, String cause) {
    int from = Math.max(0, position - QUOTED_EACH_SIDE);
    int to = Math.min(text.length(), position + QUOTED_EACH_SIDE);
    return Text.format(
        "at character %d of \"%s%s[here]%s%s\": %s",
        position + 1,
        from > 0 ? "..." : "",
        text.substring(from, position),
        text.substring(position, to),
        to < text.length() ? "..." : "",
        cause);
  }
}
