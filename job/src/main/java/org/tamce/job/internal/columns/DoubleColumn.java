package org.tamce.job.internal.columns;

import org.tamce.histograms.model.Row;

/** A column of doubles, at its place in a {@link RowLayout}. */
public record DoubleColumn(int position) {
  /** Sets its cell in a row. */
  public void set(Row row, double value) {
    row.setReal(position, value);
  }
}
