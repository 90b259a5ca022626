package org.tamce.io.internal.event;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.tamce.common.DataException;
import org.tamce.common.MismatchException;
import org.tamce.common.Problems;
import org.tamce.common.expression.CutTerms;
import org.tamce.common.expression.Expression;
import org.tamce.common.table.Column;
import org.tamce.common.table.NumberType;
import org.tamce.common.table.Numbers;
import org.tamce.io.InputOptions;
import org.tamce.io.options.Selection;
import org.tamce.option.Option;

/**
 * The scalars that {@code --cut} and {@code --weight} compute from others. No branch can be kept
 * under their names, which have commas.
 */
public final class ComputedFields {
  /** The name of the first term of the cut that an event fails. */
  public static final String FAILED_CUT = "cut, failed";

  /** The name of its weight. */
  public static final String WEIGHT = "event, weight";

  /** ROOT's name for the number of an entry. */
  public static final String ENTRY_NUMBER = "Entry$";

  private ComputedFields() {}

  /** Returns those that the options ask for, by name, once their columns have been found. */
  public static Map<String, Column> of(
      Selection selection, Expression.Variables stored, long entries) throws MismatchException {
    Column number =
        new Column(ENTRY_NUMBER, NumberType.INT64, List.of(), entries, () -> Numbers::of);
    Expression.Variables variables =
        name ->
            name.equals(ENTRY_NUMBER)
                ? number
                : UnmatchedEntry.throwingForScalars(stored.find(name));
    Map<String, Column> fields = new LinkedHashMap<>();
    if (selection.has(InputOptions.CUT)) {
      Column.Opener cut =
          () -> {
            List<Expression.Evaluator> bound = new ArrayList<>();
            for (String term : selection.names(InputOptions.CUT)) {
              bound.add(bind(term, variables));
            }
            CutTerms terms = new CutTerms(bound);
            return entry -> Numbers.of(terms.firstFailed(entry));
          };
      fields.put(FAILED_CUT, checked(InputOptions.CUT, NumberType.INT64, entries, cut));
    }
    Optional<String> weight = selection.text(InputOptions.WEIGHT);
    if (weight.isPresent()) {
      Column.Opener value =
          () -> {
            Expression.Evaluator evaluator = bind(weight.get(), variables);
            return entry -> Numbers.of(evaluator.real(entry));
          };
      fields.put(WEIGHT, checked(InputOptions.WEIGHT, NumberType.FLOAT64, entries, value));
    }
    return fields;
  }

  /** An expression has no value if it needs a friend that lacks the event. */
  private static Expression.Evaluator bind(String text, Expression.Variables variables)
      throws MismatchException {
    Expression.Evaluator evaluator = Expression.parse(text).bind(variables);
    return entry -> {
      try {
        return evaluator.value(entry);
      } catch (DataException e) {
        if (UnmatchedEntry.caused(e)) {
          return null;
        }
        throw e;
      }
    };
  }

  /** Opening one reads nothing, and shows a wrong name before any event is read. */
  private static Column checked(
      Option<?> option, NumberType type, long entries, Column.Opener opener)
      throws MismatchException {
    try {
      opener.open();
    } catch (IOException e) {
      throw new MismatchException(option + ": " + Problems.describe(e), e);
    }
    return new Column("of " + option, type, List.of(), entries, opener);
  }

  /** Returns the names in the expressions of those options. */
  public static List<String> namesIn(Selection selection) {
    return Stream.concat(
            selection.names(InputOptions.CUT).stream(),
            selection.text(InputOptions.WEIGHT).stream())
        .flatMap(text -> Expression.parse(text).names().stream())
        .toList();
  }
}
