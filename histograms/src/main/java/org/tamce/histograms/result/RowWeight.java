package org.tamce.histograms.result;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tamce.histograms.model.DoubleColumn;
import org.tamce.histograms.model.Row;
import org.tamce.histograms.model.TupleColumn;

/** The weight of a result's rows, which is 1 unless its job had {@code --weight}. */
public final class RowWeight {
  private final @Nullable DoubleColumn column;

  /** Finds the job's own weights; a kept scalar of that name is not one. */
  public RowWeight(List<TupleColumn> columns) {
    column =
        columns.contains(Columns.OWN_WEIGHT) ? DoubleColumn.named(columns, Columns.WEIGHT) : null;
  }

  /** Returns whether the rows have weights. */
  public boolean isGiven() {
    return column != null;
  }

  /** Returns a row's weight, which need not be finite. */
  public double of(Row row) {
    return column == null ? 1 : column.get(row);
  }
}
