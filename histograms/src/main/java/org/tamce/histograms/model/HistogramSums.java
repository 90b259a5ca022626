package org.tamce.histograms.model;

import java.io.Serializable;
import java.util.HashMap;
import java.util.Map;

/**
 * The content of a {@link HistogramFiller}, which can be sent to another process and added there.
 *
 * @param cells those that are not empty, by their index
 */
public record HistogramSums(Accumulator total, Map<Integer, Accumulator> cells)
    implements Serializable {
  /** Returns the sum of the two, and changes neither. */
  public HistogramSums plus(HistogramSums other) {
    HistogramSums sum = new HistogramSums(new Accumulator(), new HashMap<>());
    sum.add(this);
    sum.add(other);
    return sum;
  }

  private void add(HistogramSums other) {
    total.add(other.total);
    other.cells.forEach(
        (cell, content) -> cells.computeIfAbsent(cell, absent -> new Accumulator()).add(content));
  }
}
