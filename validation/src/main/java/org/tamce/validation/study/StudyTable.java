package org.tamce.validation.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.tamce.common.Json;

/**
 * A table of a study, and the figures to draw of it. A cell is text, a number or an {@link
 * Estimate}; the paper's figure for a column X is in the column paper_X.
 */
public final class StudyTable {
  private final String name;
  private final List<Map<String, Object>> rows = new ArrayList<>();
  private final List<Plot> plots = new ArrayList<>();

  /**
   * A figure of one column against another.
   *
   * @param series the column whose values part the rows into curves; empty for one curve
   */
  public record Plot(
      String name, String x, String y, String series, Predicate<Map<String, Object>> rows) {}

  /** Starts an empty table. */
  public StudyTable(String name) {
    this.name = name;
  }

  /** Adds a row: a column, its cell, and so on. */
  StudyTable add(Object... columnsAndCells) {
    rows.add(new LinkedHashMap<>());
    return and(columnsAndCells);
  }

  /** Adds cells to the last row. */
  StudyTable and(Object... columnsAndCells) {
    Json.of(columnsAndCells)
        .forEach(
            (column, cell) ->
                rows.get(rows.size() - 1)
                    .put(column, cell instanceof Enum<?> ? cell.toString() : cell));
    return this;
  }

  /** Adds a figure for each of some columns. */
  StudyTable plot(String x, String series, String... columns) {
    Arrays.stream(columns)
        .forEach(y -> plots.add(new Plot(name + "-" + y, x, y, series, row -> true)));
    return this;
  }

  /** Adds a figure of only the rows that have a value in a column. */
  StudyTable plotWhere(String column, String value, String x, String series, String y) {
    plots.add(
        new Plot(name + "-" + value + "-" + y, x, y, series, row -> value.equals(row.get(column))));
    return this;
  }

  /** Adds a figure. */
  StudyTable plot(Plot plot) {
    plots.add(plot);
    return this;
  }

  /** Returns the name of its file. */
  public String name() {
    return name;
  }

  /** Returns the rows. */
  public List<Map<String, Object>> rows() {
    return rows;
  }

  /** Returns the figures. */
  public List<Plot> plots() {
    return plots;
  }

  /** Returns the table as text cells under a header; an estimate has a second column, X_error. */
  public List<List<String>> table(DoubleFunction<String> format) {
    Set<String> header = new LinkedHashSet<>();
    List<Map<String, Object>> flat = new ArrayList<>();
    for (Map<String, Object> row : rows) {
      Map<String, Object> cells = new LinkedHashMap<>();
      row.forEach(
          (column, cell) ->
              cells.putAll(
                  cell instanceof Estimate estimate
                      ? Json.of(column, estimate.value(), column + "_error", estimate.error())
                      : Map.of(column, cell)));
      header.addAll(cells.keySet());
      flat.add(cells);
    }
    Function<Object, String> text =
        cell ->
            cell instanceof Double number
                ? (number.isNaN() ? "" : format.apply(number))
                : cell.toString();
    return Stream.concat(
            Stream.of(List.copyOf(header)),
            flat.stream()
                .map(
                    cells ->
                        header.stream()
                            .map(column -> text.apply(cells.getOrDefault(column, "")))
                            .toList()))
        .toList();
  }
}
