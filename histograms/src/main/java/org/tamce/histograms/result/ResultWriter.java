package org.tamce.histograms.result;

import java.io.IOException;
import java.util.List;
import org.tamce.histograms.Histogram;
import org.tamce.histograms.model.DataPoints;
import org.tamce.histograms.model.RowSink;

/** Streams a result into one file: the rows first, and then what is known only at the end. */
public interface ResultWriter extends RowSink {
  /** Writes the rest. The file is whole once this returns. */
  void finish(List<Histogram> histograms, List<DataPoints> graphs, ResultMetadata provenance)
      throws IOException;
}
