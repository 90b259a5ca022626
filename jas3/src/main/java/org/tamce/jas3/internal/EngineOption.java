package org.tamce.jas3.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** An option of {@code tamce run}, as the engine describes it. */
final class EngineOption {
  final String name;
  private final JsonValue json;

  private EngineOption(JsonValue json) {
    this.json = json;
    name = json.get("name").text();
  }

  /** Reads the answer to the request {@code options}. */
  static Map<String, EngineOption> byName(JsonValue answer) {
    Map<String, EngineOption> options = new LinkedHashMap<>();
    for (JsonValue item : answer.get("options").items()) {
      options.put(item.get("name").text(), new EngineOption(item));
    }
    return options;
  }

  boolean isFlag() {
    return json.get("type").text().equals("flag");
  }

  boolean isRepeatable() {
    return json.get("repeatable").isTrue();
  }

  /** Returns whether it says how to read the inputs. */
  boolean isForInput() {
    return json.get("group").text().equals("input");
  }

  /** Returns whether it says how to score the events. */
  boolean isForJob() {
    return json.get("group").text().equals("job");
  }

  List<String> choices() {
    return json.get("choices").texts();
  }

  String label() {
    return "--" + name;
  }

  String help() {
    return json.get("help").text() + (isRepeatable() ? ". One on each line" : "");
  }

  /** Returns the words for the text of its field, which is not empty. */
  List<String> words(String text) {
    if (isFlag()) {
      return Collections.singletonList(label());
    }
    return (isRepeatable() ? lines(text).stream() : Stream.of(text))
        .flatMap(value -> ShellQuoting.option(name, value).stream())
        .collect(Collectors.toList());
  }

  /** Returns the lines that are not blank. */
  static List<String> lines(String text) {
    List<String> lines = new ArrayList<>();
    Pattern.compile("\\R")
        .splitAsStream(text)
        .map(String::trim)
        .filter(line -> !line.isEmpty())
        .forEach(lines::add);
    return lines;
  }
}
