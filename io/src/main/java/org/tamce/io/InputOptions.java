package org.tamce.io;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.tamce.analysis.Event;
import org.tamce.common.OptionValues;
import org.tamce.common.expression.Expression;
import org.tamce.io.input.Formats;
import org.tamce.io.internal.friend.FriendKey;
import org.tamce.io.internal.friend.FriendName;
import org.tamce.io.options.ChannelList;
import org.tamce.option.Option;
import org.tamce.option.OptionType;
import org.tamce.option.Range;

/** The options that say what to read from an input. The command line has the same ones. */
public final class InputOptions {
  /** Repeated items stay, since the parts of a branch name that has commas may be equal. */
  private static final OptionType<List<String>> NAMES =
      OptionType.of(OptionValues::list, names -> String.join(",", names));

  /** The name of the format, where the content cannot tell. */
  public static final Option<String> FORMAT =
      Option.of(
          "format",
          "NAME",
          OptionType.of(text -> OptionValues.word(text, Formats.names())),
          "the format, where the content cannot tell");

  /** The tree of a ROOT file. */
  public static final Option<String> TREE =
      Option.of(
          "tree",
          "T",
          OptionType.TEXT,
          "the tree, by path, name or glob; T;2 picks a cycle. A pattern with {event} reads loose"
              + " histograms and graphs");

  /** The trees of a file that has one for each channel. */
  public static final Option<List<String>> CHANNEL_TREES =
      Option.of(
          "channel-trees",
          "T[,T...]",
          NAMES,
          "the trees of a file that has one for each channel; globs allowed");

  /** The branch with the samples, or one for each channel. */
  public static final Option<List<String>> WAVEFORMS =
      Option.of(
          "waveforms",
          "B[,B...]",
          NAMES,
          "the branch with the samples, or one for each channel; globs allowed");

  /** How a flat array divides into channels. */
  public static final Option<Shape> SHAPE =
      Option.of(
          "shape",
          "CxS",
          OptionType.of(Shape::parse),
          "splits a flat array into C channels of S samples");

  /** The axis along which the samples run. */
  public static final Option<SampleAxis> SAMPLE_AXIS =
      Option.of(
          "sample-axis",
          "AXIS",
          OptionType.choice(SampleAxis.values()),
          "where the samples run: last as in adc[4][1024] (the default), first"
              + " as in adc[1024][4], or"
              + " entry for one entry per sample");

  /** The branch with the event number. */
  public static final Option<String> EVENT_ID =
      Option.of(
          "event-id",
          "B",
          OptionType.TEXT,
          "the branch with the event's number; with one entry per hit, it groups the hits");

  /** The branch with the channel of each row or hit. */
  public static final Option<String> CHANNEL_ID =
      Option.of(
          "channel-id",
          "B",
          OptionType.TEXT,
          "the branch with the channel of each row, or of each hit");

  /** The branch with the board of each row or hit. */
  public static final Option<String> BOARD_ID =
      Option.of(
          "board-id",
          "B",
          OptionType.TEXT,
          "the branch with the board of each row or hit; an id is then 100 board + channel");

  /** The branch with the time of each hit. */
  public static final Option<String> TIME =
      Option.of(
          "time",
          "B",
          OptionType.TEXT,
          "with one entry per hit, the branch with the time that groups or places the hits");

  /** The coincidence window, in the unit of the times. */
  public static final Option<Double> COINCIDENCE =
      Option.of(
          "coincidence",
          "DT",
          OptionType.of(InputOptions::window, InputOptions::plainText),
          "how long after an event's first hit another still joins it, in the units of the times"
              + " (CoMPASS: picoseconds, 50000 by default)");

  /** The unit of {@link #TIME}. */
  public static final Option<TagUnit> TIME_UNIT =
      Option.of(
          "time-unit",
          "UNIT",
          OptionType.choice(TagUnit.values()),
          "the unit of --time: ps, ns, us, ms, s or samples");

  /** The sample rate, where the file does not state it. */
  public static final Option<SampleRate> SAMPLE_RATE =
      Option.of(
          "sample-rate",
          "RATE",
          OptionType.of(SampleRate::parse),
          "in Hz, or as in 60MHz or 3.2GS/s, where the file does not state it;"
              + " with it, hits are placed"
              + " by their time tags");

  /** The channels to read. */
  public static final Option<List<Integer>> CHANNELS =
      Option.of(
          "channels",
          "LIST",
          OptionType.of(ChannelList::parse, OptionValues::channelText),
          "the channels to read, as in 0-3,9");

  /** The events to read from each input. */
  public static final Option<Range> ENTRIES =
      Option.of(
          "entries",
          "A:B",
          OptionType.of(OptionValues::range),
          "the events A to B - 1 of each input; either end may be left out");

  /** The samples to read from each waveform. */
  public static final Option<Range> SAMPLES =
      Option.of(
          "samples",
          "A:B",
          OptionType.of(InputOptions::samples),
          "the samples A to B - 1 of each waveform; either end may be left out. The column peak and"
              + " --gate count from A");

  /** The branches that count the valid samples. */
  public static final Option<List<String>> LENGTH =
      Option.of(
          "length",
          "B",
          NAMES,
          "a branch that counts the valid samples of each event, or of each channel");

  /** The branches that are zero where a sample is unobserved. */
  public static final Option<List<String>> MASK =
      Option.of(
          "mask",
          "B",
          NAMES,
          "a branch shaped like the waveforms that is zero where they are unobserved");

  /** A stored value that means unobserved. */
  public static final Option<Double> MISSING_VALUE =
      Option.of(
          "missing-value",
          "V",
          OptionType.of(
              text -> text.equalsIgnoreCase("nan") ? Double.NaN : OptionValues.number(text),
              InputOptions::text),
          "a stored value that means unobserved");

  /** The limits at which samples are saturated. */
  public static final Option<Saturation> SATURATION =
      Option.of(
          "saturation",
          "LO:HI",
          OptionType.of(Saturation::parse),
          "samples at or past these rails are unobserved; either may be left out");

  /** The samples in a record of a WaveDump file with no headers. */
  public static final Option<Integer> RECORD_LENGTH =
      Option.of(
          "record-length",
          "N",
          OptionType.ints(1, Event.MAX_LENGTH),
          "the samples in a record, for WaveDump files with no headers");

  /** The type of the samples of a binary WaveDump file. */
  public static final Option<SampleType> SAMPLE_TYPE =
      Option.of(
          "sample-type",
          "TYPE",
          OptionType.choice(SampleType.values()),
          "uint8, uint16 or float32, for binary WaveDump files that do not show it");

  /** The decimal mark of a text file. */
  public static final Option<DecimalMark> DECIMAL =
      Option.of(
          "decimal",
          "MARK",
          OptionType.choice(DecimalMark.values()),
          "point or comma, for a text file in which 1,234 could be either");

  /** The branches with noise-free waveforms, or with the true G. */
  public static final Option<List<String>> TRUTH =
      Option.of(
          "truth", "B", NAMES, "a branch with noise-free waveforms, or with one true G per event");

  /** The branches with each event's own delays. */
  public static final Option<List<String>> EVENT_DELAYS =
      Option.of(
          "event-delays",
          "B",
          NAMES,
          "a branch with each event's own delay or arrival time for each channel, which is added"
              + " to --delays");

  /** The scalar branches to copy into the ntuple. */
  public static final Option<List<String>> KEEP =
      Option.repeatable(
          "keep", "B[,B...]", NAMES, "scalar branches to copy into the ntuple; globs allowed");

  /** Further tables whose branches the other options may name, each as [ALIAS=]FILE[:TREE]. */
  public static final Option<List<String>> FRIEND =
      Option.repeatable(
          "friend",
          "[ALIAS=]FILE[:TREE]",
          OptionType.of(FriendName::split, FriendName::join),
          "a tree with more branches for the same events; :TREE is one of the input itself, and"
              + " {dir} and {stem} stand for each input's folder and name");

  /** The scalars by which the entries of {@link #FRIEND} are matched; else by their order. */
  public static final Option<List<String>> FRIEND_INDEX =
      Option.of(
              "friend-index",
              "B[,B...]",
              NAMES.checked(keys -> keys.forEach(FriendKey::parse)),
              "match a friend's entries by these branches, as in run,event, and not by their order;"
                  + " A=B if the friend calls it B")
          .appliesIf(options -> options.has(FRIEND), "without --friend");

  /** The conditions that an event must meet to be scored, in the syntax of ROOT's cuts. */
  public static final Option<List<String>> CUT =
      Option.repeatable(
          "cut",
          "EXPR",
          OptionType.of(text -> Expression.parse(text).terms(), InputOptions::allOf),
          "uses only the events that pass a cut in ROOT's syntax, as in 'energy > 1e3 && n[0] =="
              + " 2'");

  /** The branch, or an expression of branches, with the weight of each event. */
  public static final Option<String> WEIGHT =
      Option.of(
          "weight",
          "B",
          OptionType.of(text -> Expression.parse(text).toString()),
          "a branch or an expression with each event's weight, for all histograms and means");

  private InputOptions() {}

  /** Returns all of them, in the order of the help. That of {@link #FORMAT} lists the formats. */
  public static List<Option<?>> all() {
    return Listed.ALL;
  }

  /** Returns all but those that only a job that writes an ntuple can use. */
  public static List<Option<?>> ofReading() {
    return all().stream()
        .filter(option -> !List.of(TRUTH, EVENT_DELAYS, KEEP, WEIGHT).contains(option))
        .toList();
  }

  /** A class of its own, so that a format can use the constants while it is being loaded. */
  private static final class Listed {
    static final List<Option<?>> ALL =
        List.of(
            withFormatNames(),
            TREE,
            CHANNEL_TREES,
            WAVEFORMS,
            SHAPE,
            SAMPLE_AXIS,
            EVENT_ID,
            CHANNEL_ID,
            BOARD_ID,
            TIME,
            COINCIDENCE,
            TIME_UNIT,
            SAMPLE_RATE,
            CHANNELS,
            ENTRIES,
            CUT,
            SAMPLES,
            LENGTH,
            MASK,
            MISSING_VALUE,
            SATURATION,
            RECORD_LENGTH,
            SAMPLE_TYPE,
            DECIMAL,
            FRIEND,
            FRIEND_INDEX,
            TRUTH,
            EVENT_DELAYS,
            WEIGHT,
            KEEP);

    private static Option<String> withFormatNames() {
      List<String> names = Formats.names();
      int last = names.size() - 1;
      return FORMAT.withHelp(
          FORMAT.help()
              + ": "
              + String.join(", ", names.subList(0, last))
              + " or "
              + names.get(last));
    }
  }

  private static String allOf(List<String> cuts) {
    return cuts.stream()
        .flatMap(cut -> Expression.parse(cut).terms().stream())
        .collect(Collectors.joining(" && "));
  }

  private static double window(String text) {
    double window = OptionValues.number(text);
    if (window < 0) {
      throw new IllegalArgumentException("a window cannot be negative");
    }
    return window;
  }

  private static Range samples(String text) {
    Range range = OptionValues.range(text);
    if (range.from() == range.to()) {
      throw new IllegalArgumentException("the range " + text + " holds no sample");
    }
    return range;
  }

  private static String plainText(double value) {
    return Double.isFinite(value)
        ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()
        : text(value);
  }

  /** Writes a number as people type it: -999, 0.5 or 1e-9. Stored results hold this text. */
  static String text(double value) {
    if (!Double.isFinite(value)) {
      return Double.toString(value).toLowerCase(Locale.ROOT);
    }
    BigDecimal number = BigDecimal.valueOf(value).stripTrailingZeros();
    return Math.abs(value) >= 1e-6 && Math.abs(value) < 1e15
        ? number.toPlainString()
        : number.toString().replace("E+", "E").replace('E', 'e');
  }
}
