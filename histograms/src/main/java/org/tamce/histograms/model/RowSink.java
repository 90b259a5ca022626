package org.tamce.histograms.model;

import java.io.IOException;

/** Takes the rows of an ntuple, one after another. */
public interface RowSink {
  /** Takes a row, which the caller may then refill. */
  void add(Row row) throws IOException;
}
