package org.tamce.job.internal.columns;

import org.tamce.histograms.model.Row;

/** A column of integers, at its place in a {@link RowLayout}. */
public record IntegerColumn(int position) {
  /** Sets its cell in a row. */
  public void set(Row row, long value) {
    row.setBits(position, value);
  }
}
