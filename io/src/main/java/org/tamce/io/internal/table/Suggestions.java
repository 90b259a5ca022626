package org.tamce.io.internal.table;

import java.util.List;
import java.util.Optional;
import org.tamce.io.input.Inspection;
import org.tamce.io.options.Selection;

/**
 * The options that {@code inspect} is to try on an input.
 *
 * @param toTry the likeliest first
 * @param obstacle why there are none
 */
public record Suggestions(
    List<Inspection.Layouts> tables,
    List<Suggestions.Suggestion> toTry,
    Optional<String> obstacle) {

  /** Some options, and what a user should know of them. */
  public record Suggestion(Selection options, List<String> remarks) {}

  /** Returns options to try that need no remarks. */
  public static Suggestions plain(List<Inspection.Layouts> tables, List<Selection> options) {
    List<Suggestion> toTry = options.stream().map(one -> new Suggestion(one, List.of())).toList();
    return new Suggestions(tables, toTry, Optional.empty());
  }
}
