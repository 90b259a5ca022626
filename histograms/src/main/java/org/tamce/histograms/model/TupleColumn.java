package org.tamce.histograms.model;

import java.io.Serializable;
import java.util.List;

/**
 * A column of an ntuple.
 *
 * @param channels the channel or the pair whose health it describes; empty for any other column,
 *     whatever its name
 * @param optional whether an option of the job added it, where a kept scalar could have its name
 */
public record TupleColumn(
    String name, TupleColumn.Type type, List<Integer> channels, boolean optional)
    implements Serializable {
  /** Makes a column that describes the whole event. */
  public TupleColumn(String name, Type type) {
    this(name, type, List.of(), false);
  }

  /** The types of column. Results have only the first four; other AIDA files have the rest. */
  public enum Type {
    INT,
    LONG,
    UNSIGNED_LONG,
    DOUBLE,
    BOOLEAN,
    TEXT,
    NESTED
  }

  /**
   * Returns a name that every format takes: letters, digits and underscores, and a letter first.
   */
  public static String plainName(String text) {
    String name = text.replaceAll("[^A-Za-z0-9_]+", "_");
    return name.matches("[A-Za-z_].*") ? name : "_" + name;
  }

  static int positionOf(List<TupleColumn> columns, String name) {
    int position = indexOf(columns, name);
    if (position < 0) {
      throw new IllegalArgumentException("there is no column " + name);
    }
    return position;
  }

  /** Returns the position of a column in a list, or -1. */
  public static int indexOf(List<TupleColumn> columns, String name) {
    return columns.stream().map(TupleColumn::name).toList().indexOf(name);
  }
}
