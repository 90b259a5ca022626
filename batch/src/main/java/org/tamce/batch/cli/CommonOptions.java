package org.tamce.batch.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import org.tamce.job.RunOptions;
import org.tamce.option.Option;
import org.tamce.option.OptionSet;
import org.tamce.option.OptionType;

/** The options that several commands have, and that only a command line needs. */
public final class CommonOptions {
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

  private CommonOptions() {}

  /** Returns the options of a job that a command line has. Its config file stands for the other. */
  public static List<Option<?>> of(List<Option<?>> options) {
    return options.stream().filter(option -> !option.equals(RunOptions.PROTECT)).toList();
  }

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
