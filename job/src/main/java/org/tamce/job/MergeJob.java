package org.tamce.job;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import org.tamce.histograms.result.Merge;
import org.tamce.histograms.result.ResultMetadata;
import org.tamce.io.input.NamedFiles;
import org.tamce.io.options.Selection;
import org.tamce.job.engine.JobLog;
import org.tamce.job.output.Outputs;
import org.tamce.job.output.PendingFiles;
import org.tamce.option.Option;
import org.tamce.option.OptionSet;

/**
 * Joins stored results into the one that a single job would have given. With one result, it
 * converts between formats. Immutable.
 */
public final class MergeJob {
  /** The options that it has. */
  public static final List<Option<?>> OPTIONS =
      List.of(
          RunOptions.OUTPUT,
          RunOptions.NO_GZIP,
          RunOptions.PLOTS,
          RunOptions.PLOT_FORMAT,
          RunOptions.FORCE,
          RunOptions.PROTECT,
          JobOptions.SIGNAL);

  private static final int ROWS_BETWEEN_UPDATES = 4096;

  private final List<String> results;
  private final OptionSet options;

  private MergeJob(List<String> results, OptionSet options) {
    this.results = List.copyOf(results);
    this.options = options;
  }

  /** Returns the merge of some {@code .root} and {@code .aida} results, with no outputs yet. */
  public static MergeJob of(Path... results) {
    return of(Arrays.stream(results).map(Path::toString).toList(), OptionSet.EMPTY);
  }

  /**
   * Returns a merge as a command line gives it.
   *
   * @param results files, globs, or {@code @LIST} files
   * @param options of which only the {@link #OPTIONS} count
   */
  public static MergeJob of(List<String> results, OptionSet options) {
    return new MergeJob(results, options.only(OPTIONS));
  }

  /** Returns the merge with a value for one of its {@link #OPTIONS}. */
  public <T> MergeJob with(Option<T> option, T value) {
    return new MergeJob(results, options.with(option.requireIn(OPTIONS), value));
  }

  /** Returns the merge with one more output, whose ending picks its format. */
  public MergeJob withOutput(Path file) {
    return new MergeJob(results, options.adding(RunOptions.OUTPUT, file));
  }

  /** Returns the results to join, as they were given. */
  public List<String> results() {
    return results;
  }

  /** Returns the values of its {@link #OPTIONS}. */
  public OptionSet options() {
    return options;
  }

  /** Runs the merge with no listener. */
  public JobResult run() throws IOException {
    return run(JobListener.NONE);
  }

  /**
   * Runs the merge. Its outputs appear whole, or not at all.
   *
   * @throws IOException also if the results do not belong together
   */
  public JobResult run(JobListener listener) throws IOException {
    JobLog log = new JobLog(listener, false);
    return log.perform(() -> merge(log));
  }

  private JobResult merge(JobLog log) throws IOException {
    NamedFiles parts = new NamedFiles(results, "result");
    options.warnings(OPTIONS).forEach(log::warning);
    try (PendingFiles files = PendingFiles.of(options, parts.pathsAndLists())) {
      Outputs outputs = new Outputs(options, files);
      Merge merge = new Merge(parts.paths(), this::comparableValue);
      ResultMetadata stored = merge.provenance();
      ResultMetadata metadata =
          options
              .find(JobOptions.SIGNAL)
              .map(signal -> stored.withSetting(JobOptions.SIGNAL.name(), signal))
              .orElse(stored);
      files.protect(
          metadata.inputs().stream()
              .flatMap(input -> input.files().stream())
              .map(Path::of)
              .toList());
      outputs.begin(merge.columns(), metadata.binning());
      double total = (double) metadata.rows();
      AtomicLong rows = new AtomicLong();
      merge.sendTo(
          outputs.andThen(
              row -> {
                if (rows.incrementAndGet() % ROWS_BETWEEN_UPDATES == 0) {
                  log.progress(rows.get(), (double) rows.get() / total);
                }
              }));
      merge.warnings().forEach(log::warning);
      merge.warningsOfParts().forEach(warning -> log.warning("from a part: " + warning));

      return new JobResult(outputs.finish(metadata, log), List.of(), files.commit(), log);
    }
  }

  /** The parts may differ in a signal that the merge replaces. */
  private Object comparableValue(String name, String text) {
    return name.equals(JobOptions.SIGNAL.name()) && options.has(JobOptions.SIGNAL)
        ? name
        : Selection.comparableValue(name, text);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof MergeJob that
        && results.equals(that.results)
        && options.equals(that.options);
  }

  @Override
  public int hashCode() {
    return Objects.hash(results, options);
  }

  @Override
  public String toString() {
    return "MergeJob[results=" + results + ", options=" + options + "]";
  }
}
