package org.tamce.batch.internal.command;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tamce.analysis.Analyzer;
import org.tamce.batch.internal.console.Arguments;
import org.tamce.batch.internal.console.CommonOptions;
import org.tamce.batch.internal.console.Console;
import org.tamce.batch.internal.console.ExitStatus;
import org.tamce.batch.internal.console.Log;
import org.tamce.batch.internal.console.Progress;
import org.tamce.batch.internal.files.PendingFiles;
import org.tamce.batch.internal.job.Checkpoint;
import org.tamce.batch.internal.job.DelayChoice;
import org.tamce.batch.internal.job.Job;
import org.tamce.batch.internal.job.Recipe;
import org.tamce.batch.internal.job.Shard;
import org.tamce.batch.internal.output.Outputs;
import org.tamce.batch.internal.output.TableFile;
import org.tamce.common.Text;
import org.tamce.common.UsageException;
import org.tamce.histograms.result.ResultMetadata;
import org.tamce.histograms.result.ResultWriter;
import org.tamce.io.input.PassedOver;
import org.tamce.job.JobConfig;
import org.tamce.job.JobOptions;
import org.tamce.option.Option;

/** The main job. */
final class RunCommand implements Command {
  private static final Option<Boolean> RESUME =
      Option.flag(
          "resume",
          "keep each finished input in OUT.resume until the job ends, and go on from those that an"
              + " earlier try left there");

  @Override
  public Manual manual() {
    return new Manual(
        "run",
        "INPUT... -o OUT [-o OUT]... [OPTIONS]",
        "Scores each event, and writes histograms and an ntuple of G, Q and bias. An INPUT is a"
            + " file, a folder, a glob, or @LIST for a file that names one on each line.",
        Command.options(
            Outputs.OPTIONS,
            JobOptions.ALL,
            List.of(
                TableFile.SERIES,
                RESUME,
                CommonOptions.THREADS,
                CommonOptions.CONFIG,
                CommonOptions.STRICT,
                CommonOptions.PROGRESS)),
        List.of(
            "run data.root --waveforms adc --channels 0-3 --delays delays.json -o run.root -o"
                + " run.html",
            "run 'runs/*.root' --config detector.json --keep energy --versus energy -o run.aida",
            "run data.root --delays delays.json --surrogates 99 --health -o run.root -o run.html",
            "run wave0.dat wave1.dat --inject burst:0.3 -o stress.csv"));
  }

  @Override
  public ExitStatus run(Arguments arguments, Console console) throws IOException {
    JobConfig config = arguments.config();
    Recipe recipe = Recipe.of(config);
    Shard shard = config.find(JobOptions.SHARD).orElse(Shard.WHOLE);
    int threads = arguments.threads();
    Log log = Log.of(arguments, console);
    Given given = Given.of(arguments, recipe.selection());
    DelayChoice delays = DelayChoice.of(config);
    List<List<String>> summary;
    try (Progress progress = log.progress();
        PendingFiles files = new PendingFiles(arguments.get(CommonOptions.FORCE), given.read())) {
      Outputs outputs = new Outputs(arguments, files);
      Optional<Path> seriesPath = arguments.find(TableFile.SERIES);
      TableFile seriesFile =
          seriesPath.isPresent() ? new TableFile(seriesPath.get(), arguments, files) : null;
      try (Job job = new Job(given.inputs(), shard.shares(given.inputs()), recipe, delays, log);
          Checkpoint checkpoint = checkpoint(arguments)) {
        outputs.begin(job.columns(), recipe.binning());
        outputs.warnOfUnusedAxes(log);
        ResultWriter series =
            seriesFile == null ? null : seriesFile.begin(Job.SERIES, Job.SERIES_COLUMNS);
        ResultMetadata provenance =
            shard.mark(
                checkpoint == null
                    ? job.run(threads, outputs, Optional.ofNullable(series))
                    : job.resume(threads, outputs, checkpoint),
                job);
        if (series != null) {
          series.finish(List.of(), provenance);
        }
        summary = outputs.finish(provenance, log);
        if (checkpoint != null) {
          checkpoint.discard();
        }
      }
      summary.add(
          List.of(
              "Took",
              Text.format(
                  "%.1f s on %s; kernel: %s",
                  progress.seconds(), Text.count(threads, "thread"), Analyzer.kernel())));
    }
    summary.addAll(1, PassedOver.summary(given.passedOver()));
    console.err().println(Console.table("", summary));
    return log.status();
  }

  private static @Nullable Checkpoint checkpoint(Arguments arguments) throws IOException {
    if (!arguments.get(RESUME)) {
      return null;
    }
    if (arguments.output().isEmpty() || arguments.find(TableFile.SERIES).isPresent()) {
      throw new UsageException("--resume needs -o, and cannot go with --series");
    }
    return new Checkpoint(arguments.get(CommonOptions.OUTPUT).get(0));
  }
}
