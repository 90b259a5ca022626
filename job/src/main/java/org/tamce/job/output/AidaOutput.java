package org.tamce.job.output;

import java.io.IOException;
import java.nio.file.Path;
import org.tamce.common.Version;
import org.tamce.common.bytes.FileSink;
import org.tamce.histograms.result.AidaResult;
import org.tamce.job.RunOptions;
import org.tamce.option.OptionSet;

/** Results as AIDA XML, for JAS3. */
final class AidaOutput implements TableFormat {
  @Override
  public String ending() {
    return ".aida";
  }

  @Override
  public TableFile start(Path path, OptionSet options, PendingFiles files) throws IOException {
    FileSink sink = files.create(path);
    boolean gzip = !options.get(RunOptions.NO_GZIP);
    return (heading, columns) -> new AidaResult(sink, gzip, Version.NUMBER, heading, columns);
  }
}
