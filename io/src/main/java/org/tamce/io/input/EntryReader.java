package org.tamce.io.input;

import static java.util.Objects.requireNonNullElse;

import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tamce.common.DataException;
import org.tamce.common.Glob;
import org.tamce.common.MismatchException;
import org.tamce.common.Notices;
import org.tamce.common.OptionValues;
import org.tamce.common.table.Table;
import org.tamce.io.InputOptions;
import org.tamce.io.SampleAxis;
import org.tamce.io.internal.event.Contents;
import org.tamce.io.internal.event.EventLimits;
import org.tamce.io.internal.event.EventSource;
import org.tamce.io.internal.event.Field;
import org.tamce.io.internal.event.IndexedEvents;
import org.tamce.io.internal.event.RawEvent;
import org.tamce.io.internal.fadc.Auger;
import org.tamce.io.internal.table.TableEvents;
import org.tamce.io.options.Selection;
import org.tamce.option.Option;
import org.tamce.option.Range;
import org.tamce.rootio.read.ReadAhead;

/** Reads the selected events of one input, whatever its format. For one thread. */
public final class EntryReader implements Closeable {
  private final OpenInput input;
  private final Selection selection;
  private final EventSource source;
  private final List<Integer> channels;
  private final List<Integer> fieldIndices = new ArrayList<>();
  private final Optional<Double> sampleRate;
  private final int trueG;
  private final Assembler assembler;
  private final SampleRange samples;
  private Range range;
  private long position;

  /** What the events are read for. */
  public enum Purpose {
    /** To be scored: uneven steps are put on an even grid. */
    ANALYSIS,
    /** To be shown as they are stored. */
    DUMP,
    /** To see what the first of them are like, without a pass over a whole tree. */
    GLANCE
  }

  private EntryReader(OpenInput input, Selection given, Purpose purpose) throws IOException {
    this.input = input;
    for (Option<?> option : given.options().given()) {
      if (!input.format().takes(option)) {
        throw new MismatchException(
            "--"
                + option.name()
                + " does not apply to this format ("
                + input.format().description()
                + ")");
      }
    }
    if (input.format().takes(InputOptions.WAVEFORMS)) {
      Table table = input.table(given);
      selection = TableOptions.complete(table, given, input.format(), input.notices());
      source =
          TableEvents.open(
              purpose == Purpose.GLANCE ? TableEvents.head(table, selection) : table,
              selection,
              input.notices());
    } else {
      selection = given;
      source = input.events();
    }
    warnOfIdleOptions();
    channels = selectedChannels();
    if (purpose != Purpose.DUMP) {
      source.contents().rates().requireEqual(channels);
    }
    sampleRate = source.contents().rates().rate(channels, selection.sampleRate(), input.notices());
    List<String> names = source.contents().fields().stream().map(Field::name).toList();
    trueG = names.indexOf(TableEvents.TRUE_G);
    for (String name : keptNames(names)) {
      fieldIndices.add(names.indexOf(name));
    }
    assembler = new Assembler(channels, selection, purpose == Purpose.ANALYSIS);
    samples = new SampleRange(selection.samples());
    range = selection.entries();
    skipTo(range.from());
  }

  /** Opens an input. Errors and notices name its file. */
  public static EntryReader open(Input input, Selection selection, Purpose purpose, Notices notices)
      throws IOException {
    OpenInput opened = new OpenInput(input, selection, notices);
    try {
      return new EntryReader(opened, selection, purpose);
    } catch (IOException e) {
      opened.close();
      throw input.locate(e);
    } catch (RuntimeException e) {
      opened.close();
      throw e;
    }
  }

  /** A config file may serve inputs of several kinds, so these options are not refused. */
  private void warnOfIdleOptions() throws IOException {
    if (selection.has(InputOptions.DECIMAL) && !input.isDelimitedText()) {
      input.notices().warning("--decimal has no effect, as it is not a text table");
    }
    if (selection.has(InputOptions.TIME_UNIT) && !selection.has(InputOptions.TIME)) {
      input.notices().warning("--time-unit has no effect without --time");
    }
  }

  private List<Integer> selectedChannels() throws DataException {
    List<Integer> present = source.contents().channels();
    List<Integer> wanted = selection.channels().orElse(present);
    Set<Integer> known = Set.copyOf(present);
    List<Integer> absent = wanted.stream().filter(channel -> !known.contains(channel)).toList();
    if (!absent.isEmpty() && source.contents().events() != 0) {
      throw new MismatchException(
          "it has no channel "
              + OptionValues.channelText(absent)
              + (present.isEmpty() ? "" : "; it has " + OptionValues.channelText(present))
              + "; change --channels");
    }
    EventLimits.checkShape(wanted.size(), 0);
    return wanted;
  }

  private Set<String> keptNames(List<String> present) throws MismatchException {
    Set<String> kept =
        new LinkedHashSet<>(input.format() == Format.AUGER ? Auger.ALWAYS_KEPT : List.of());
    if (input.format().takes(InputOptions.WAVEFORMS)) {
      // A table has opened only the columns that were asked for.
      kept.addAll(present);
      kept.remove(TableEvents.TRUE_G);
      return kept;
    }
    for (String name : selection.names(InputOptions.KEEP)) {
      List<String> found =
          present.stream().filter(field -> field.matches(Glob.regex(name))).toList();
      if (found.isEmpty()) {
        throw new MismatchException(
            "it has no '"
                + name
                + "' to keep; it has "
                + (present.isEmpty() ? "no scalars" : String.join(", ", present)));
      }
      kept.addAll(found);
    }
    return kept;
  }

  /** Reads the next event, which may be a damaged one, and returns false after the last. */
  public boolean next(Entry into) throws IOException {
    RawEvent raw;
    try {
      raw = position < range.to() ? source.next() : null;
    } catch (IOException e) {
      throw input.input().locate(e);
    }
    if (raw == null) {
      return false;
    }
    into.number = position++;
    into.id = raw.id();
    into.damage = raw.damage() == null ? assemble(raw, into) : input.input().locate(raw.damage());
    if (into.damage != null) {
      into.waveforms().reshape(new int[0], 0);
      into.truth().reshape(new int[0], 0);
    }
    copyFields(raw, into);
    return true;
  }

  private @Nullable String assemble(RawEvent raw, Entry into) {
    try {
      assembler.assemble(raw, into);
      if (hasTruthWaveforms()) {
        assembler.place(raw.truth(), into.truth());
        samples.cut(into.truth());
      }
      samples.cut(into.waveforms());
      return null;
    } catch (DataException e) {
      return input.input().locate("entry " + into.number + ": " + e.getMessage());
    }
  }

  private void copyFields(RawEvent raw, Entry into) {
    boolean sound = raw.damage() == null;
    if (into.fields.length != fieldIndices.size()) {
      into.fields = new long[fieldIndices.size()];
    }
    for (int i = 0; i < into.fields.length; i++) {
      int index = fieldIndices.get(i);
      if (source.contents().fields().get(index).type().isFloating()) {
        into.fields[i] =
            Double.doubleToRawLongBits(sound ? raw.fields().get(index).real(0) : Double.NaN);
      } else {
        into.fields[i] = sound ? raw.fields().get(index).integer(0) : 0;
      }
    }
    into.trueG = sound && trueG >= 0 ? raw.fields().get(trueG).real(0) : Double.NaN;
  }

  /** Returns the options, with those that were found and not given. */
  public Selection selection() {
    return selection;
  }

  /** Returns the format. */
  public Format format() {
    return input.format();
  }

  /** Returns the ids of the rows of every sound event. */
  public List<Integer> channels() {
    return channels;
  }

  /** Returns the sample rate in Hz: that of the options, or else the one that the input states. */
  public Optional<Double> sampleRate() {
    return sampleRate;
  }

  /** Returns the scalars that each entry holds. */
  public List<Field> fields() {
    return fieldIndices.stream().map(source.contents().fields()::get).toList();
  }

  /** Returns what the whole input holds, whatever was selected. */
  public Contents contents() {
    return source.contents();
  }

  /** Returns whether entries hold noise-free waveforms. */
  public boolean hasTruthWaveforms() {
    return trueG < 0 && selection.has(InputOptions.TRUTH);
  }

  /** Returns the share of the selected events that has been read, as well as it is known. */
  public double progress() {
    long events = source.contents().events();
    double end =
        (double) (events == Contents.UNCOUNTED ? range.to() : Math.min(events, range.to()));
    double counted = (position - range.from()) / Math.max(1, end - range.from());
    return events == Contents.UNCOUNTED ? Math.max(counted, source.progress()) : counted;
  }

  @Override
  public void close() throws IOException {
    input.close();
  }

  /** Returns the tree that is read, without its cycle; empty for a format that has none. */
  public String tree() {
    return input.format() == Format.ROOT
        ? selection
            .text(InputOptions.TREE)
            .or(() -> selection.text(InputOptions.CHANNEL_TREES))
            .orElse("")
            .replaceFirst(";\\d+$", "")
        : "";
  }

  /** Returns the entries that are read; the input may end before they do. */
  public Range range() {
    return range;
  }

  /** Keeps to some of the selected entries, none of which has been read yet. */
  public void narrow(Range entries) throws IOException {
    range = entries;
    try {
      skipTo(entries.from());
    } catch (IOException e) {
      throw input.input().locate(e);
    }
  }

  /**
   * Returns the number of selected events. Where the format does not tell, a second reader counts
   * those that can be read.
   */
  public long count() throws IOException {
    long events = source.contents().events();
    if (events != Contents.UNCOUNTED) {
      return Math.max(0, Math.min(events, range.to()) - range.from());
    }
    try (EntryReader second = open(input.input(), selection, Purpose.DUMP, Notices.IGNORED)) {
      return second.countByReading();
    }
  }

  private long countByReading() throws IOException {
    long count = 0;
    try {
      while (count < range.to() - range.from() && source.next() != null) {
        count++;
      }
      return count;
    } catch (DataException e) {
      // The reader that comes to this place reports it.
      return count;
    }
  }

  /**
   * Divides the selected entries into ranges of about a size, which readers of their own can seek
   * to. Those of a tree are whole clusters. An input that cannot seek stays in one piece.
   */
  public List<Range> pieces(long size) throws IOException {
    if (!(source instanceof IndexedEvents) || input.wasUnpacked()) {
      return List.of(range);
    }
    NavigableSet<Long> clusters =
        input.format() == Format.ROOT && selection.sampleAxis() != SampleAxis.ENTRY
            ? Trees.clusters(input.root(), selection)
            : null;
    long end = range.from() + count();
    List<Range> pieces = new ArrayList<>();
    for (long from = range.from(); from < end; ) {
      long wanted = from + Math.min(size, end - from);
      long to = clusters == null ? wanted : requireNonNullElse(clusters.ceiling(wanted), end);
      pieces.add(new Range(from, Math.min(to, end)));
      from = to;
    }
    return pieces;
  }

  /** Moves forward to an entry. */
  public void skipTo(long entry) throws IOException {
    source.skip(entry - position);
    position = entry;
  }

  /** Returns the work that other threads can take off this reader. */
  public ReadAhead readAhead() throws IOException {
    return input.format() == Format.ROOT ? input.root().readAhead() : new ReadAhead();
  }
}
