package org.tamce.batch.internal.command;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import org.tamce.analysis.Settings;
import org.tamce.analysis.WordWidths;
import org.tamce.analysis.fixed.FixedPoint;
import org.tamce.batch.internal.console.Arguments;
import org.tamce.batch.internal.console.CommonOptions;
import org.tamce.batch.internal.console.Console;
import org.tamce.batch.internal.console.Log;
import org.tamce.batch.internal.console.Progress;
import org.tamce.batch.internal.files.PendingFiles;
import org.tamce.batch.internal.job.Additions;
import org.tamce.batch.internal.job.Recipe;
import org.tamce.batch.internal.job.Specimen;
import org.tamce.batch.internal.output.FindingFiles;
import org.tamce.batch.internal.output.Summary;
import org.tamce.common.DataException;
import org.tamce.common.Json;
import org.tamce.common.UsageException;
import org.tamce.common.Version;
import org.tamce.io.input.Input;
import org.tamce.job.JobOptions;
import org.tamce.option.Option;
import org.tamce.option.OptionSet;
import org.tamce.option.OptionType;
import org.tamce.validation.study.FalseAlarms;
import org.tamce.validation.study.Finding;
import org.tamce.validation.study.RealDropout;
import org.tamce.validation.study.Recording;
import org.tamce.validation.study.Study;
import org.tamce.validation.study.StudyRunner;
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
              Specimen.OPTIONS,
              Specimen.MAX_LAG::equals,
              options -> !isStudy(options, Study.FALSE_ALARMS),
              "on the study false-alarms"),
          CommonOptions.INPUT,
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
              CommonOptions.STRICT));

  private final String name;
  private final Arguments arguments;
  private final StudyRunner runner;
  private final Log log;
  private final Recipe recipe;

  RecordedStudy(String name, Arguments arguments, StudyRunner runner, Log log) {
    this.name = name;
    this.arguments = arguments;
    this.runner = runner;
    this.log = log;
    recipe = Recipe.of(arguments.config());
    if (!name.equals(DROPOUT) && recipe.estimators().each().size() > 1) {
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

  void run(Path folder) throws IOException {
    Given given = Given.of(arguments, recipe.selection());
    try (Progress progress = log.progress();
        PendingFiles files = new PendingFiles(arguments.get(CommonOptions.FORCE), given.read())) {
      FindingFiles out = new FindingFiles(folder, List.of(name), arguments, files);
      Specimen specimen =
          isOf(Study.FALSE_ALARMS)
              ? Specimen.readAsGiven(given.inputs(), arguments, recipe, log)
              : Specimen.read(given.inputs(), arguments, recipe, log);
      List<Finding> findings = study(specimen, given.inputs().get(0));
      Map<String, String> settings = recipe.withDelays(Map.of()).toOptions(recipe.selection());
      out.write(
          findings,
          Json.of(
              "program", Version.NUMBER,
              "study", name,
              "seed", recipe.seed(),
              "settings", settings,
              "inputs", given.inputs().stream().map(Input::label).toList(),
              "delays", specimen.delays(),
              "calibration_events", specimen.calibrated(),
              "scored_events", specimen.events().size(),
              "warnings", log.warnings()),
          log);
      ValidateCommand.shown(findings).ifPresent(progress::say);
      progress.say(
          Console.table(
              "",
              List.of(
                  specimen.summary(),
                  Summary.delays(specimen.delays()),
                  Summary.written(files.commit()))));
    }
  }

  private List<Finding> study(Specimen specimen, Input first) throws DataException {
    List<Settings> methods = recipe.withDelays(specimen.delays()).estimators().each();
    Recording recording = new Recording(specimen.events(), methods.get(0), recipe.seed());
    if (isOf(Study.FALSE_ALARMS)) {
      return FalseAlarms.recorded(recording, runner);
    }
    return isOf(Study.FIXED_POINT)
        ? WordWidthStudy.run(
            inCounts(recording, first), words(arguments, recording.settings(), log), runner)
        : RealDropout.run(recording, methods, runner);
  }

  /** The error of rounding to counts is the digitiser's, and not the model's. */
  private Recording inCounts(Recording recording, Input first) throws DataException {
    if (recording.events().stream()
        .anyMatch(event -> event.channelCount() > FixedPoint.MOST_CHANNELS)) {
      throw new DataException(
          first.locate(
              "the fixed-point model takes "
                  + FixedPoint.MOST_CHANNELS
                  + " channels; pick some with --channels"));
    }
    double size = recipe.additions().countSize();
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
  static WordWidthStudy.Request words(Arguments arguments, Settings settings, Log log) {
    WordWidths widths = arguments.find(WIDTHS).orElse(WordWidths.USUAL);
    UsageException.checking(() -> Additions.checkModel(widths, settings));
    return new WordWidthStudy.Request(widths, arguments.find(VECTORS).orElse(0), log::warning);
  }
}
