package org.tamce.batch.command;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.tamce.batch.cli.Arguments;
import org.tamce.batch.cli.Command;
import org.tamce.batch.cli.Console;
import org.tamce.batch.cli.ExitStatus;
import org.tamce.batch.cli.Progress;
import org.tamce.common.Text;
import org.tamce.common.UsageException;
import org.tamce.histograms.result.Binning;
import org.tamce.histograms.result.Merge;
import org.tamce.io.InputOptions;
import org.tamce.io.input.NamedFiles;
import org.tamce.job.JobOptions;
import org.tamce.job.RunOptions;
import org.tamce.job.engine.ImpliedOptions;
import org.tamce.job.engine.JobLog;
import org.tamce.job.output.NamedResult;
import org.tamce.job.output.PendingFiles;
import org.tamce.job.output.ReportWriter;
import org.tamce.job.output.ResultStatistics;
import org.tamce.job.output.SummaryText;
import org.tamce.job.output.TableFormat;
import org.tamce.report.plot.ReportFiles;

/** Draws stored results. */
final class ReportCommand implements Command {
  @Override
  public Manual manual() {
    return new Manual(
        "report",
        "RESULT... -o report.html [OPTIONS]",
        "Plots an .aida or .root result on one HTML page that needs no network."
            + " Several results are overlaid, with their ratios to the first and a test of"
            + " their compatibility.",
        Command.options(
            List.of(
                RunOptions.OUTPUT.withHelp("the page to write, ending in .html"),
                RunOptions.PLOTS,
                RunOptions.PLOT_FORMAT),
            List.of(
                InputOptions.CUT.withHelp(
                    "shows only the rows that pass a cut on the result's columns, as in 'Q > 0.3'"),
                JobOptions.BINS,
                JobOptions.VERSUS,
                JobOptions.SIGNAL),
            List.of(RunOptions.FORCE)),
        List.of(
            "report run.root -o run.html --plots slides --plot-format pdf",
            "report before.root after.root -o compare.html --bins G=40:0.6:1"));
  }

  @Override
  public ExitStatus run(Arguments arguments, Console console) throws IOException {
    NamedFiles results = new NamedFiles(arguments.operands(), "result");
    List<Path> pages = arguments.get(RunOptions.OUTPUT);
    for (Path page : pages) {
      if (!TableFormat.hasEnding(page, ReportWriter.PAGE_ENDING)) {
        throw TableFormat.wrongEnding(page, List.of(ReportWriter.PAGE_ENDING));
      }
    }
    arguments.requireOutput("-o report.html, or --plots DIR");
    Binning asked = UsageException.checking(() -> ImpliedOptions.binning(arguments.options()));
    try (PendingFiles files = PendingFiles.of(arguments.options(), results.pathsAndLists())) {
      ReportFiles report = new ReportFiles(pages, arguments.options(), files);
      JobLog log = arguments.log(Progress.of(arguments, console));
      List<NamedResult> runs = read(results.paths(), asked, arguments.get(InputOptions.CUT));
      if (!asked.chosen().isEmpty()) {
        runs.get(0).statistics().unusedAxes().forEach(log::warning);
      }
      for (NamedResult run : runs) {
        run.statistics()
            .signal()
            .ifPresent(
                signal ->
                    signal.warnings().forEach(warning -> log.warning(run.name() + ": " + warning)));
      }
      report.draw(runs, false, log);
      console.err().println(Text.table("", List.of(SummaryText.written(files.commit()))));
    }
    return ExitStatus.DONE;
  }

  /** Every run is binned again from its rows, with the first one's axes and those asked for. */
  private static List<NamedResult> read(List<Path> paths, Binning asked, List<String> cut)
      throws IOException {
    List<NamedResult> runs = new ArrayList<>();
    Binning stored = null;
    for (Path path : paths) {
      Merge result = new Merge(List.of(path));
      stored = stored == null ? result.provenance().binning() : stored;
      Binning binning = stored.forColumns(result.columns()).with(asked);
      ResultStatistics statistics =
          UsageException.checking(() -> new ResultStatistics(result.columns(), binning, cut));
      result.sendTo(statistics);
      runs.add(
          new NamedResult(String.valueOf(path.getFileName()), statistics, result.provenance()));
    }
    return runs;
  }
}
