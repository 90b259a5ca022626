package org.tamce.batch.command;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.tamce.analysis.Event;
import org.tamce.common.DataException;
import org.tamce.common.Json;
import org.tamce.common.Problems;
import org.tamce.common.UsageException;

/** The members of one request to {@link ServeCommand}. A refusal names the member. */
record Request(Map<String, Object> members) {
  /** A member that is null counts as missing. */
  boolean has(String name) {
    return members.containsKey(name) && !Double.valueOf(Double.NaN).equals(members.get(name));
  }

  private <T> Optional<T> find(String name, Class<T> type, String expected) {
    if (!has(name)) {
      return Optional.empty();
    }
    if (!type.isInstance(members.get(name))) {
      throw new UsageException("\"" + name + "\" must be " + expected);
    }
    return Optional.of(type.cast(members.get(name)));
  }

  private static UsageException missing(String name) {
    return new UsageException("the request needs the member \"" + name + "\"");
  }

  String text(String name) {
    return find(name, String.class, "a text").orElseThrow(() -> missing(name));
  }

  String textOrEmpty(String name) {
    return has(name) ? text(name) : "";
  }

  boolean flag(String name) {
    return find(name, Boolean.class, "true or false").orElse(false);
  }

  long whole(String name) throws DataException {
    return Json.whole(find(name, Number.class, "a number").orElseThrow(() -> missing(name)));
  }

  /** Returns the words of a command line; none if the request has none. */
  List<String> arguments() throws DataException {
    return Json.list(find("arguments", List.class, "a list of words").orElse(List.of())).stream()
        .map(String::valueOf)
        .toList();
  }

  /** Returns events that are each given as a list of channels, with null for a missing sample. */
  List<Event> events() throws DataException {
    List<Event> events = new ArrayList<>();
    for (Object event :
        Json.list(find("events", List.class, "a list").orElseThrow(() -> missing("events")))) {
      try {
        List<double[]> rows = new ArrayList<>();
        for (Object channel : Json.list(event)) {
          rows.add(Json.list(channel).stream().mapToDouble(Request::sample).toArray());
        }
        events.add(Event.of(rows.toArray(double[][]::new)));
      } catch (DataException | IllegalArgumentException e) {
        throw new DataException(
            "event "
                + events.size()
                + ": "
                + e.getMessage()
                + "; an event is a list of channels, and a channel a list of samples",
            e);
      }
    }
    return events;
  }

  private static double sample(Object value) {
    if (value instanceof Number number) {
      return number.doubleValue();
    }
    throw new IllegalArgumentException(Problems.quote(value.toString()) + " is not a number");
  }
}
