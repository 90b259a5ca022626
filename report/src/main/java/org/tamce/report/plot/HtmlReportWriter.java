package org.tamce.report.plot;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.tamce.job.output.PendingFiles;
import org.tamce.job.output.ReportWriter;
import org.tamce.option.OptionSet;

/** Provides a job with its report. */
public final class HtmlReportWriter implements ReportWriter {
  @Override
  public Started start(List<Path> pages, OptionSet options, PendingFiles files) throws IOException {
    return new ReportFiles(pages, options, files);
  }
}
