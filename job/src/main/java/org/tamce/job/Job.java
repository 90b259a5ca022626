package org.tamce.job;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.tamce.common.Urls;
import org.tamce.common.UsageException;
import org.tamce.histograms.model.RowSink;
import org.tamce.histograms.result.ResultMetadata;
import org.tamce.histograms.result.ResultWriter;
import org.tamce.job.engine.Checkpoint;
import org.tamce.job.engine.JobDelays;
import org.tamce.job.engine.JobInputs;
import org.tamce.job.engine.JobLog;
import org.tamce.job.engine.ScoringPass;
import org.tamce.job.engine.SelfCalibration;
import org.tamce.job.engine.SeriesTable;
import org.tamce.job.output.Outputs;
import org.tamce.job.output.PendingFiles;
import org.tamce.job.output.TableFile;
import org.tamce.option.Option;
import org.tamce.option.OptionSet;

/**
 * Scores the events of some files, and writes histograms and an ntuple. Immutable.
 *
 * <pre>{@code
 * JobResult result = Job.of(config, Path.of("data.root")).withOutput(Path.of("run.root")).run();
 * }</pre>
 */
public final class Job {
  /** The options that a job has besides its configuration. */
  public static final List<Option<?>> OPTIONS =
      List.of(
          RunOptions.OUTPUT,
          RunOptions.NO_GZIP,
          RunOptions.PLOTS,
          RunOptions.PLOT_FORMAT,
          RunOptions.FORCE,
          RunOptions.PROTECT,
          RunOptions.SERIES,
          RunOptions.RESUME,
          RunOptions.THREADS,
          RunOptions.STRICT);

  private final JobConfig config;
  private final List<String> inputs;
  private final OptionSet options;

  private Job(JobConfig config, List<String> inputs, OptionSet options) {
    this.config = config;
    this.inputs = List.copyOf(inputs);
    this.options = options;
  }

  /** Returns the job on some files or folders, with no outputs yet. */
  public static Job of(JobConfig config, Path... inputs) {
    return of(config, Arrays.stream(inputs).map(Path::toString).toList(), OptionSet.EMPTY);
  }

  /**
   * Returns a job as a command line gives it.
   *
   * @param inputs files, folders, globs, URLs, or {@code @LIST} files
   * @param options of which only the {@link #OPTIONS} count
   */
  public static Job of(JobConfig config, List<String> inputs, OptionSet options) {
    return new Job(config, inputs, options.only(OPTIONS));
  }

  /** Returns the job with a value for one of its {@link #OPTIONS}. */
  public <T> Job with(Option<T> option, T value) {
    return new Job(config, inputs, options.with(option.requireIn(OPTIONS), value));
  }

  /** Returns the job with one more output, whose ending picks its format. */
  public Job withOutput(Path file) {
    return new Job(config, inputs, options.adding(RunOptions.OUTPUT, file));
  }

  /** Returns the configuration. */
  public JobConfig config() {
    return config;
  }

  /** Returns the inputs, as they were given. */
  public List<String> inputs() {
    return inputs;
  }

  /** Returns the values of its {@link #OPTIONS}. */
  public OptionSet options() {
    return options;
  }

  /** Runs the job with no listener. */
  public JobResult run() throws IOException {
    return run(JobListener.NONE);
  }

  /**
   * Runs the job. Its outputs appear whole, or not at all.
   *
   * @throws IOException if no input can be read, or an output cannot be written
   * @throws IllegalArgumentException if the options are wrong
   */
  public JobResult run(JobListener listener) throws IOException {
    return run(listener, Optional.empty());
  }

  /** The same, and hands each row to a consumer, one at a time and in order. */
  public JobResult run(JobListener listener, Consumer<ResultRow> rows) throws IOException {
    return run(listener, Optional.of(rows));
  }

  private JobResult run(JobListener listener, Optional<Consumer<ResultRow>> consumer)
      throws IOException {
    JobLog log = new JobLog(listener, options.get(RunOptions.STRICT));
    return log.perform(() -> score(log, consumer));
  }

  private JobResult score(JobLog log, Optional<Consumer<ResultRow>> consumer) throws IOException {
    options.warnings(OPTIONS).forEach(log::warning);
    config.warnings().forEach(log::warning);
    JobInputs found = JobInputs.find(inputs, config);
    JobDelays delays = JobDelays.of(config);
    try (PendingFiles files = PendingFiles.of(options, found.filesRead())) {
      Outputs outputs = new Outputs(options, files);
      outputs.readEventsFrom(found.inputs());
      Optional<TableFile> seriesFile = SeriesTable.start(options, files);
      int threads = options.get(RunOptions.THREADS);
      JobConfig resolved = SelfCalibration.resolve(config, found.inputs(), threads, log);
      try (ScoringPass pass = ScoringPass.open(found.inputs(), resolved, delays, log);
          Checkpoint checkpoint = checkpoint()) {
        outputs.begin(pass.columns(), pass.binning());
        outputs.warnOfUnusedAxes(log);
        RowSink rows =
            consumer
                .map(each -> outputs.andThen(ResultRow.sink(pass.columns(), each)))
                .orElse(outputs);
        Optional<ResultWriter> series = SeriesTable.begin(seriesFile);
        ResultMetadata metadata =
            checkpoint == null
                ? pass.run(threads, rows, series)
                : pass.resume(threads, rows, checkpoint);
        SeriesTable.finish(series, metadata);
        JobResult result =
            new JobResult(outputs.finish(metadata, log), found.passedOver(), files.commit(), log);
        if (checkpoint != null) {
          checkpoint.discard();
        }
        return result;
      }
    }
  }

  private @Nullable Checkpoint checkpoint() throws IOException {
    if (!options.get(RunOptions.RESUME)) {
      return null;
    }
    if (options.get(RunOptions.OUTPUT).isEmpty() || options.has(RunOptions.SERIES)) {
      throw new UsageException("--resume needs -o, and cannot go with --series");
    }
    return new Checkpoint(options.get(RunOptions.OUTPUT).get(0));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Job that
        && config.equals(that.config)
        && inputs.equals(that.inputs)
        && options.equals(that.options);
  }

  @Override
  public int hashCode() {
    return Objects.hash(config, inputs, options);
  }

  @Override
  public String toString() {
    return "Job[inputs="
        + inputs.stream().map(Urls::withoutSecrets).toList()
        + ", config="
        + config
        + ", options="
        + options
        + "]";
  }
}
