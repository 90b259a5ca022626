package org.tamce.io.internal.fadc;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.tamce.io.internal.bytes.ByteSource;
import org.tamce.io.internal.bytes.InputFile;
import org.tamce.io.internal.data.Notices;
import org.tamce.io.internal.event.Contents;
import org.tamce.io.internal.event.EventSource;
import org.tamce.io.internal.event.Field;
import org.tamce.io.internal.event.Hit;
import org.tamce.io.internal.event.HitEvents;
import org.tamce.io.internal.event.HitSurvey;
import org.tamce.io.internal.event.RawEvent;
import org.tamce.io.internal.event.SampleRates;
import org.tamce.io.internal.event.TimeTags;
import org.tamce.io.internal.event.Trace;
import org.tamce.io.internal.options.Selection;
import org.tamce.io.internal.text.Lines;

/** CAEN CoMPASS: hits with time tags in picoseconds, in one file or in one for each channel. */
public final class Compass {
  /** Well over the spread of one trigger's time tags, which is a few thousand. */
  public static final String DEFAULT_COINCIDENCE = "50000";

  /** With several boards, a channel's id is this times its board, plus its own number. */
  static final int CHANNELS_PER_BOARD = 100;

  static final List<Field> FIELDS = Field.integers("time_tag", "energy", "energy_short", "flags");

  private static final Pattern CHANNEL_IN_NAME =
      Pattern.compile("(?i)ch(?:annel)?_?(\\d{1,2})(?!\\d)(?:@[a-z0-9]+_\\d+)?");

  private Compass() {}

  /** Returns whether a file starts with the word that marks the newer binary layout. */
  public static boolean hasMark(ByteSource bytes) throws IOException {
    return CompassBinary.mark(bytes).isPresent();
  }

  /** Returns how many sound records of the older layout follow one another, up to a few. */
  public static int chainLength(ByteSource bytes) throws IOException {
    return CompassBinary.oldChainLength(bytes);
  }

  /** Returns whether some text has the header row of a CoMPASS CSV file. */
  public static boolean hasCsvHeader(InputFile file) throws IOException {
    return CompassCsv.hasHeader(file);
  }

  /** Returns how a file joins the others of its run, given its start. */
  public static Optional<Part> part(InputFile head, Selection selection) throws IOException {
    Optional<Part> named = Part.fromName(head, CHANNEL_IN_NAME);
    if (named.isPresent()) {
      return named;
    }
    HitSurvey survey = new HitSurvey(hits(head, 0, selection), channel -> true, Notices.IGNORED);
    return Optional.of(
        new Part("", survey.channels().stream().map(String::valueOf).collect(Collectors.toSet())));
  }

  private static Hit.Source hits(InputFile file, int position, Selection selection)
      throws IOException {
    return Lines.isText(file.bytes())
        ? CompassCsv.hits(
            file, Part.numberInName(file, CHANNEL_IN_NAME).orElse(position), selection)
        : new CompassBinary(file);
  }

  /** Opens the files of one run. */
  public static EventSource open(List<InputFile> files, Selection selection, Notices notices)
      throws IOException {
    List<HitSurvey> surveys = new ArrayList<>();
    for (InputFile file : files) {
      surveys.add(new HitSurvey(hits(file, surveys.size(), selection), channel -> true, notices));
    }
    double window = selection.coincidence().orElse(Double.valueOf(DEFAULT_COINCIDENCE));
    EventSource events =
        HitEvents.byTime(
            surveys,
            window,
            FIELDS,
            SampleRates.UNKNOWN,
            TimeTags.ofCompass(Optional.empty(), selection, notices),
            notices);
    List<Integer> boards =
        events.contents().channels().stream()
            .map(id -> id / CHANNELS_PER_BOARD)
            .distinct()
            .toList();
    return boards.size() == 1 && boards.get(0) > 0 ? new OneBoard(events) : events;
  }

  /** A run of a single board has that board's own channel numbers, whichever board it is. */
  private record OneBoard(EventSource events) implements EventSource {
    @Override
    public Contents contents() {
      Contents all = events.contents();
      return new Contents(
          all.channels().stream().map(id -> id % CHANNELS_PER_BOARD).toList(),
          all.events(),
          all.fields());
    }

    @Override
    public @Nullable RawEvent next() throws IOException {
      RawEvent event = events.next();
      if (event == null) {
        return null;
      }
      List<Trace> traces =
          event.traces().stream()
              .map(
                  t ->
                      new Trace(
                          t.channel() % CHANNELS_PER_BOARD, t.samples(), t.clock(), t.start()))
              .toList();
      return new RawEvent(event.id(), traces, List.of(), List.of(), event.fields(), event.damage());
    }

    @Override
    public void skip(long count) throws IOException {
      events.skip(count);
    }

    @Override
    public double progress() {
      return events.progress();
    }
  }
}
