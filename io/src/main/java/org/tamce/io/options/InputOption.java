package org.tamce.io.options;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.tamce.option.Option;
import org.tamce.option.OptionType;

/** The input options, under the names that the command line, config files and the API share. */
public enum InputOption {
  FORMAT(
      "NAME",
      "the format, where the content cannot tell: root, npy, csv, scope, wavedump, wavedump2,"
          + " compass, drs4 or auger"),
  TREE("T", "the tree, by path, name or glob; T;2 picks a cycle"),
  CHANNEL_TREES("T[,T...]", "the trees of a file that has one for each channel; globs allowed"),
  WAVEFORMS("B[,B...]", "the branch with the samples, or one for each channel; globs allowed"),
  SHAPE("CxS", "splits a flat array into C channels of S samples"),
  SAMPLE_AXIS(
      "AXIS",
      "where the samples run: last as in adc[4][1024] (the default), first as in adc[1024][4], or"
          + " entry for one entry per sample"),
  EVENT_ID("B", "the branch with the event's number; with one entry per hit, it groups the hits"),
  CHANNEL_ID("B", "the branch with the channel of each row, or of each hit"),
  BOARD_ID("B", "the branch with the board of each row or hit; an id is then 100 board + channel"),
  TIME("B", "with one entry per hit, the branch with the time that groups or places the hits"),
  COINCIDENCE(
      "DT",
      "how long after an event's first hit another still joins it, in the units of the times"
          + " (CoMPASS: picoseconds, 50000 by default)"),
  TIME_UNIT("UNIT", "the unit of --time: ps, ns, us, ms, s or samples"),
  SAMPLE_RATE(
      "RATE",
      "in Hz, or as in 60MHz or 3.2GS/s, where the file does not state it; with it, hits are placed"
          + " by their time tags"),
  CHANNELS("LIST", "the channels to read, as in 0-3,9"),
  ENTRIES("A:B", "the events A to B - 1 of each input; either end may be left out"),
  SAMPLES(
      "A:B",
      "the samples A to B - 1 of each waveform; either end may be left out. The column peak and"
          + " --gate count from A"),
  LENGTH("B", "a branch that counts the valid samples of each event, or of each channel"),
  MASK("B", "a branch shaped like the waveforms that is zero where they are unobserved"),
  MISSING_VALUE("V", "a stored value that means unobserved"),
  SATURATION("LO:HI", "samples at or past these rails are unobserved; either may be left out"),
  RECORD_LENGTH("N", "the samples in a record, for WaveDump files with no headers"),
  SAMPLE_TYPE("TYPE", "uint8, uint16 or float32, for binary WaveDump files that do not show it"),
  DECIMAL("MARK", "point or comma, for a text file in which 1,234 could be either"),
  TRUTH("B", "a branch with noise-free waveforms, or with one true G per event"),
  KEEP("B[,B...]", "scalar branches to copy into the ntuple; globs allowed");

  private final String argument;
  private final String help;

  InputOption(String argument, String help) {
    this.argument = argument;
    this.help = help;
  }

  /** Returns the name without its dashes, as in {@code event-id}. */
  public String key() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Returns the placeholder for its value. */
  public String argument() {
    return argument;
  }

  /** Returns what it means. */
  public String help() {
    return help;
  }

  /** Returns its declaration. */
  public Option<String> option() {
    Option<String> option = Option.of(key(), argument, OptionType.TEXT, help);
    return this == KEEP ? option.combinedBy((first, more) -> first + "," + more) : option;
  }

  /** Returns the declarations of all. */
  public static List<Option<?>> options() {
    return Arrays.stream(values()).<Option<?>>map(InputOption::option).toList();
  }

  /** Returns whether only a job that writes an ntuple has a use for it. */
  public boolean isForRun() {
    return this == TRUTH || this == KEEP;
  }
}
