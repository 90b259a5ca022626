package org.tamce.job.output;

import java.io.IOException;
import java.nio.file.Path;
import org.tamce.common.bytes.FileSink;
import org.tamce.histograms.result.CsvResult;
import org.tamce.option.OptionSet;

/** The ntuple as CSV, with the provenance in a JSON file beside it. */
final class CsvOutput implements TableFormat {
  @Override
  public String ending() {
    return ".csv";
  }

  @Override
  public TableFile start(Path path, OptionSet options, PendingFiles files) throws IOException {
    FileSink rows = files.create(path);
    FileSink provenance = files.create(Path.of(path + ".json"));
    return (heading, columns) -> new CsvResult(rows, provenance, columns);
  }
}
