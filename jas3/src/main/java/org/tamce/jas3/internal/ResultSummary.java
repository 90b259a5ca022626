package org.tamce.jas3.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** What the user is told about a result that has been mounted. */
final class ResultSummary {
  final String folder;
  final String text;
  final List<String> warnings;

  ResultSummary(String folder, String text, List<String> warnings) {
    this.folder = folder;
    this.text = text;
    this.warnings = warnings;
  }

  /** Reads the answer to the request {@code summary}. */
  static ResultSummary stored(String folder, JsonValue answer) {
    String text =
        answer.get("summary").items().stream()
            .map(JsonValue::texts)
            .map(line -> String.format("%-22s %s", line.get(0), line.get(1)))
            .collect(Collectors.joining("\n"));
    return new ResultSummary(
        folder, text, withFaults(answer.get("stored_warnings").texts(), answer));
  }

  /** Returns some warnings, after one for the faulty channels in a {@code summary}, if any. */
  static List<String> withFaults(List<String> warnings, JsonValue answer) {
    List<String> faults =
        answer.get("health").items().stream()
            .filter(channel -> !channel.get("fault").text().isEmpty())
            .map(channel -> channel.get("channel").text() + " " + channel.get("fault").text())
            .collect(Collectors.toList());
    List<String> all = new ArrayList<>(warnings);
    if (!faults.isEmpty()) {
      String verdict =
          answer.get("summary").items().stream()
              .map(JsonValue::texts)
              .filter(line -> line.get(0).equals("Health"))
              .map(line -> line.get(1))
              .collect(Collectors.joining());
      all.add(0, verdict + " (" + String.join(", ", faults) + ")");
    }
    return all;
  }
}
