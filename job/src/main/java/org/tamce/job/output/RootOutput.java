package org.tamce.job.output;

import java.io.IOException;
import java.nio.file.Path;
import org.tamce.common.bytes.FileSink;
import org.tamce.histograms.result.RootResult;
import org.tamce.option.OptionSet;

/** Results as a ROOT file. */
final class RootOutput implements TableFormat {
  @Override
  public String ending() {
    return ".root";
  }

  @Override
  public TableFile start(Path path, OptionSet options, PendingFiles files) throws IOException {
    FileSink sink = files.create(path);
    return (heading, columns) ->
        new RootResult(sink, String.valueOf(path.getFileName()), heading, columns);
  }
}
