package org.tamce.batch.command;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.tamce.analysis.Analyzer;
import org.tamce.batch.cli.Arguments;
import org.tamce.batch.cli.Command;
import org.tamce.batch.cli.CommonOptions;
import org.tamce.batch.cli.Console;
import org.tamce.batch.cli.ExitStatus;
import org.tamce.batch.cli.Progress;
import org.tamce.common.Text;
import org.tamce.job.Job;
import org.tamce.job.JobOptions;
import org.tamce.job.JobResult;
import org.tamce.job.RunOptions;

/** The main job. */
final class RunCommand implements Command {
  @Override
  public Manual manual() {
    return new Manual(
        "run",
        "INPUT... -o OUT [-o OUT]... [OPTIONS]",
        "Computes G and Q of each event, and writes histograms and an ntuple of G, Q"
            + " and bias. An INPUT is a file, a folder, a glob, a URL, or @LIST for a file that"
            + " lists one input on each line.",
        Command.options(
            JobOptions.ALL,
            CommonOptions.of(Job.OPTIONS),
            List.of(CommonOptions.CONFIG, CommonOptions.PROGRESS)),
        List.of(
            "run data.root --waveforms adc --channels 0-3 --delays delays.json -o run.root -o"
                + " run.html",
            "run 'runs/*.root' --config detector.json --keep energy --versus energy -o run.aida",
            "run data.root --delays delays.json --surrogates 99 --health -o run.root -o run.html",
            "run wave0.dat wave1.dat --inject burst:0.3 -o stress.csv"));
  }

  @Override
  public ExitStatus run(Arguments arguments, Console console) throws IOException {
    Job job = Job.of(arguments.config(), arguments.operands(), arguments.options());
    arguments.requireOutput("-o run.aida, for one");
    try (Progress progress = Progress.of(arguments, console)) {
      JobResult result = job.run(progress);
      List<List<String>> summary = new ArrayList<>(result.summary());
      String threads = Text.count(arguments.get(RunOptions.THREADS), "thread");
      summary.add(
          List.of(
              "Took",
              Text.format(
                  "%.1f s on %s; kernel: %s", progress.seconds(), threads, Analyzer.kernel())));
      progress.info(Text.table("", summary));
      return ExitStatus.of(result.hasDamage());
    }
  }
}
