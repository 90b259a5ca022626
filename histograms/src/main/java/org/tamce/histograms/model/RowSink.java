package org.tamce.histograms.model;

import java.io.IOException;

/** Takes the rows of an ntuple, one after another. */
public interface RowSink {
  /** Takes a row, which the caller may then refill. */
  void add(Row row) throws IOException;

  /** Returns a sink that hands each row to this one, and then to another. */
  default RowSink andThen(RowSink next) {
    return row -> {
      add(row);
      next.add(row);
    };
  }
}
