package org.tamce.jas3.internal;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** A request to {@code tamce serve}, which is one line of JSON. */
final class EngineRequest {
  private final String members;

  private EngineRequest(String members) {
    this.members = members;
  }

  static EngineRequest named(String name) {
    return new EngineRequest("\"request\":" + quoted(name));
  }

  EngineRequest with(String name, String text) {
    return plus(name, quoted(text));
  }

  EngineRequest with(String name, long number) {
    return plus(name, Long.toString(number));
  }

  EngineRequest with(String name, boolean flag) {
    return plus(name, Boolean.toString(flag));
  }

  EngineRequest with(String name, List<String> words) {
    return plus(
        name, words.stream().map(EngineRequest::quoted).collect(Collectors.joining(",", "[", "]")));
  }

  /** Adds samples by event, channel and time. One that is not finite is missing. */
  EngineRequest withEvents(double[][][] events) {
    StringBuilder json = new StringBuilder("[");
    for (int event = 0; event < events.length; event++) {
      json.append(event == 0 ? "[" : ",[");
      for (int channel = 0; channel < events[event].length; channel++) {
        append(json.append(channel == 0 ? "" : ","), events[event][channel]);
      }
      json.append(']');
    }
    return plus("events", json.append(']').toString());
  }

  private static void append(StringBuilder json, double[] samples) {
    json.append('[');
    for (int n = 0; n < samples.length; n++) {
      json.append(n == 0 ? "" : ",")
          .append(Double.isFinite(samples[n]) ? Double.toString(samples[n]) : "null");
    }
    json.append(']');
  }

  private EngineRequest plus(String name, String json) {
    return new EngineRequest(members + ",\"" + name + "\":" + json);
  }

  private static String quoted(String text) {
    StringBuilder json = new StringBuilder("\"");
    for (int i = 0; i < text.length(); i++) {
      char next = text.charAt(i);
      if (next < ' ' || next > '~' || next == '"' || next == '\\') {
        json.append(String.format(Locale.ROOT, "\\u%04x", (int) next));
      } else {
        json.append(next);
      }
    }
    return json.append('"').toString();
  }

  String line() {
    return "{" + members + "}\n";
  }
}
