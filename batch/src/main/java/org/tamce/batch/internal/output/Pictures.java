package org.tamce.batch.internal.output;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.tamce.batch.internal.console.Arguments;
import org.tamce.batch.internal.files.PendingFiles;
import org.tamce.common.Notices;
import org.tamce.common.OptionValues;
import org.tamce.common.bytes.FileSink;
import org.tamce.histograms.internal.plot.Figure;
import org.tamce.histograms.result.Columns;
import org.tamce.option.Option;
import org.tamce.option.OptionType;

/** The report pages and the folder of plots that a command was asked for. */
public final class Pictures {
  /** Names the folder. */
  public static final Option<Path> PLOTS =
      Option.of(
          "plots",
          "DIR",
          OptionType.PATH,
          "also write each figure to a file of its own in this folder");

  /** Picks the forms of its files. */
  public static final Option<List<Figure.Form>> PLOT_FORMAT =
      Option.of(
              "plot-format",
              "LIST",
              OptionType.of(
                      text ->
                          Figure.Form.valueOf(
                              OptionValues.word(text, List.of("pdf", "svg", "png"))
                                  .toUpperCase(Locale.ROOT)),
                      form -> form.name().toLowerCase(Locale.ROOT))
                  .list(),
              "the formats that each figure is saved in")
          .withDefault(List.of(Figure.Form.values()))
          .appliesIf(options -> options.has(PLOTS), "without --plots");

  private final List<FileSink> pages = new ArrayList<>();
  private final Optional<Path> folder;
  private final List<Figure.Form> forms;
  private final PendingFiles files;

  /** Starts the pages, and makes the folder. */
  public Pictures(List<Path> pagePaths, Arguments arguments, PendingFiles files)
      throws IOException {
    this.files = files;
    folder = arguments.find(PLOTS);
    forms = arguments.get(PLOT_FORMAT);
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

  private static Path path(Path folder, String name, Figure.Form form) {
    return folder.resolve(name + "." + form.name().toLowerCase(Locale.ROOT));
  }

  /** Returns whether there is anything to draw. */
  public boolean areWanted() {
    return !pages.isEmpty() || folder.isPresent();
  }

  /**
   * Draws some runs.
   *
   * @param besideData whether data outputs wait on this; a machine that cannot draw then only warns
   */
  public void draw(List<Run> runs, boolean besideData, Notices notices) throws IOException {
    if (!areWanted()) {
      return;
    }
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

  static Optional<String> obstacle() {
    return Figure.obstacle()
        .map(
            cause ->
                "no figures can be drawn on this machine ("
                    + cause
                    + "); install fontconfig and a font, or draw them elsewhere");
  }

  static void save(Figure figure, Path folder, List<Figure.Form> forms, PendingFiles files)
      throws IOException {
    for (Figure.Form form : forms) {
      files.create(path(folder, figure.name(), form)).write(figure.render(form));
    }
  }
}
