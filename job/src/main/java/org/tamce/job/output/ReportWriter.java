package org.tamce.job.output;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.tamce.common.Notices;
import org.tamce.option.OptionSet;

/**
 * Draws a result. The report module provides it as a service, so that a job without figures needs
 * none of the libraries that draw them.
 */
public interface ReportWriter {
  /** The ending of a report's page. */
  String PAGE_ENDING = ".html";

  /** Starts the pages, and the folder of plots that the options may name. */
  Started start(List<Path> pages, OptionSet options, PendingFiles files) throws IOException;

  /** A report whose files have been started. */
  interface Started {
    /**
     * Draws some results over one another.
     *
     * @param besideData whether data outputs wait on this; a machine that cannot draw then only
     *     warns
     */
    void draw(List<NamedResult> results, boolean besideData, Notices notices) throws IOException;
  }
}
