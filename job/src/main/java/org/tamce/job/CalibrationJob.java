package org.tamce.job;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tamce.analysis.Calibration;
import org.tamce.analysis.Calibrator;
import org.tamce.analysis.PairCalibrator;
import org.tamce.common.OptionValues;
import org.tamce.common.Urls;
import org.tamce.common.UsageException;
import org.tamce.io.TagUnit;
import org.tamce.io.options.ChannelList;
import org.tamce.io.options.Selection;
import org.tamce.job.engine.DelayHistory;
import org.tamce.job.engine.IntervalCalibration;
import org.tamce.job.engine.JobInputs;
import org.tamce.job.engine.JobLog;
import org.tamce.job.engine.StoredDelays;
import org.tamce.job.output.PendingFiles;
import org.tamce.job.output.ReportWriter;
import org.tamce.option.Option;
import org.tamce.option.OptionSet;
import org.tamce.option.OptionType;

/**
 * Finds the delays of the channels in some files. Of its configuration, it uses the input options
 * and the pedestal. Immutable.
 */
public final class CalibrationJob {
  /** Bounds the search for delays. */
  public static final Option<Integer> MAX_LAG =
      Option.of(
          "max-lag",
          "N",
          OptionType.ints(1, Calibrator.LARGEST_LAG),
          "the largest delay to search for, in both directions (default: three quarters"
              + " of the record)");

  /** The channel whose delay is zero. */
  public static final Option<Integer> REFERENCE =
      Option.of(
          "reference",
          "CHANNEL",
          OptionType.ints(Integer.MIN_VALUE, Integer.MAX_VALUE),
          "the channel whose delay is zero (default: the first)");

  /** The channels whose pulses have the opposite sign. */
  public static final Option<Set<Integer>> INVERTED =
      Option.of(
          "inverted",
          "LIST",
          OptionType.of(
              text ->
                  text.equalsIgnoreCase("none")
                      ? Set.of()
                      : Collections.unmodifiableSet(new LinkedHashSet<>(ChannelList.parse(text))),
              ids -> ids.isEmpty() ? "none" : OptionValues.channelText(List.copyOf(ids))),
          "the channels whose pulses have the opposite sign, or none (default:"
              + " found from the data)");

  /** Whether all pairs are solved together. */
  public static final Option<Boolean> ALL_PAIRS =
      Option.flag(
          "all-pairs",
          "fit the delays to all channel pairs by weighted least squares, so that a bad"
              + " reference channel does not affect the other delays; for up to "
              + PairCalibrator.MAX_CHANNELS
              + " channels");

  /**
   * The width of the intervals that each get their own delays, in entries or units of {@link #BY}.
   */
  public static final Option<Double> EVERY =
      Option.of(
          "every",
          "N",
          ValueTypes.POSITIVE,
          "for delays that change: calibrate every N entries of each input apart, or with --by"
              + " every N units of a scalar");

  /** The scalar whose values the intervals are of. */
  public static final Option<String> BY =
      Option.of(
              "by",
              "SCALAR",
              OptionType.TEXT,
              "the scalar that --every divides, such as a run number or a time")
          .appliesIf(options -> options.has(EVERY), "without --every");

  /** The options that it has besides its configuration. Of several outputs, the last counts. */
  public static final List<Option<?>> OPTIONS =
      List.of(
          RunOptions.OUTPUT,
          MAX_LAG,
          REFERENCE,
          INVERTED,
          ALL_PAIRS,
          EVERY,
          BY,
          RunOptions.PLOTS,
          RunOptions.PLOT_FORMAT,
          RunOptions.THREADS,
          RunOptions.FORCE,
          RunOptions.PROTECT,
          RunOptions.STRICT);

  private final JobConfig config;
  private final List<String> inputs;
  private final OptionSet options;

  private CalibrationJob(JobConfig config, List<String> inputs, OptionSet options) {
    this.config = config;
    this.inputs = List.copyOf(inputs);
    this.options = options;
  }

  /** Returns the calibration on some files or folders. */
  public static CalibrationJob of(JobConfig config, Path... inputs) {
    return of(config, Arrays.stream(inputs).map(Path::toString).toList(), OptionSet.EMPTY);
  }

  /**
   * Returns a calibration as a command line gives it.
   *
   * @param inputs files, folders, globs, or {@code @LIST} files
   * @param options of which only the {@link #OPTIONS} count
   */
  public static CalibrationJob of(JobConfig config, List<String> inputs, OptionSet options) {
    return new CalibrationJob(config, inputs, options.only(OPTIONS));
  }

  /** Returns the calibration with a value for one of its {@link #OPTIONS}. */
  public <T> CalibrationJob with(Option<T> option, T value) {
    return new CalibrationJob(config, inputs, options.with(option.requireIn(OPTIONS), value));
  }

  /** Returns the calibration with the delay file that it writes. */
  public CalibrationJob withOutput(Path file) {
    return with(RunOptions.OUTPUT, List.of(file));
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

  /** Runs the calibration with no listener. */
  public CalibrationResult run() throws IOException {
    return run(JobListener.NONE);
  }

  /** Runs the calibration. Warnings name the delays that cannot be trusted. */
  public CalibrationResult run(JobListener listener) throws IOException {
    JobLog log = new JobLog(listener, options.get(RunOptions.STRICT));
    return log.perform(() -> calibrate(log));
  }

  private CalibrationResult calibrate(JobLog log) throws IOException {
    options.warnings(List.of(RunOptions.PLOT_FORMAT, BY)).forEach(log::warning);
    JobConfig reading = JobConfig.of(config.options().only(JobOptions.OF_READING));
    JobInputs found = JobInputs.find(inputs, reading);
    found.tellPassedOver(log);
    Optional<Path> output =
        options.get(RunOptions.OUTPUT).stream().reduce((earlier, later) -> later);
    if (output.isPresent()
        && output.get().toString().matches("(?i).*\\.(root|aida|csv|html|npy)")) {
      throw new UsageException(output.get() + ": a delay file is JSON; give it the ending .json");
    }
    try (PendingFiles files = PendingFiles.of(options, found.filesRead())) {
      OutputStream out =
          output.isPresent() ? files.create(output.get()) : OutputStream.nullOutputStream();
      Optional<ReportWriter.CalibrationPlots> plots =
          options.has(RunOptions.PLOTS)
              ? Optional.of(ReportWriter.find().startCalibration(options, files))
              : Optional.empty();
      Selection selection = Selection.of(reading.options());
      CalibrationPass pass = new CalibrationPass(reading, options);
      Calibration calibration = pass.calibrate(found.inputs(), selection, log);
      String json =
          StoredDelays.text(
              calibration, pass.sampleRate(), pass.settings(selection, calibration), pass.sources);
      if (options.has(EVERY)) {
        DelayHistory history =
            new IntervalCalibration(reading, options, calibration).run(found.inputs(), log);
        json = history.text(json, pass.sampleRate().map(TagUnit.NS::period));
        history.doubt().ifPresent(log::warning);
        log.info(history.table(pass.sampleRate().map(TagUnit.NS::period)));
        if (plots.isPresent()) {
          plots.get().draw(history, log);
        }
      } else {
        CalibrationDoubts.of(calibration).forEach(log::warning);
      }
      out.write(json.getBytes(US_ASCII));
      if (plots.isPresent()) {
        plots.get().draw(calibration, log);
      }
      return new CalibrationResult(
          calibration, pass.sampleRate(), json, files.commit(), log.warnings(), log.hasDamage());
    }
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof CalibrationJob that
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
    return "CalibrationJob[inputs="
        + inputs.stream().map(Urls::withoutSecrets).toList()
        + ", config="
        + config
        + ", options="
        + options
        + "]";
  }
}
