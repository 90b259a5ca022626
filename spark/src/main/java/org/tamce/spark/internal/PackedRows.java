package org.tamce.spark.internal;

import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.tamce.histograms.model.Row;
import org.tamce.histograms.model.RowSink;
import org.tamce.histograms.model.TupleColumn;

/** Rows of numbers, packed so that Spark stores and sends them cheaply. */
record PackedRows(List<TupleColumn> columns, List<long[]> blocks) implements Serializable {
  private static final int ROWS_IN_A_BLOCK = 4096;

  /** Gathers the rows of one input. */
  static final class Builder implements RowSink {
    private final List<TupleColumn> columns;
    private final int file;
    private final List<long[]> blocks = new ArrayList<>();
    private final long[] cells;
    private int filled;

    Builder(List<TupleColumn> columns, int file) {
      this.columns = columns;
      this.file = file;
      cells = new long[ROWS_IN_A_BLOCK * columns.size()];
    }

    @Override
    public void add(Row row) {
      // A task's job has one input, so its own first column is always zero.
      cells[filled++] = file;
      for (int column = 1; column < columns.size(); column++) {
        cells[filled++] = row.bits(column);
      }
      if (filled == cells.length) {
        endBlock();
      }
    }

    private void endBlock() {
      blocks.add(Arrays.copyOf(cells, filled));
      filled = 0;
    }

    PackedRows build() {
      endBlock();
      return new PackedRows(columns, blocks);
    }
  }

  void sendTo(RowSink sink) throws IOException {
    Row row = new Row(columns);
    for (long[] block : blocks) {
      for (int start = 0; start < block.length; start += columns.size()) {
        for (int column = 0; column < columns.size(); column++) {
          row.setBits(column, block[start + column]);
        }
        sink.add(row);
      }
    }
  }
}
