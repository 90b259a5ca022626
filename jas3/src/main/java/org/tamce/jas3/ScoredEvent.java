package org.tamce.jas3;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/** An event's row of the ntuple. It is also the record that the record loop hands to listeners. */
public final class ScoredEvent {
  private final Map<String, Number> columns;

  /**
   * Holds a row.
   *
   * @param columns its values by name, in order
   */
  public ScoredEvent(Map<String, Number> columns) {
    this.columns = Collections.unmodifiableMap(new LinkedHashMap<>(columns));
  }

  /** Returns the coherence in the peak window; NaN unless the status is 0. */
  public double coherence() {
    return get("G").doubleValue();
  }

  /** Returns the support in the peak window; NaN unless the status is 0. */
  public double support() {
    return get("Q").doubleValue();
  }

  /**
   * Returns the value of any column, such as {@code peak} or {@code status}.
   *
   * @throws IllegalArgumentException if there is no such column
   */
  public Number get(String column) {
    Number value = columns.get(column);
    if (value == null) {
      throw new IllegalArgumentException(
          "There is no column " + column + "; there are " + String.join(", ", columns.keySet()));
    }
    return value;
  }

  /** Returns all values by the names of their columns. */
  public Map<String, Number> columns() {
    return columns;
  }

  @Override
  public String toString() {
    return columns.toString();
  }
}
