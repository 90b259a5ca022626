package org.tamce.report.plot;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.tamce.analysis.Calibration;
import org.tamce.common.Notices;
import org.tamce.job.RunOptions;
import org.tamce.job.engine.DelayHistory;
import org.tamce.job.output.PendingFiles;
import org.tamce.job.output.ReportWriter;
import org.tamce.option.OptionSet;

/** Provides a job with its report. */
public final class HtmlReportWriter implements ReportWriter {
  @Override
  public Started start(List<Path> pages, OptionSet options, PendingFiles files) throws IOException {
    return new ReportFiles(pages, options, files);
  }

  @Override
  public CalibrationPlots startCalibration(OptionSet options, PendingFiles files)
      throws IOException {
    Path folder = options.get(RunOptions.PLOTS);
    List<Figure.ImageFormat> formats = ReportFiles.formats(options);
    ReportFiles.startFolder(folder, CorrelogramFigures.name(0), formats, files);
    return new FolderOfPlots(folder, formats, files);
  }

  private record FolderOfPlots(Path folder, List<Figure.ImageFormat> formats, PendingFiles files)
      implements CalibrationPlots {
    @Override
    public void draw(Calibration calibration, Notices notices) throws IOException {
      save(() -> CorrelogramFigures.of(calibration), notices);
    }

    @Override
    public void draw(DelayHistory history, Notices notices) throws IOException {
      save(() -> DelayHistoryFigures.of(history), notices);
    }

    private void save(Supplier<List<Figure>> figures, Notices notices) throws IOException {
      Optional<String> problem = ReportFiles.drawingProblem();
      problem.ifPresent(notices::warning);
      if (problem.isEmpty()) {
        for (Figure figure : figures.get()) {
          ReportFiles.save(figure, folder, formats, files);
        }
      }
    }
  }
}
