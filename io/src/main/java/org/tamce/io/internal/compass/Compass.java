package org.tamce.io.internal.compass;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tamce.common.MismatchException;
import org.tamce.common.Notices;
import org.tamce.common.bytes.ByteSource;
import org.tamce.common.bytes.InputFile;
import org.tamce.io.input.Field;
import org.tamce.io.internal.event.EventSource;
import org.tamce.io.internal.event.Hit;
import org.tamce.io.internal.event.HitEvents;
import org.tamce.io.internal.event.HitSurvey;
import org.tamce.io.internal.event.OutlierTags;
import org.tamce.io.internal.event.SampleRates;
import org.tamce.io.internal.event.TimeTags;
import org.tamce.io.internal.files.RunFile;
import org.tamce.io.internal.text.Lines;
import org.tamce.io.options.Selection;

/** CAEN CoMPASS: hits with time tags in picoseconds, in one file or in one for each channel. */
public final class Compass {
  /** Well over the spread of one trigger's time tags, which is a few thousand. */
  public static final double DEFAULT_COINCIDENCE = 50_000;

  /** A channel's id is this times its board, plus its own number. */
  static final int CHANNELS_PER_BOARD = 100;

  static final List<Field> FIELDS = Field.integers("time_tag", "energy", "energy_short", "flags");

  private static final Pattern CHANNEL_IN_NAME =
      Pattern.compile("(?i)ch(?:annel)?_?(\\d{1,2})(?!\\d)(?:@[a-z0-9]+_\\d+)?");

  /** A model such as DT5730S, V1725 or VX2740 has its family in its last three digits. */
  private static final Pattern MODEL_IN_NAME = Pattern.compile("(?i)@[a-z]{1,2}\\d(7\\d\\d)");

  private static final Map<String, Double> RATE_OF_FAMILY =
      Map.of(
          "720", 250e6, "724", 100e6, "725", 250e6, "730", 500e6, "745", 125e6, "751", 1e9, "780",
          100e6, "781", 100e6, "782", 100e6);

  private Compass() {}

  /** Returns whether a file starts with the word that marks the newer binary layout. */
  public static boolean hasMark(ByteSource bytes) throws IOException {
    return CompassBinary.mark(bytes).isPresent();
  }

  /** Returns how many sound records follow one another in a file with no mark, up to a few. */
  public static int chainLength(ByteSource bytes) throws IOException {
    return CompassBinary.unmarkedChainLength(bytes);
  }

  /** Returns whether some text has the header row of a CoMPASS CSV file, or only its rows. */
  public static boolean isCsv(InputFile file) throws IOException {
    return CompassCsv.fits(file);
  }

  /** Returns how a file joins the others of its run, given its start. */
  public static Optional<RunFile> part(InputFile head, Selection selection) throws IOException {
    Set<String> channels = new HashSet<>();
    List<Long> tags = new ArrayList<>();
    Hit.HitCursor hits = hits(head, List.of(), selection, Notices.IGNORED).open(Notices.IGNORED);
    for (Hit hit = hits.next(); hit != null; hit = hits.next()) {
      if (hit.channel() != Hit.BROKEN) {
        channels.add(String.valueOf(hit.channel()));
        tags.add(hit.key());
      }
    }
    RunFile part = RunFile.fromName(head, CHANNEL_IN_NAME).orElse(new RunFile("", channels));
    return Optional.of(new RunFile(part.run(), part.channels(), RunFile.Times.of(tags)));
  }

  /** A later part may lack a header, and then has the layout of its first part. */
  private static Hit.HitSource hits(
      InputFile file, List<InputFile> run, Selection selection, Notices notices)
      throws IOException {
    Optional<Path> firstPart = CompassParts.firstPart(file.path());
    InputFile first =
        run.stream().filter(f -> firstPart.equals(Optional.of(f.path()))).findAny().orElse(file);
    int channel = RunFile.numberInName(file, CHANNEL_IN_NAME).orElse(0);
    return Lines.isText(file.bytes())
        ? CompassCsv.hits(file, first, channel, selection, notices)
        : new CompassBinary(file, first);
  }

  /** Opens the files of one run. */
  public static EventSource open(List<InputFile> files, Selection selection, Notices notices)
      throws IOException {
    List<HitSurvey> surveys = new ArrayList<>();
    Map<Integer, InputFile> fileOfChannel = new HashMap<>();
    Map<Integer, Double> usualRates = new HashMap<>();
    for (InputFile file : files) {
      HitSurvey survey =
          new HitSurvey(hits(file, files, selection, notices), channel -> true, notices)
              .withoutStrayTags(OutlierTags.IN_ORDER, notices.within(file.path().toString()));
      surveys.add(survey);
      for (int channel : survey.channels()) {
        requireOneBoard(channel, fileOfChannel.computeIfAbsent(channel, c -> file), file);
        usualRate(file).ifPresent(rate -> usualRates.put(channel, rate));
      }
    }
    double window = selection.coincidence().orElse(Double.valueOf(DEFAULT_COINCIDENCE));
    Optional<Double> usual =
        usualRates.keySet().stream()
            .filter(selection.wantedChannels()::test)
            .findAny()
            .map(usualRates::get);
    TimeTags tags = TimeTags.ofCompass(usual, selection, notices);
    return HitEvents.byTime(
        surveys, window, FIELDS, new SampleRates(usualRates, true), tags, notices);
  }

  /** Older CSV files have no column for the board, so two boards may give the same id. */
  private static void requireOneBoard(int channel, InputFile one, InputFile other)
      throws MismatchException {
    if (!board(one).equals(board(other))) {
      throw new MismatchException(
          other.message(
              "it holds channel "
                  + channel
                  + ", as "
                  + one.name()
                  + " of another board does; give the files of one board at a time"));
    }
  }

  private static List<String> board(InputFile file) {
    return CHANNEL_IN_NAME
        .matcher(file.name())
        .results()
        .map(match -> match.group().replaceFirst("[^@]*", ""))
        .toList();
  }

  private static Optional<Double> usualRate(InputFile file) {
    Matcher model = MODEL_IN_NAME.matcher(file.name());
    return model.find()
        ? Optional.ofNullable(RATE_OF_FAMILY.get(model.group(1)))
        : Optional.empty();
  }
}
