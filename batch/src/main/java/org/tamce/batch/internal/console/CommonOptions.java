package org.tamce.batch.internal.console;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.tamce.io.options.InputOption;
import org.tamce.job.JobOptions;
import org.tamce.option.Option;
import org.tamce.option.OptionSet;
import org.tamce.option.OptionType;

/** The options that several commands have, besides those of a job. */
public final class CommonOptions {
  /** Names the outputs; {@code -o} is short for it. Each command gives it its own help. */
  public static final Option<List<Path>> OUTPUT =
      Option.repeatable("output", "FILE", OptionType.PATHS, "where to write");

  /** Overwrites outputs. */
  public static final Option<Boolean> FORCE = Option.flag("force", "overwrite outputs that exist");

  /** Stops at damage. */
  public static final Option<Boolean> STRICT =
      Option.flag("strict", "stop at the first damage in an input, and write nothing");

  /** Reads options from a file. */
  public static final Option<Path> CONFIG =
      Option.of(
          "config",
          "FILE",
          OptionType.PATH,
          "options from a JSON file, as in {\"waveforms\": \"adc\", \"window\": 96}; those on the"
              + " command line win");

  /** Chooses how progress is shown. */
  public static final Option<Progress.Style> PROGRESS =
      Option.of(
          "progress",
          "HOW",
          OptionType.choice(Progress.Style.values()),
          "bar (the default on a terminal), lines (the default in a log), percent (for programs) or"
              + " none");

  /** Sets the threads. */
  public static final Option<Integer> THREADS =
      Option.of(
          "threads",
          "N",
          OptionType.ints(1, 1024),
          "the threads to use; no result depends on it (default: the processors of the batch slot,"
              + " up to 8)");

  /** The options of every command that reads events. */
  public static final List<Option<?>> INPUT =
      Stream.<Option<?>>concat(
              Arrays.stream(InputOption.values())
                  .filter(o -> !o.isForRun())
                  .map(InputOption::option),
              Stream.of(JobOptions.BASELINE))
          .toList();

  private CommonOptions() {}

  /** Returns some options, with a condition on some of them. */
  public static List<Option<?>> restricted(
      List<Option<?>> options,
      Predicate<Option<?>> which,
      Predicate<OptionSet> holds,
      String failure) {
    return options.stream()
        .<Option<?>>map(option -> which.test(option) ? option.appliesIf(holds, failure) : option)
        .toList();
  }
}
