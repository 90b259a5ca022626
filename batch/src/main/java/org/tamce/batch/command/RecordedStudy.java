package org.tamce.batch.command;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import org.tamce.analysis.Settings;
import org.tamce.analysis.WordWidths;
import org.tamce.batch.cli.Arguments;
import org.tamce.batch.cli.Command;
import org.tamce.batch.cli.CommonOptions;
import org.tamce.batch.cli.Progress;
import org.tamce.common.DataException;
import org.tamce.common.Json;
import org.tamce.common.Text;
import org.tamce.common.UsageException;
import org.tamce.common.Version;
import org.tamce.io.input.Input;
import org.tamce.job.CalibrationJob;
import org.tamce.job.JobConfig;
import org.tamce.job.JobOptions;
import org.tamce.job.RunOptions;
import org.tamce.job.engine.ImpliedOptions;
import org.tamce.job.engine.JobInputs;
import org.tamce.job.engine.JobLog;
import org.tamce.job.engine.StoredDelays;
import org.tamce.job.output.PendingFiles;
import org.tamce.job.output.SummaryText;
import org.tamce.option.Option;
import org.tamce.option.OptionSet;
import org.tamce.option.OptionType;
import org.tamce.validation.study.FalseAlarms;
import org.tamce.validation.study.RealDropout;
import org.tamce.validation.study.Recording;
import org.tamce.validation.study.Study;
import org.tamce.validation.study.StudyRunner;
import org.tamce.validation.study.StudyTable;
import org.tamce.validation.study.WordWidthStudy;

/** A study of the user's own recording. */
final class RecordedStudy {
  static final String DROPOUT = "dropout";
  static final List<String> NAMES =
      List.of(DROPOUT, Study.FALSE_ALARMS.toString(), Study.FIXED_POINT.toString());

  /** The study, which is the first operand. As an option, the others can depend on it. */
  static final Option<String> STUDY =
      Option.of("study", "STUDY", OptionType.TEXT, "the study to run");

  static final Option<Integer> VECTORS =
      Option.of(
          "vectors",
          "N",
          OptionType.ints(1, 100),
          "for fixed-point, also write each clock of the first N events, for a test bench");
  private static final Option<WordWidths> WIDTHS = ofFixedPoint(JobOptions.FIXED_POINT);
  static final List<Option<?>> OF_FIXED_POINT = List.of(WIDTHS, VECTORS);
  static final List<Option<?>> OPTIONS =
      Command.options(
          CommonOptions.restricted(
              EventSample.OPTIONS,
              CalibrationJob.MAX_LAG::equals,
              options -> !isStudy(options, Study.FALSE_ALARMS),
              "on the study false-alarms"),
          JobOptions.OF_READING,
          List.of(
              JobOptions.RHO,
              JobOptions.WINDOW,
              JobOptions.EPS_X,
              JobOptions.MIN_SUPPORT,
              JobOptions.METHOD,
              JobOptions.STATISTIC,
              JobOptions.KALMAN,
              JobOptions.MULTIVARIATE_KALMAN,
              JobOptions.THRESHOLD,
              JobOptions.THRESHOLD_GATE,
              ofFixedPoint(JobOptions.COUNT_SIZE.appliesAlways()),
              CommonOptions.CONFIG,
              RunOptions.STRICT));

  private final String name;
  private final Arguments arguments;
  private final StudyRunner runner;
  private final JobLog log;
  private final JobConfig config;

  RecordedStudy(String name, Arguments arguments, StudyRunner runner, JobLog log) {
    this.name = name;
    this.arguments = arguments;
    this.runner = runner;
    this.log = log;
    config = arguments.config();
    if (!name.equals(DROPOUT) && config.settings().size() > 1) {
      throw new UsageException("the study " + name + " takes one method at a time");
    }
  }

  private static <T> Option<T> ofFixedPoint(Option<T> option) {
    return option.appliesIf(
        options -> isStudy(options, Study.FIXED_POINT) || isStudy(options, ValidateCommand.ALL),
        "outside the study fixed-point");
  }

  static boolean isStudy(OptionSet options, Object study) {
    return options.get(STUDY).equals(study.toString());
  }

  private boolean isOf(Study study) {
    return name.equals(study.toString());
  }

  void run(Path folder, Progress progress) throws IOException {
    JobInputs given = JobInputs.find(arguments.operands(), config);
    try (progress;
        PendingFiles files = PendingFiles.of(arguments.options(), given.filesRead())) {
      StudyFiles out = new StudyFiles(folder, List.of(name), arguments, files);
      EventSample recorded =
          isOf(Study.FALSE_ALARMS)
              ? EventSample.readAsGiven(given.inputs(), arguments, config, log)
              : EventSample.read(given.inputs(), arguments, withModel(), log);
      List<StudyTable> findings = study(recorded, given.inputs().get(0));
      Map<String, String> settings =
          ImpliedOptions.settings(
              config.without(JobOptions.DELAYS), ImpliedOptions.selection(config));
      out.write(
          findings,
          Json.of(
              "program", Version.NUMBER,
              "study", name,
              "seed", config.get(JobOptions.SEED),
              "settings", settings,
              "inputs", given.inputs().stream().map(Input::label).toList(),
              "delays", recorded.delays(),
              "calibration_events", recorded.calibrated(),
              "scored_events", recorded.events().size(),
              "warnings", log.warnings()),
          log);
      ValidateCommand.shown(findings).ifPresent(progress::info);
      progress.info(
          Text.table(
              "",
              List.of(
                  recorded.summary(),
                  SummaryText.delays(recorded.delays()),
                  SummaryText.written(files.commit()))));
    }
  }

  /**
   * The study of the integer model takes only the settings and the channels that the model does.
   */
  private JobConfig withModel() {
    return isOf(Study.FIXED_POINT)
        ? UsageException.checking(
            () ->
                config.with(
                    JobOptions.FIXED_POINT, arguments.find(WIDTHS).orElse(WordWidths.USUAL)))
        : config;
  }

  private List<StudyTable> study(EventSample recorded, Input first) throws DataException {
    List<Settings> methods = config.withDelays(StoredDelays.asDelays(recorded.delays())).settings();
    Recording recording =
        new Recording(recorded.events(), methods.get(0), config.get(JobOptions.SEED));
    if (isOf(Study.FALSE_ALARMS)) {
      return FalseAlarms.recorded(recording, runner);
    }
    return isOf(Study.FIXED_POINT)
        ? WordWidthStudy.run(inCounts(recording, first), words(arguments, log), runner)
        : RealDropout.run(recording, methods, runner);
  }

  /** The error of rounding to counts is the digitiser's, and not the model's. */
  private Recording inCounts(Recording recording, Input first) throws DataException {
    double size = config.get(JobOptions.COUNT_SIZE);
    AtomicBoolean rounded = new AtomicBoolean();
    Recording counts =
        recording.mapped(
            sample -> {
              rounded.compareAndSet(
                  false, Math.abs(Math.rint(sample / size) - sample / size) > 0.01);
              return Math.rint(sample / size);
            });
    if (rounded.get() && !arguments.options().has(JobOptions.COUNT_SIZE)) {
      throw new DataException(
          first.locate(
              "its samples are not whole counts; give the size of a count with --count-size"));
    }
    return counts;
  }

  /** Reads what is asked of the study fixed-point. */
  static WordWidthStudy.WidthOptions words(Arguments arguments, JobLog log) {
    WordWidths widths = arguments.find(WIDTHS).orElse(WordWidths.USUAL);
    return new WordWidthStudy.WidthOptions(widths, arguments.find(VECTORS).orElse(0), log::warning);
  }
}
