package org.tamce.batch.internal.command;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.tamce.analysis.Settings;
import org.tamce.batch.internal.console.Arguments;
import org.tamce.batch.internal.console.Console;
import org.tamce.batch.internal.console.ExitStatus;
import org.tamce.batch.internal.console.Log;
import org.tamce.batch.internal.console.Progress;
import org.tamce.batch.internal.console.Setting;
import org.tamce.batch.internal.console.UsageException;
import org.tamce.batch.internal.files.DelayFile;
import org.tamce.batch.internal.files.PendingFiles;
import org.tamce.batch.internal.files.Version;
import org.tamce.batch.internal.job.Estimators;
import org.tamce.batch.internal.job.Recipe;
import org.tamce.batch.internal.job.Specimen;
import org.tamce.batch.internal.output.FindingFiles;
import org.tamce.batch.internal.output.Pictures;
import org.tamce.batch.internal.output.Summary;
import org.tamce.io.internal.Input;
import org.tamce.io.internal.text.Json;
import org.tamce.io.internal.text.Text;
import org.tamce.validation.internal.Model;
import org.tamce.validation.internal.study.Bench;
import org.tamce.validation.internal.study.Finding;
import org.tamce.validation.internal.study.Paper;
import org.tamce.validation.internal.study.RealDropout;
import org.tamce.validation.internal.study.Recording;
import org.tamce.validation.internal.study.Study;

/** Runs the paper's studies, or its dropout study on a real recording. */
final class ValidateCommand implements Command {
  private static final String ALL = "all";
  private static final String DROPOUT = "dropout";
  private static final int MOST_ROWS_SHOWN = 12;
  private static final List<String> STUDIES =
      Arrays.stream(Study.values()).map(Study::toString).toList();

  @Override
  public Manual manual() {
    return new Manual(
        "validate",
        "STUDY -o DIR | dropout INPUT... -o DIR [OPTIONS]",
        "Runs a study of the paper, and sets its figures beside ours. STUDY is "
            + String.join(", ", STUDIES)
            + ", or all of those. The study dropout takes complete recordings, drops samples from"
            + " them, and compares each method with itself on the whole record; only it takes the"
            + " options from --events on.",
        Command.options(
            List.of(
                Setting.output("the folder for STUDY.csv, STUDY.aida and the figures"),
                Pictures.PLOT_FORMAT,
                new Setting("seed", "N", "picks another set of replications, or of dropouts (0)"),
                Setting.THREADS,
                Setting.FORCE,
                Setting.PROGRESS),
            ofDropout()),
        List.of(
            "validate central -o studies",
            "validate all -o studies --plot-format pdf",
            "validate dropout data.root --waveforms adc --channels 0-3 -o studies"));
  }

  private static List<Setting> ofDropout() {
    return Command.options(
        Specimen.OPTIONS,
        Setting.ofInputs(),
        Recipe.ESTIMATOR,
        Estimators.OPTIONS,
        List.of(Setting.CONFIG, Setting.STRICT));
  }

  @Override
  public ExitStatus run(Arguments arguments, Console console) throws IOException {
    String name =
        arguments.operands().stream()
            .findFirst()
            .orElseThrow(() -> new UsageException("no study is given; try central"));
    Path folder =
        Path.of(
            arguments
                .text("output")
                .orElseThrow(() -> new UsageException("no folder is given; add -o DIR")));
    int seed = arguments.whole("seed", 0, Integer.MAX_VALUE).orElse(0L).intValue();
    Bench bench = new Bench(arguments.threads(), seed);
    Log log = Log.of(arguments, console);
    if (name.equals(DROPOUT)) {
      dropout(arguments.withoutFirstOperand(), folder, bench, log);
      return log.status();
    }
    List<Study> studies = studies(name, arguments);
    try (Progress progress = log.progress();
        PendingFiles files = new PendingFiles(arguments.flag(Setting.FORCE.name()), List.of())) {
      FindingFiles out =
          new FindingFiles(
              folder, studies.stream().map(Study::toString).toList(), arguments, files);
      for (Study study : studies) {
        List<Finding> findings = study.run(bench);
        out.write(
            findings,
            Json.of(
                "program",
                Version.NUMBER,
                "study",
                study.toString(),
                "seed",
                seed,
                "generator",
                Model.FROZEN.toString()),
            log);
        List<List<String>> table = findings.get(0).table(value -> Text.format("%.3f", value));
        boolean shown = studies.size() == 1 && table.size() <= MOST_ROWS_SHOWN;
        progress.say(
            shown
                ? Console.table("", table)
                : Text.format("%s: done at %.0f s", study, progress.seconds()));
      }
      progress.say(Console.table("", List.of(Summary.written(files.commit()))));
    }
    return ExitStatus.DONE;
  }

  private static List<Study> studies(String name, Arguments arguments) {
    if (!name.equals(ALL) && !STUDIES.contains(name)) {
      List<String> known = Stream.concat(STUDIES.stream(), Stream.of(ALL, DROPOUT)).toList();
      throw new UsageException(
          "there is no study '" + name + "'" + Arguments.suggestion(name, known, ""));
    }
    if (arguments.operands().size() > 1
        || ofDropout().stream().anyMatch(option -> arguments.text(option.name()).isPresent())) {
      throw new UsageException(
          "the study "
              + name
              + " is the paper's, and takes no inputs and no options of the estimator");
    }
    return Arrays.stream(Study.values())
        .filter(study -> name.equals(ALL) || study.toString().equals(name))
        .toList();
  }

  private static void dropout(Arguments arguments, Path folder, Bench bench, Log log)
      throws IOException {
    Recipe recipe = Recipe.of(arguments);
    Estimators estimators = Estimators.of(arguments, recipe.settings(), Paper.METHODS);
    Given given = Given.of(arguments, recipe.selection());
    try (Progress progress = log.progress();
        PendingFiles files = new PendingFiles(arguments.flag(Setting.FORCE.name()), given.read())) {
      FindingFiles out = new FindingFiles(folder, List.of(DROPOUT), arguments, files);
      Specimen specimen = Specimen.read(given.inputs(), arguments, recipe.settings(), log);
      List<Settings> methods = estimators.with(DelayFile.asDelays(specimen.delays())).each();
      List<Finding> findings =
          RealDropout.run(
              new Recording(specimen.events(), methods.get(0), recipe.seed()), methods, bench);
      Map<String, String> settings = recipe.toOptions(recipe.selection());
      estimators.addTo(settings);
      out.write(
          findings,
          Json.of(
              "program",
              Version.NUMBER,
              "study",
              DROPOUT,
              "seed",
              recipe.seed(),
              "settings",
              settings,
              "inputs",
              given.inputs().stream().map(Input::label).toList(),
              "delays",
              specimen.delays(),
              "calibration_events",
              specimen.calibrated(),
              "scored_events",
              specimen.events().size(),
              "warnings",
              log.warnings()),
          log);
      progress.say(
          Console.table(
              "",
              List.of(
                  specimen.summary(),
                  Summary.delays(specimen.delays()),
                  Summary.written(files.commit()))));
    }
  }
}
