package org.tamce.job.output;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.ServiceLoader;
import org.tamce.analysis.Calibration;
import org.tamce.common.Notices;
import org.tamce.common.UsageException;
import org.tamce.job.engine.DelayHistory;
import org.tamce.option.OptionSet;

/**
 * Draws a result. The report module provides it as a service, so that a job without figures needs
 * none of the libraries that draw them.
 */
public interface ReportWriter {
  /** The ending of a report's page. */
  String PAGE_ENDING = ".html";

  /** Returns the one on the class path. */
  static ReportWriter find() {
    return ServiceLoader.load(ReportWriter.class, ReportWriter.class.getClassLoader())
        .findFirst()
        .orElseThrow(
            () ->
                new UsageException(
                    "figures need tamce-report on the class path; add it, or write only data"));
  }

  /** Starts the folder of plots that the options of a calibration name. */
  CalibrationPlots startCalibration(OptionSet options, PendingFiles files) throws IOException;

  /** The plots of a calibration, whose folder has been started. */
  interface CalibrationPlots {
    /** Draws the correlograms. A machine that cannot draw only warns. */
    void draw(Calibration calibration, Notices notices) throws IOException;

    /** Draws the delays along the run, likewise. */
    void draw(DelayHistory history, Notices notices) throws IOException;
  }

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
