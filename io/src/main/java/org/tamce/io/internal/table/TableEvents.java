package org.tamce.io.internal.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tamce.analysis.Event;
import org.tamce.common.DataException;
import org.tamce.common.MismatchException;
import org.tamce.common.Notices;
import org.tamce.common.table.Column;
import org.tamce.common.table.Numbers;
import org.tamce.common.table.Table;
import org.tamce.io.InputOptions;
import org.tamce.io.SampleAxis;
import org.tamce.io.SampleRate;
import org.tamce.io.internal.event.ComputedFields;
import org.tamce.io.internal.event.Contents;
import org.tamce.io.internal.event.EventLimits;
import org.tamce.io.internal.event.EventSource;
import org.tamce.io.internal.event.HitEvents;
import org.tamce.io.internal.event.HitSurvey;
import org.tamce.io.internal.event.IndexedEvents;
import org.tamce.io.internal.event.OutlierTags;
import org.tamce.io.internal.event.RawEvent;
import org.tamce.io.internal.event.TimeTags;
import org.tamce.io.options.Selection;

/** Reads a table's entries as events, or as hits that are built into events. */
public final class TableEvents {
  /** The name of the field that holds a true G. No branch can be kept under it. */
  public static final String TRUE_G = "true, G";

  private static final long ENTRIES_IN_A_GLANCE = 2000;
  private static final long SAMPLES_IN_A_GLANCE = 1 << 21;

  private final ColumnMapping mapping;
  private final Selection selection;
  private final long entries;
  private final SampleClocks clocks;

  private TableEvents(Table table, Selection selection) throws DataException {
    this.selection = selection;
    mapping = ColumnMapping.of(table, selection);
    entries = mapping.entries(table);
    clocks = new SampleClocks(mapping, selection.wantedChannels());
  }

  /** Opens a table with options that name its waveforms. */
  public static EventSource open(Table table, Selection selection, Notices notices)
      throws IOException {
    TableEvents events;
    if (selection.sampleAxis() == SampleAxis.ENTRY) {
      Table gathered = SampleEntries.events(table, selection);
      events = new TableEvents(gathered, selection.without(InputOptions.TIME));
    } else if (ChannelTrees.isJoined(table)) {
      events = new TableEvents(table, ChannelTrees.withDefaults(table, selection));
    } else if (BoardEntries.areMeant(table, selection)) {
      BoardEntries boards = BoardEntries.of(table, selection);
      events = new TableEvents(boards.table(), boards.selection());
    } else {
      events = new TableEvents(table, selection);
    }
    boolean hits = events.mapping.channelId().filter(column -> column.depth() == 0).isPresent();
    return hits ? events.fromHits(notices) : events.fromEntries();
  }

  /** Returns the start of a table, which is enough to see what its first events are like. */
  public static Table head(Table table, Selection selection) {
    boolean samples = selection.sampleAxis() == SampleAxis.ENTRY;
    return table.head(samples ? SAMPLES_IN_A_GLANCE : ENTRIES_IN_A_GLANCE);
  }

  private EventSource fromEntries() throws IOException {
    if (mapping.time().isPresent() || selection.has(InputOptions.COINCIDENCE)) {
      throw new MismatchException(
          "--time and --coincidence group hits, so they need a scalar branch as --channel-id");
    }
    if (mapping.channelId().filter(column -> column.depth() > 1).isPresent()) {
      throw new MismatchException("--channel-id needs a scalar, or one number for each channel");
    }
    List<Integer> channels = channels();
    Set<Integer> wanted = Set.copyOf(selection.channels().orElse(channels));
    EventLimits.checkShape(wanted.size(), Math.max(0, mapping.waveforms().length()));
    Column.Cursor ids = open(mapping.channelId());
    Column.Cursor eventIds = open(mapping.eventId());
    EntryLoader loader =
        new EntryLoader(
            mapping,
            clocks.open(),
            row -> ids != null || wanted.contains(channels.get(row)),
            wanted::contains);
    boolean fixed = mapping.waveforms().rowCount() != Column.VARIABLE;
    return new IndexedEvents(
        new Contents(channels, entries, mapping.fieldTypes(), clocks.ofEntries(channels, entries)),
        entry -> {
          long id =
              eventIds == null
                  ? entry
                  : EntryLoader.wholeNumber((Numbers) eventIds.read(entry), 0, "the event number");
          try {
            RawEvent cut = loader.loadIfCut(entry, id);
            if (cut != null) {
              return cut;
            }
            return loader.load(
                entry,
                id,
                rows ->
                    ids != null
                        ? channelsOf(ids, entry)
                        : fixed && rows > 0 ? channels : positions(rows));
          } catch (DataException e) {
            return RawEvent.damaged(id, e);
          }
        });
  }

  private static Column.@Nullable Cursor open(Optional<Column> column) throws IOException {
    return column.isPresent() ? column.get().open() : null;
  }

  private static List<Integer> positions(int rows) {
    return IntStream.range(0, rows).boxed().toList();
  }

  private static List<Integer> channelsOf(Column.Cursor ids, long entry) throws IOException {
    Numbers numbers = (Numbers) ids.read(entry);
    List<Integer> channels = new ArrayList<>();
    for (int row = 0; row < numbers.count(); row++) {
      channels.add(EntryLoader.channel(numbers, row));
    }
    return channels;
  }

  private List<Integer> channels() throws IOException {
    long rows = mapping.waveforms().rowCount();
    if (mapping.channelId().isPresent() || rows == Column.VARIABLE) {
      return selection.channels().isPresent() ? selection.channels().get() : surveyChannels();
    }
    // Channels past the limit may be picked from, as long as a list of them all is still small.
    if (rows > 1024L * Event.MAX_CHANNELS || selection.channels().isEmpty()) {
      checkChannelCount(rows);
    }
    return mapping
        .waveforms()
        .numbersInNames(mapping.names())
        .orElseGet(() -> positions((int) rows));
  }

  /** Where the channels change from event to event, one pass finds all that there are. */
  private List<Integer> surveyChannels() throws IOException {
    SortedSet<Integer> channels = new TreeSet<>();
    Column.Cursor ids = open(mapping.channelId());
    Waveforms.WaveformCursor waveforms = mapping.waveforms().open(row -> true);
    Column.Cursor cut = open(Optional.ofNullable(mapping.fields().get(ComputedFields.FAILED_CUT)));
    DataException failure = null;
    for (long entry = 0; entry < entries && channels.size() <= Event.MAX_CHANNELS; entry++) {
      try {
        if (ids != null) {
          channels.addAll(channelsOf(ids, entry));
        } else if (!EntryLoader.fails(cut, entry)) {
          channels.addAll(positions(waveforms.rows(entry).size()));
        }
      } catch (DataException e) {
        failure = e;
      }
    }
    if (failure != null && channels.isEmpty()) {
      throw failure;
    }
    checkChannelCount(channels.size());
    return List.copyOf(channels);
  }

  private static void checkChannelCount(long count) throws MismatchException {
    if (count > Event.MAX_CHANNELS) {
      throw new MismatchException(
          "it has "
              + count
              + " channels or more, past the limit of "
              + Event.MAX_CHANNELS
              + "; pick some with --channels");
    }
  }

  private EventSource fromHits(Notices notices) throws IOException {
    if (!mapping.waveforms().isOneRow()) {
      throw new MismatchException(
          "a scalar --channel-id means one entry per hit, so --waveforms must be one flat array");
    }
    if (ComputedFields.namesIn(selection).contains(ComputedFields.ENTRY_NUMBER)) {
      throw new MismatchException(
          "with one entry per hit, Entry$ would count hits and not events; use the event number, or"
              + " --entries");
    }
    boolean byTime = mapping.eventId().isEmpty();
    boolean timed = mapping.time().isPresent();
    if (byTime != selection.has(InputOptions.COINCIDENCE) || (byTime && !timed)) {
      throw new MismatchException(
          "with one entry per hit, give either --event-id B, or --time B and --coincidence DT");
    }
    EventLimits.checkShape(1, Math.max(0, mapping.waveforms().length()));
    HitSurvey survey =
        new HitSurvey(
            ignored -> new TableHits(mapping, clocks, entries),
            selection.wantedChannels(),
            notices);
    return byTime
        ? HitEvents.byTime(
            List.of(survey.withoutStrayTags(OutlierTags.NEARLY_IN_ORDER, notices)),
            selection.coincidence().orElseThrow(),
            mapping.fieldTypes(),
            clocks.rates(),
            timeTags(notices),
            notices)
        : HitEvents.byId(
            survey,
            mapping.fieldTypes(),
            clocks.rates(),
            timed ? timeTags(notices) : null,
            notices);
  }

  private TimeTags timeTags(Notices notices) {
    String samples = selection.text(InputOptions.WAVEFORMS).orElse("");
    Selection stated =
        clocks.rates().byChannel().values().stream()
            .findFirst()
            .map(rate -> Selection.of(InputOptions.SAMPLE_RATE, SampleRate.ofHertz(rate)))
            .orElse(Selection.NONE);
    return TimeTags.ofTree(
        mapping.time().orElseThrow().path(), samples, selection.orElse(stated), notices);
  }
}
