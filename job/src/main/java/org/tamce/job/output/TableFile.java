package org.tamce.job.output;

import java.io.IOException;
import java.util.List;
import org.tamce.histograms.Heading;
import org.tamce.histograms.model.TupleColumn;
import org.tamce.histograms.result.ResultWriter;

/** A file that has been started for an ntuple whose columns are not yet known. */
public interface TableFile {
  /** Starts the ntuple. */
  ResultWriter begin(Heading heading, List<TupleColumn> columns) throws IOException;
}
