package org.tamce.report.page;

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
import org.tamce.report.plot.Figure;

/** The report pages and the folder of plots that a command was asked for. */
public final class ReportFiles implements ReportWriter.Started {
  private final List<FileSink> pages = new ArrayList<>();
  private final Optional<Path> folder;
  private final List<Figure.Form> forms;
  private final PendingFiles files;

  /** Starts the pages, and makes the folder. */
  public ReportFiles(List<Path> pagePaths, OptionSet options, PendingFiles files)
      throws IOException {
    this.files = files;
    folder = options.find(RunOptions.PLOTS);
    forms = forms(options);
    for (Path path : pagePaths) {
      pages.add(files.create(path));
    }
    if (folder.isPresent()) {
      files.createFolder(folder.get());
      // The figures' names depend on the result, but there is always this one.
      for (Figure.Form form : forms) {
        files.check(path(folder.get(), Columns.G, form));
      }
      if (!Files.isWritable(folder.get())) {
        throw new IOException(folder.get() + ": the folder cannot be written to; choose another");
      }
    }
  }

  /** Returns the formats that figures are saved in. */
  public static List<Figure.Form> forms(OptionSet options) {
    return options.get(RunOptions.PLOT_FORMAT).stream()
        .map(name -> Figure.Form.valueOf(name.toUpperCase(Locale.ROOT)))
        .toList();
  }

  private static Path path(Path folder, String name, Figure.Form form) {
    return folder.resolve(name + "." + form.name().toLowerCase(Locale.ROOT));
  }

  @Override
  public void draw(List<NamedResult> runs, boolean besideData, Notices notices) throws IOException {

    Optional<String> obstacle = obstacle();
    if (obstacle.isPresent() && !besideData && pages.isEmpty()) {
      throw new IOException(obstacle.get());
    }
    obstacle.ifPresent(notices::warning);
    Report report = new Report(runs, obstacle);
    for (FileSink page : pages) {
      page.write(report.page());
    }
    for (Figure figure : folder.isPresent() ? report.figures() : List.<Figure>of()) {
      save(figure, folder.orElseThrow(), forms, files);
    }
  }

  /** Returns why no figure can be drawn on this machine, if that is so. */
  public static Optional<String> obstacle() {
    return Figure.obstacle()
        .map(
            cause ->
                "no figures can be drawn on this machine ("
                    + cause
                    + "); install fontconfig and a font, or draw them elsewhere");
  }

  /** Writes a figure into a folder. */
  public static void save(Figure figure, Path folder, List<Figure.Form> forms, PendingFiles files)
      throws IOException {
    for (Figure.Form form : forms) {
      files.create(path(folder, figure.name(), form)).write(figure.render(form));
    }
  }
}
