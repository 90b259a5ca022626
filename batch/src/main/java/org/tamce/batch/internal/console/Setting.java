package org.tamce.batch.internal.console;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.tamce.io.internal.options.InputOption;

/**
 * One option of a command.
 *
 * @param argument the placeholder for its value; empty for a switch
 */
public record Setting(String name, String argument, String help) {
  /** Overwrites outputs. */
  public static final Setting FORCE = new Setting("force", "", "overwrite outputs that exist");

  /** Stops at damage. */
  public static final Setting STRICT =
      new Setting("strict", "", "stop at the first damage in an input, and write nothing");

  /** Reads options from a file. */
  public static final Setting CONFIG =
      new Setting(
          "config",
          "FILE",
          "options from a JSON file, as in {\"waveforms\": \"adc\", \"window\": 96}; those on the"
              + " command line win");

  /** Chooses how progress is shown. */
  public static final Setting PROGRESS =
      new Setting(
          "progress",
          "HOW",
          "bar (the default on a terminal), lines (the default in a log), percent (for programs) or"
              + " none");

  /** Sets the threads. */
  public static final Setting THREADS =
      new Setting(
          "threads",
          "N",
          "the threads to use (the processors of the batch slot, up to 8); no result depends on"
              + " it");

  /** Chooses the pedestal. */
  public static final Setting BASELINE =
      new Setting(
          "baseline",
          "RULE",
          "the pedestal: first:N observed samples (first:32 by default), median, a number, or"
              + " none");

  /** Returns the option that names an output; {@code -o} is short for it. */
  public static Setting output(String help) {
    return new Setting("output", "FILE", help);
  }

  /** Returns the options of every command that reads events. */
  public static List<Setting> ofInputs() {
    return Stream.concat(
            Arrays.stream(InputOption.values()).filter(o -> !o.isForRun()).map(Setting::of),
            Stream.of(BASELINE))
        .toList();
  }

  /** Returns an input option. */
  public static Setting of(InputOption option) {
    return new Setting(option.key(), option.argument(), option.help());
  }
}
