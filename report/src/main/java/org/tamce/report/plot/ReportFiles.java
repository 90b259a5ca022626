package org.tamce.report.plot;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.tamce.common.Notices;
import org.tamce.common.bytes.FileSink;
import org.tamce.histograms.result.Columns;
import org.tamce.job.RunOptions;
import org.tamce.job.output.NamedResult;
import org.tamce.job.output.PendingFiles;
import org.tamce.job.output.ReportWriter;
import org.tamce.option.OptionSet;

/** The report pages and the folder of plots that a command was asked for. */
public final class ReportFiles implements ReportWriter.Started {
  private final List<FileSink> pages = new ArrayList<>();
  private final Optional<Path> folder;
  private final List<Figure.ImageFormat> formats;
  private final PendingFiles files;

  /** Starts the pages, and makes the folder. */
  public ReportFiles(List<Path> pagePaths, OptionSet options, PendingFiles files)
      throws IOException {
    this.files = files;
    folder = options.find(RunOptions.PLOTS);
    formats = formats(options);
    for (Path path : pagePaths) {
      pages.add(files.create(path));
    }
    if (folder.isPresent()) {
      // The figures' names depend on the result, but there is always this one.
      startFolder(folder.get(), Columns.G, formats, files);
    }
  }

  /** Makes a folder of plots, and checks that one figure can be written there. */
  static void startFolder(
      Path folder, String figure, List<Figure.ImageFormat> formats, PendingFiles files)
      throws IOException {
    files.createFolder(folder);
    for (Figure.ImageFormat format : formats) {
      files.check(path(folder, figure, format));
    }
    if (!Files.isWritable(folder)) {
      throw new IOException(folder + ": the folder cannot be written to; choose another");
    }
  }

  /** Returns the formats that figures are saved in. */
  public static List<Figure.ImageFormat> formats(OptionSet options) {
    return options.get(RunOptions.PLOT_FORMAT).stream()
        .map(name -> Figure.ImageFormat.valueOf(name.toUpperCase(Locale.ROOT)))
        .toList();
  }

  private static Path path(Path folder, String name, Figure.ImageFormat format) {
    return folder.resolve(name + "." + format.name().toLowerCase(Locale.ROOT));
  }

  @Override
  public void draw(List<NamedResult> runs, boolean besideData, Notices notices) throws IOException {

    Optional<String> drawingProblem = drawingProblem();
    if (drawingProblem.isPresent() && !besideData && pages.isEmpty()) {
      throw new IOException(drawingProblem.get());
    }
    drawingProblem.ifPresent(notices::warning);
    Report report = new Report(runs, drawingProblem);
    for (FileSink page : pages) {
      page.write(report.page());
    }
    for (Figure figure : folder.isPresent() ? report.figures() : List.<Figure>of()) {
      save(figure, folder.orElseThrow(), formats, files);
    }
  }

  /** Returns why no figure can be drawn on this machine, if that is so. */
  public static Optional<String> drawingProblem() {
    return Figure.drawingProblem()
        .map(
            cause ->
                "no figures can be drawn on this machine ("
                    + cause
                    + "); install fontconfig and a font, or draw them elsewhere");
  }

  /** Writes a figure into a folder. */
  public static void save(
      Figure figure, Path folder, List<Figure.ImageFormat> formats, PendingFiles files)
      throws IOException {
    for (Figure.ImageFormat format : formats) {
      files.create(path(folder, figure.name(), format)).write(figure.render(format));
    }
  }
}
