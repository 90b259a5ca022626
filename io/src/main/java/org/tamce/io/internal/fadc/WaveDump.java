package org.tamce.io.internal.fadc;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.tamce.io.InputException;
import org.tamce.io.internal.bytes.ByteSource;
import org.tamce.io.internal.bytes.InputFile;
import org.tamce.io.internal.data.MismatchException;
import org.tamce.io.internal.data.Notices;
import org.tamce.io.internal.data.Problems;
import org.tamce.io.internal.event.Contents;
import org.tamce.io.internal.event.EventSource;
import org.tamce.io.internal.event.Field;
import org.tamce.io.internal.event.Hit;
import org.tamce.io.internal.event.HitEvents;
import org.tamce.io.internal.options.Selection;
import org.tamce.io.internal.text.Lines;

/** CAEN WaveDump: a file for each channel, in binary or text, with headers or without. */
public final class WaveDump {
  static final List<Field> FIELDS = Field.integers("time_tag", "board", "pattern");

  private static final Pattern CHANNEL_IN_NAME =
      Pattern.compile("(?i)(?:wave|ch|channel)_?(\\d{1,4})(?!\\d)");
  private static final Pattern TRIGGER_IN_NAME = Pattern.compile("(?i)TR_(\\d)_(\\d)");
  private static final Pattern EITHER_IN_NAME =
      Pattern.compile(CHANNEL_IN_NAME.pattern() + "|" + TRIGGER_IN_NAME.pattern());
  private static final int FIRST_TRIGGER_CHANNEL = 100;

  private WaveDump() {}

  /** One channel's file. Each hit's key is its event counter, or its position if there is none. */
  interface Records {
    /** Returns the channel in the first header, if there are headers. */
    OptionalInt channel();

    /** Returns about how many records there are. */
    long estimate();

    Hit.Cursor open(int channel, Notices notices) throws IOException;
  }

  /** Returns whether a file has a name that WaveDump gives. */
  public static boolean isNamedSo(InputFile file) {
    return file.name().matches("(?i)(wave_?\\d+|TR_\\d_\\d)\\.(dat|txt)(\\.gz)?");
  }

  /** Returns whether some text has WaveDump's header lines. */
  public static boolean hasTextHeaders(InputFile file) throws IOException {
    return WaveDumpText.hasHeaders(file);
  }

  /** Returns how many sound binary headers follow one another from the start, up to a few. */
  public static int chainLength(ByteSource bytes) throws IOException {
    return WaveDumpBinary.LAYOUT.chainLength(bytes, 0);
  }

  /** Returns how a file joins the others of its run, given its start. */
  public static Optional<Part> part(InputFile head, Selection selection) throws IOException {
    Optional<Part> named = Part.fromName(head, EITHER_IN_NAME);
    if (named.isPresent()) {
      return named;
    }
    OptionalInt channel = records(head, selection).channel();
    return Optional.of(
        new Part("", Set.of(channel.isPresent() ? "ch" + channel.getAsInt() : head.name())));
  }

  /** Opens the files of one run. */
  public static EventSource open(List<InputFile> files, Selection selection, Notices notices)
      throws IOException {
    List<InputFile> present = new ArrayList<>();
    List<Records> all = new ArrayList<>();

    for (InputFile file : files) {
      try {
        all.add(records(file, selection));
        present.add(file);
      } catch (InputException e) {

        if (e instanceof MismatchException
            || (all.isEmpty() && file.equals(files.get(files.size() - 1)))) {
          throw e;
        }
        notices.damage(Problems.describe(e) + "; its channel is left out");
      }
    }
    List<Integer> ids =
        Part.firstDistinct(
            List.of(
                all.stream().map(Records::channel).toList(),
                present.stream().map(WaveDump::channelInName).toList()));
    List<Hit.Cursor> cursors = new ArrayList<>();
    for (int i = 0; i < all.size(); i++) {
      cursors.add(new Counters(present.get(i), all.get(i).open(ids.get(i), notices), notices));
    }
    boolean headers = all.stream().allMatch(records -> records.channel().isPresent());
    Contents contents =
        new Contents(
            ids.stream().sorted().toList(), Contents.UNCOUNTED, headers ? FIELDS : List.of());
    return HitEvents.byCounter(cursors, contents, all.stream().mapToLong(Records::estimate).sum());
  }

  private static OptionalInt channelInName(InputFile file) {
    Matcher trigger = TRIGGER_IN_NAME.matcher(file.name());
    return trigger.find()
        ? OptionalInt.of(
            FIRST_TRIGGER_CHANNEL
                + 2 * Integer.parseInt(trigger.group(1))
                + Integer.parseInt(trigger.group(2)))
        : Part.numberInName(file, CHANNEL_IN_NAME);
  }

  private static Records records(InputFile file, Selection selection) throws IOException {
    if (file.bytes().size() == 0) {
      throw file.problem("it is empty");
    }
    return Lines.isText(file.bytes())
        ? new WaveDumpText(file, selection)
        : new WaveDumpBinary(file, selection);
  }

  static int statedLength(InputFile file, Selection selection) throws MismatchException {
    return selection
        .recordLength()
        .orElseThrow(
            () ->
                new MismatchException(
                    file.message(
                        "it has no sound WaveDump header at offset 0; if it was written without"
                            + " headers, give the samples in a record with --record-length N")));
  }

  /**
   * Makes a file's counters rise, across a wrap or a restart. A lone counter that is out of step is
   * corrupt, and would otherwise pass for a restart and part this channel from the others for good.
   */
  private static final class Counters implements Hit.Cursor {
    private final InputFile file;
    private final Hit.Cursor records;
    private final Notices notices;
    private @Nullable Hit following;
    private long previous = -1;
    private long restarts;

    Counters(InputFile file, Hit.Cursor records, Notices notices) throws IOException {
      this.file = file;
      this.records = records;
      this.notices = notices;
      following = records.next();
    }

    @Override
    public @Nullable Hit next() throws IOException {
      while (following != null) {
        Hit hit = following;
        following = records.next();
        if (following != null
            && previous >= 0
            && following.key() == previous + 2
            && (hit.key() < previous || hit.key() > following.key())) {
          notices.damage(
              file.message(
                  "the record after event "
                      + previous
                      + " has the counter "
                      + hit.key()
                      + ", which is out of step; it is left out"));
          continue;
        }
        restarts += hit.key() < previous ? 1 : 0;
        previous = hit.key();
        return new Hit((restarts << 32) + hit.key(), 0, hit.channel(), hit.body());
      }
      return null;
    }
  }
}
