package org.tamce.batch.internal.command;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.tamce.batch.internal.console.Arguments;
import org.tamce.batch.internal.console.CommonOptions;
import org.tamce.batch.internal.console.Console;
import org.tamce.batch.internal.console.ExitStatus;
import org.tamce.batch.internal.console.Log;
import org.tamce.batch.internal.files.PendingFiles;
import org.tamce.batch.internal.output.Form;
import org.tamce.batch.internal.output.Pictures;
import org.tamce.batch.internal.output.Run;
import org.tamce.batch.internal.output.Summary;
import org.tamce.common.UsageException;
import org.tamce.histograms.internal.plot.Review;
import org.tamce.histograms.result.Binning;
import org.tamce.histograms.result.Merge;
import org.tamce.io.input.NamedFiles;
import org.tamce.job.JobOptions;

/** Draws stored results. */
final class ReportCommand implements Command {
  @Override
  public Manual manual() {
    return new Manual(
        "report",
        "RESULT... -o report.html [OPTIONS]",
        "Draws an .aida or .root result as one page that needs no network. Several are laid over"
            + " one another, with their ratios to the first and a test of their compatibility.",
        Command.options(
            List.of(
                CommonOptions.OUTPUT.withHelp("the page to write, ending in .html"),
                Pictures.PLOTS,
                Pictures.PLOT_FORMAT),
            List.of(JobOptions.BINS, JobOptions.VERSUS),
            List.of(CommonOptions.FORCE)),
        List.of(
            "report run.root -o run.html --plots slides --plot-format pdf",
            "report before.root after.root -o compare.html --bins G=40:0.6:1"));
  }

  @Override
  public ExitStatus run(Arguments arguments, Console console) throws IOException {
    NamedFiles results = new NamedFiles(arguments.operands(), "result");
    List<Path> pages = arguments.get(CommonOptions.OUTPUT);
    pages.forEach(page -> Form.of(page, List.of(Form.HTML)));
    Binning asked =
        UsageException.checking(
            () ->
                Binning.parse(
                    String.join(",", arguments.get(JobOptions.BINS)),
                    String.join(",", arguments.get(JobOptions.VERSUS))));
    List<Path> read = Stream.concat(results.paths().stream(), results.lists().stream()).toList();
    try (PendingFiles files = new PendingFiles(arguments.get(CommonOptions.FORCE), read)) {
      Pictures pictures = new Pictures(pages, arguments, files);
      if (!pictures.areWanted()) {
        throw new UsageException("no output is given; add -o report.html, or --plots DIR");
      }
      Log log = Log.of(arguments, console);
      List<Run> runs = read(results.paths(), asked);
      if (!asked.chosen().isEmpty()) {
        runs.get(0).review().unusedAxes().forEach(log::warning);
      }
      pictures.draw(runs, false, log);
      console.err().println(Console.table("", List.of(Summary.written(files.commit()))));
    }
    return ExitStatus.DONE;
  }

  /** Every run is binned again from its rows, with the first one's axes and those asked for. */
  private static List<Run> read(List<Path> paths, Binning asked) throws IOException {
    List<Run> runs = new ArrayList<>();
    Binning stored = null;
    for (Path path : paths) {
      Merge result = new Merge(List.of(path));
      stored = stored == null ? result.provenance().binning() : stored;
      Binning binning = stored.forColumns(result.columns()).with(asked);
      Review review = UsageException.checking(() -> new Review(result.columns(), binning));
      result.sendTo(review);
      runs.add(new Run(String.valueOf(path.getFileName()), review, result.provenance()));
    }
    return runs;
  }
}
