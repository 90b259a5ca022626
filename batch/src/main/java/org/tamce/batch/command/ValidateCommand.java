package org.tamce.batch.command;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.tamce.batch.cli.Arguments;
import org.tamce.batch.cli.Command;
import org.tamce.batch.cli.CommonOptions;
import org.tamce.batch.cli.Console;
import org.tamce.batch.cli.ExitStatus;
import org.tamce.batch.cli.Progress;
import org.tamce.common.Json;
import org.tamce.common.Text;
import org.tamce.common.UsageException;
import org.tamce.common.Version;
import org.tamce.job.JobOptions;
import org.tamce.job.RunOptions;
import org.tamce.job.engine.JobLog;
import org.tamce.job.output.PendingFiles;
import org.tamce.job.output.SummaryText;
import org.tamce.option.Option;
import org.tamce.simulation.generator.GeneratorModel;
import org.tamce.validation.study.Comparisons;
import org.tamce.validation.study.Study;
import org.tamce.validation.study.StudyRunner;
import org.tamce.validation.study.StudyTable;
import org.tamce.validation.study.WordWidthStudy;

/** Runs a study on synthetic events, or on a real recording. */
final class ValidateCommand implements Command {
  static final String ALL = "all";
  private static final int MOST_ROWS_SHOWN = 12;
  private static final List<String> STUDIES =
      Arrays.stream(Study.values()).map(Study::toString).toList();

  private static final Option<Long> SEED =
      JobOptions.SEED
          .appliesAlways()
          .withHelp("selects another set of replications, or other random dropouts")
          .appliesIf(
              options ->
                  !RecordedStudy.isStudy(options, Study.SUPPORT)
                      && !RecordedStudy.isStudy(options, Study.COST),
              "on a study that draws no random numbers");

  @Override
  public Manual manual() {
    return new Manual(
        "validate",
        "STUDY [INPUT...] -o DIR [OPTIONS]",
        "Runs a study, and compares our results with the paper's. STUDY is "
            + String.join(", ", STUDIES)
            + ", or all of those. Three studies accept your recordings, with the options"
            + " listed from --events onward: dropout drops samples from complete"
            + " recordings, false-alarms tests the p-value on noise, and fixed-point finds"
            + " the word widths that they need.",
        Command.options(
            List.of(
                RunOptions.OUTPUT.withHelp("the folder for STUDY.csv, STUDY.aida and the figures"),
                RunOptions.PLOT_FORMAT.appliesAlways(),
                SEED,
                RunOptions.THREADS,
                RunOptions.FORCE,
                CommonOptions.PROGRESS),
            RecordedStudy.OF_FIXED_POINT,
            RecordedStudy.OPTIONS),
        List.of(
            "validate central -o studies",
            "validate all -o studies --plot-format pdf",
            "validate dropout data.root --waveforms adc --channels 0-3 -o studies",
            "validate fixed-point data.root --fixed-point state=10 --vectors 4 -o studies"));
  }

  @Override
  public ExitStatus run(Arguments given, Console console) throws IOException {
    String name =
        given.operands().stream()
            .findFirst()
            .orElseThrow(() -> new UsageException("no study is given; try central"));
    Arguments arguments = given.with(RecordedStudy.STUDY, name);
    if (name.equals(RecordedStudy.DROPOUT) && !given.options().has(JobOptions.METHOD)) {
      arguments = arguments.with(JobOptions.METHOD, Comparisons.METHODS);
    }
    Path folder =
        arguments.output().orElseThrow(() -> new UsageException("no folder is given; add -o DIR"));
    if (arguments.get(SEED) < 0 || arguments.get(SEED) > Integer.MAX_VALUE) {
      throw new UsageException("--seed: it must be from 0 to " + Integer.MAX_VALUE);
    }
    int seed = arguments.get(SEED).intValue();
    StudyRunner runner = new StudyRunner(arguments.get(RunOptions.THREADS), seed);

    boolean recorded =
        name.equals(RecordedStudy.DROPOUT)
            || (RecordedStudy.NAMES.contains(name) && arguments.operands().size() > 1);
    checkUsage(name, recorded, arguments);
    // This refuses word widths that the model cannot hold, before any study runs.
    arguments.config();
    Progress progress = Progress.of(arguments, console);
    JobLog log = arguments.log(progress);
    if (recorded) {
      new RecordedStudy(name, arguments.withoutFirstOperand(), runner, log).run(folder, progress);
      return ExitStatus.of(log.hasDamage());
    }
    WordWidthStudy.WidthOptions words = RecordedStudy.words(arguments, log);
    List<Study> studies =
        Arrays.stream(Study.values())
            .filter(study -> name.equals(ALL) || study.toString().equals(name))
            .toList();
    try (progress;
        PendingFiles files = PendingFiles.of(arguments.options(), List.of())) {
      StudyFiles out =
          new StudyFiles(folder, studies.stream().map(Study::toString).toList(), arguments, files);
      for (Study study : studies) {
        List<StudyTable> findings = study.run(runner, words);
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
                GeneratorModel.FROZEN.toString()),
            log);
        progress.info(
            shown(findings)
                .filter(table -> studies.size() == 1)
                .orElse(Text.format("%s: done at %.0f s", study, progress.seconds())));
      }
      progress.info(Text.table("", List.of(SummaryText.written(files.commit()))));
    }
    return ExitStatus.DONE;
  }

  /** Returns a study's main table, if it is short. */
  static Optional<String> shown(List<StudyTable> findings) {
    List<List<String>> table =
        findings
            .get(0)
            .table(
                value ->
                    Text.format(value != 0 && Math.abs(value) < 0.002 ? "%.2g" : "%.3f", value));
    return Optional.of(Text.table("", table)).filter(text -> table.size() <= MOST_ROWS_SHOWN + 1);
  }

  private static void checkUsage(String name, boolean recorded, Arguments arguments) {
    List<String> known =
        Stream.concat(STUDIES.stream(), Stream.of(ALL, RecordedStudy.DROPOUT)).toList();
    if (!known.contains(name)) {
      throw new UsageException(
          "there is no study '" + name + "'" + Text.suggestion(name, known, ""));
    }
    Predicate<Option<?>> given = arguments.options()::has;
    if (!recorded
        && (arguments.operands().size() > 1 || RecordedStudy.OPTIONS.stream().anyMatch(given))) {
      throw new UsageException(
          "the study "
              + name
              + " is on synthetic events, and then takes no inputs and no options of the"
              + " estimator");
    }
    if (!List.of(ALL, Study.FIXED_POINT.toString()).contains(name)
        && given.test(RecordedStudy.VECTORS)) {
      throw new UsageException("--vectors belongs to the study fixed-point");
    }
  }
}
