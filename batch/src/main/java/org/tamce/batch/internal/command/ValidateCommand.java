package org.tamce.batch.internal.command;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.tamce.analysis.Settings;
import org.tamce.batch.internal.console.Arguments;
import org.tamce.batch.internal.console.Console;
import org.tamce.batch.internal.console.ExitStatus;
import org.tamce.batch.internal.console.Log;
import org.tamce.batch.internal.console.Progress;
import org.tamce.batch.internal.console.Setting;
import org.tamce.batch.internal.console.UsageException;
import org.tamce.batch.internal.files.PendingFiles;
import org.tamce.batch.internal.files.Version;
import org.tamce.batch.internal.output.FindingFiles;
import org.tamce.batch.internal.output.Pictures;
import org.tamce.batch.internal.output.Summary;
import org.tamce.io.internal.text.Json;
import org.tamce.io.internal.text.Text;
import org.tamce.validation.internal.Model;
import org.tamce.validation.internal.study.Bench;
import org.tamce.validation.internal.study.Finding;
import org.tamce.validation.internal.study.Study;
import org.tamce.validation.internal.study.WordWidths;

/** Runs a study on synthetic events, or on a real recording. */
final class ValidateCommand implements Command {
  private static final String ALL = "all";
  private static final int MOST_ROWS_SHOWN = 12;
  private static final List<String> STUDIES =
      Arrays.stream(Study.values()).map(Study::toString).toList();

  @Override
  public Manual manual() {
    return new Manual(
        "validate",
        "STUDY [INPUT...] -o DIR [OPTIONS]",
        "Runs a study, and sets the paper's figures beside ours. STUDY is "
            + String.join(", ", STUDIES)
            + ", or all of those. Three studies take your recordings, and then the options from"
            + " --events on: dropout drops samples from complete ones, false-alarms tests the"
            + " p-value on noise, and fixed-point finds the words that they need.",
        Command.options(
            List.of(
                Setting.output("the folder for STUDY.csv, STUDY.aida and the figures"),
                Pictures.PLOT_FORMAT,
                new Setting("seed", "N", "picks another set of replications, or of dropouts (0)"),
                Setting.THREADS,
                Setting.FORCE,
                Setting.PROGRESS),
            RecordedStudy.OF_FIXED_POINT,
            RecordedStudy.OPTIONS),
        List.of(
            "validate central -o studies",
            "validate all -o studies --plot-format pdf",
            "validate dropout data.root --waveforms adc --channels 0-3 -o studies",
            "validate fixed-point data.root --fixed-point state=10 --vectors 4 -o studies"));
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
    boolean recorded =
        name.equals(RecordedStudy.DROPOUT)
            || (RecordedStudy.NAMES.contains(name) && arguments.operands().size() > 1);
    checkUsage(name, recorded, arguments);
    if (recorded) {
      new RecordedStudy(name, arguments.withoutFirstOperand(), bench, log).run(folder);
      return log.status();
    }
    WordWidths.Request words = RecordedStudy.words(arguments, Settings.defaults(), log);
    List<Study> studies =
        Arrays.stream(Study.values())
            .filter(study -> name.equals(ALL) || study.toString().equals(name))
            .toList();
    try (Progress progress = log.progress();
        PendingFiles files = new PendingFiles(arguments.flag(Setting.FORCE.name()), List.of())) {
      FindingFiles out =
          new FindingFiles(
              folder, studies.stream().map(Study::toString).toList(), arguments, files);
      for (Study study : studies) {
        List<Finding> findings = study.run(bench, words);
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
        progress.say(
            shown(findings)
                .filter(table -> studies.size() == 1)
                .orElse(Text.format("%s: done at %.0f s", study, progress.seconds())));
      }
      progress.say(Console.table("", List.of(Summary.written(files.commit()))));
    }
    return ExitStatus.DONE;
  }

  /** Returns a study's main table, if it is short. */
  static Optional<String> shown(List<Finding> findings) {
    List<List<String>> table =
        findings
            .get(0)
            .table(
                value ->
                    Text.format(value != 0 && Math.abs(value) < 0.002 ? "%.2g" : "%.3f", value));
    return Optional.of(Console.table("", table))
        .filter(text -> table.size() <= MOST_ROWS_SHOWN + 1);
  }

  private static void checkUsage(String name, boolean recorded, Arguments arguments) {
    List<String> known =
        Stream.concat(STUDIES.stream(), Stream.of(ALL, RecordedStudy.DROPOUT)).toList();
    if (!known.contains(name)) {
      throw new UsageException(
          "there is no study '" + name + "'" + Arguments.suggestion(name, known, ""));
    }
    Predicate<Setting> given = option -> arguments.text(option.name()).isPresent();
    if (!recorded
        && (arguments.operands().size() > 1 || RecordedStudy.OPTIONS.stream().anyMatch(given))) {
      throw new UsageException(
          "the study "
              + name
              + " is on synthetic events, and then takes no inputs and no options of the"
              + " estimator");
    }
    if (!List.of(ALL, Study.FIXED_POINT.toString()).contains(name)
        && arguments.text(RecordedStudy.VECTORS.name()).isPresent()) {
      throw new UsageException("--vectors belongs to the study fixed-point");
    }
  }
}
