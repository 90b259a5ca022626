package org.tamce.io.internal.csv;

import java.io.IOException;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tamce.common.DataException;
import org.tamce.common.Glob;
import org.tamce.common.Notices;
import org.tamce.common.bytes.InputFile;
import org.tamce.io.internal.event.EventSource;
import org.tamce.io.internal.event.HitEvents;
import org.tamce.io.internal.event.HitSurvey;
import org.tamce.io.internal.text.Cells;
import org.tamce.io.internal.text.Dialect;
import org.tamce.io.internal.text.Lines;
import org.tamce.io.options.Selection;

/** CSV with one row for each event and channel: the event, the channel, and then the samples. */
public final class EventCsv {
  private static final int ROWS_LOOKED_AT = 200;
  private static final int WIDER_THAN_ANY_SCOPE = 66;
  private static final Pattern EVENT =
      Pattern.compile("(?i)#?\\s*(event|evt|entry|trigger)[ _-]?(id|no|nr|num|number)?");
  private static final Pattern CHANNEL =
      Pattern.compile("(?i)(ch|chan|channel|pmt|detector)[ _-]?(id|no|nr|num|number)?");
  private static final Pattern SAMPLE =
      Pattern.compile("(?i).*\\d.*|samples?|adc|trace|waveform|data");

  private final InputFile file;
  private final Dialect dialect;
  private List<String> header = List.of();
  private long firstLine = Long.MAX_VALUE;
  private int event;
  private int channel = 1;
  private int firstSample = 2;
  private List<Integer> namedSamples = List.of();
  private boolean named;

  /** Reads the header, if there is one. */
  public EventCsv(InputFile file, Dialect dialect) throws IOException {
    this.file = file;
    this.dialect = dialect;
    Lines lines = new Lines(file);
    Cells cells = new Cells(dialect, lines);
    while (lines.number() < 1000 && cells.next(Cells.ALL)) {
      boolean numbered = cells.filledCount() >= 2 && !cells.isEmpty(event) && cells.isNumber(event);
      // A first row whose event number is corrupt must be heard of, and not pass for a header.
      boolean otherwiseData =
          cells.filledCount() > 3
              && !cells.isEmpty(1)
              && IntStream.range(1, cells.count()).allMatch(cells::isNumber);
      if (numbered || otherwiseData) {
        firstLine = lines.number();
        break;
      }
      if (!named) {
        header = cells.texts();
        findNames();
      }
    }
  }

  private void findNames() {
    int eventAt = indexOf(EVENT, 0);
    int channelAt = indexOf(CHANNEL, 0);
    named = eventAt >= 0 && channelAt >= 0;
    if (named) {
      event = eventAt;
      channel = channelAt;
      int after = Math.max(event, channel) + 1;
      namedSamples = numberedColumns();
      // Other columns, such as a time stamp or a note, may stand anywhere among the samples.
      firstSample =
          namedSamples.isEmpty() ? Math.max(after, indexOf(SAMPLE, after)) : lastNamed() + 1;
    }
  }

  private int lastNamed() {
    return IntStream.range(0, header.size()).filter(i -> !header.get(i).isEmpty()).max().orElse(0);
  }

  /** The largest family of names such as s0, s1 and s2, in the order of their numbers. */
  private List<Integer> numberedColumns() {
    Map<String, List<Integer>> families =
        IntStream.range(0, header.size())
            .filter(i -> header.get(i).matches(".*\\d.*"))
            .boxed()
            .collect(
                Collectors.groupingBy(
                    i -> header.get(i).replaceAll("[-+]?[\\d.,]+([eE][-+]?\\d+)?", ""),
                    LinkedHashMap::new,
                    Collectors.toList()));
    List<Integer> family =
        families.values().stream().max(Comparator.comparingInt(List::size)).orElse(List.of());
    // Names that are times, with signs and points, are taken as they stand.
    boolean counted = family.stream().allMatch(i -> header.get(i).matches("[^-\\d]*\\d+\\D*"));
    return family.size() < 2
        ? List.of()
        : family.stream()
            .sorted(
                counted
                    ? Comparator.comparing(header::get, Glob.NATURAL_ORDER)
                    : Comparator.naturalOrder())
            .toList();
  }

  private int indexOf(Pattern name, int from) {
    return IntStream.range(from, header.size())
        .filter(i -> name.matcher(header.get(i)).matches())
        .findFirst()
        .orElse(-1);
  }

  /**
   * Returns whether the first rows look like this layout, and not like a column for each channel.
   */
  public boolean fits() throws IOException {
    Lines lines = new Lines(file);
    Cells cells = new Cells(dialect, lines);
    Set<List<Double>> places = new HashSet<>();
    Set<Double> events = new HashSet<>();
    int rows = 0;
    int widest = 0;
    while (rows < ROWS_LOOKED_AT && cells.next(WIDER_THAN_ANY_SCOPE)) {
      if (lines.number() >= firstLine) {
        rows++;
        widest = Math.max(widest, cells.count());
        if (isWhole(cells, 0) && isWhole(cells, 1)) {
          places.add(List.of(cells.number(0), cells.number(1)));
          events.add(cells.number(0));
        }
      }
    }
    boolean placed = rows > 0 && places.size() >= 0.75 * rows;
    boolean grouped =
        widest > Math.max(2, places.size() / 16) && events.size() <= 0.7 * places.size();
    return named || (placed && (widest == WIDER_THAN_ANY_SCOPE || (grouped && !namesChannels())));
  }

  private boolean namesChannels() {
    return header.stream().limit(2).anyMatch(name -> name.matches("(?i)ch(annel)?[ _]?\\d+"));
  }

  private static boolean isWhole(Cells cells, int cell) throws DataException {
    return cells.isNumber(cell) && cells.number(cell) == Math.rint(cells.number(cell));
  }

  /** Opens the events. */
  public EventSource open(Selection selection, Notices notices) throws IOException {
    if (firstLine == Long.MAX_VALUE && !named) {
      throw file.problem("no row starts with an event number; a row is event, channel, samples");
    }
    HitRows.Placer placer = cells -> cells.channel(channel);
    HitRows.HitColumns layout =
        new HitRows.HitColumns(
            firstLine,
            header,
            event,
            "the event number",
            placer,
            List.of(),
            Math.max(event, channel) + 1,
            namedSamples,
            firstSample,
            padding());
    HitSurvey survey =
        new HitSurvey(HitRows.ofEvents(file, dialect, layout), selection.wantedChannels(), notices);
    return HitEvents.byId(survey, List.of(), notices);
  }

  /** Empty cells that end every one of the first rows are a habit of the writer, not samples. */
  private int padding() throws IOException {
    Lines lines = new Lines(file);
    Cells cells = new Cells(dialect, lines);
    Set<String> events = new HashSet<>();
    int padding = Integer.MAX_VALUE;
    for (int rows = 0; rows < ROWS_LOOKED_AT && padding > 0 && cells.next(Cells.ALL); rows++) {
      if (lines.number() >= firstLine && cells.isNumber(event)) {
        padding = Math.min(padding, cells.count() - cells.filledCount());
        events.add(cells.text(event));
      }
    }
    // In so few events, a long shared gap at the end is the likelier reading.
    return events.size() < 3 && padding > 1 ? 0 : padding;
  }
}
