package org.tamce.io.internal.scope;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.tamce.common.table.Numbers;

/**
 * When the samples of an oscilloscope's channel were taken.
 *
 * @param start the time of the first row
 * @param step the time from row to row
 * @param inSeconds false if the table does not show their unit
 */
public record ScopeTimes(double start, double step, boolean inSeconds) {
  private static final Pattern UNIT =
      Pattern.compile("(?iu)(?:.*[(\\[_ /])?([munpµμ]?)(?:s|secs?|seconds?)[)\\]]?");

  /** Scopes write seconds, and in no smaller unit would a step be under this. */
  private static final double LONGEST_UNLABELLED_STEP = 1e-3;

  /**
   * Returns what an axis says, unless it only counts the rows.
   *
   * @param header the last rows above the samples
   */
  static Optional<ScopeTimes> of(ScopeColumn axis, List<List<String>> header) {
    if (!axis.isRamp()) {
      return Optional.empty();
    }
    Numbers values = axis.values();
    int from = axis.filled(axis.eventLength()).findFirst().orElseThrow();
    int to = axis.filled(axis.eventLength()).max().orElseThrow();
    double step = (values.real(to) - values.real(from)) / (to - from);
    double start = values.real(from) - from * step;
    Optional<Double> unit = unit(axis.headings().texts());
    ScopeTimes times =
        new ScopeTimes(
            start * unit.orElse(1.0),
            step * unit.orElse(1.0),
            unit.isPresent() || step < LONGEST_UNLABELLED_STEP);
    return (step == 1 && unit.isEmpty() ? ofIndex(start, header) : Optional.of(times))
        .filter(found -> found.step > 1e-18 && Double.isFinite(found.start + found.step));
  }

  /** Rigol's scopes count the rows, and give their start and increment above them. */
  private static Optional<ScopeTimes> ofIndex(double first, List<List<String>> header) {
    return setting("Increment", header)
        .map(
            step ->
                new ScopeTimes(setting("Start", header).orElse(0.0) + first * step, step, true));
  }

  private static Optional<Double> setting(String name, List<List<String>> header) {
    return header.size() < 2
        ? Optional.empty()
        : IntStream.range(0, Math.min(header.get(0).size(), header.get(1).size()))
            .filter(cell -> header.get(0).get(cell).equalsIgnoreCase(name))
            .mapToObj(cell -> header.get(1).get(cell).replace(',', '.'))
            .filter(text -> text.matches("[-+]?\\d+(\\.\\d*)?([eE][-+]?\\d+)?"))
            .map(Double::valueOf)
            .findFirst();
  }

  private static Optional<Double> unit(List<String> headings) {
    return headings.stream()
        .map(UNIT::matcher)
        .filter(Matcher::matches)
        .map(
            unit ->
                switch (unit.group(1).toLowerCase(Locale.ROOT)) {
                  case "" -> 1.0;
                  case "m" -> 1e-3;
                  case "n" -> 1e-9;
                  case "p" -> 1e-12;
                  default -> 1e-6;
                })
        .findFirst();
  }
}
