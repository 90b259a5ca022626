package org.tamce.jas3.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * A value in the JSON that the engine prints. A library would meet JAS3's own in the class loader
 * that all extensions share. What is absent reads as empty.
 */
final class JsonValue {
  private static final JsonValue ABSENT = new JsonValue();
  private static final Pattern LITERAL = Pattern.compile("-?\\d[\\d.eE+-]*|true|false|null");

  private final Map<String, JsonValue> members = new LinkedHashMap<>();
  private final List<JsonValue> items = new ArrayList<>();
  private String text = "";

  private JsonValue() {}

  /** Reads a document, or throws IllegalArgumentException. */
  static JsonValue parse(String document) {
    Parser parser = new Parser(document);
    JsonValue value = parser.value();
    parser.skipSpace();
    if (parser.position < document.length()) {
      throw parser.unexpected();
    }
    return value;
  }

  JsonValue get(String name) {
    return members.getOrDefault(name, ABSENT);
  }

  List<JsonValue> items() {
    return items;
  }

  /** Returns a string, or a number as it was written. */
  String text() {
    return text;
  }

  boolean isTrue() {
    return text.equals("true");
  }

  /** Returns a number, or NaN for null. */
  double number() {
    return text.isEmpty() ? Double.NaN : Double.parseDouble(text);
  }

  double[] numbers() {
    return items.stream().mapToDouble(JsonValue::number).toArray();
  }

  List<String> texts() {
    return items.stream().map(JsonValue::text).collect(Collectors.toList());
  }

  Map<String, String> textsByName() {
    Map<String, String> texts = new LinkedHashMap<>();
    members.forEach((name, value) -> texts.put(name, value.text));
    return texts;
  }

  private static final class Parser {
    private final String document;
    private final Matcher literal;
    private int position;

    Parser(String document) {
      this.document = document;
      literal = LITERAL.matcher(document);
    }

    JsonValue value() {
      JsonValue value = new JsonValue();
      if (take('{')) {
        until('}', () -> member(value));
      } else if (take('[')) {
        until(']', () -> value.items.add(value()));
      } else {
        value.text = take('"') ? restOfString() : literal();
      }
      return value;
    }

    private void until(char end, Runnable element) {
      if (!take(end)) {
        do {
          element.run();
        } while (take(','));
        expect(end);
      }
    }

    private void member(JsonValue object) {
      expect('"');
      String name = restOfString();
      expect(':');
      object.members.put(name, value());
    }

    private String literal() {
      literal.region(position, document.length());
      if (!literal.lookingAt()) {
        throw unexpected();
      }
      position = literal.end();
      return literal.group().equals("null") ? "" : literal.group();
    }

    private String restOfString() {
      StringBuilder string = new StringBuilder();
      for (char next = next(); next != '"'; next = next()) {
        string.append(next == '\\' ? escaped() : next);
      }
      return string.toString();
    }

    private char escaped() {
      char letter = next();
      if (letter == 'u') {
        return (char) Integer.parseInt(new String(new char[] {next(), next(), next(), next()}), 16);
      }
      int index = "bfnrt".indexOf(letter);
      return index < 0 ? letter : "\b\f\n\r\t".charAt(index);
    }

    private char next() {
      if (position == document.length()) {
        throw unexpected();
      }
      return document.charAt(position++);
    }

    void skipSpace() {
      while (position < document.length() && Character.isWhitespace(document.charAt(position))) {
        position++;
      }
    }

    private boolean take(char wanted) {
      skipSpace();
      boolean there = position < document.length() && document.charAt(position) == wanted;
      position += there ? 1 : 0;
      return there;
    }

    private void expect(char wanted) {
      if (!take(wanted)) {
        throw unexpected();
      }
    }

    IllegalArgumentException unexpected() {
      return new IllegalArgumentException("it is not valid JSON at character " + position);
    }
  }
}
