package org.tamce.io.input;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.tamce.common.DataException;
import org.tamce.common.Notices;
import org.tamce.io.InputOptions;
import org.tamce.io.internal.event.Contents;
import org.tamce.io.internal.event.EventSource;
import org.tamce.io.internal.event.RawEvent;
import org.tamce.io.internal.friend.FriendEvents;
import org.tamce.io.options.Selection;
import org.tamce.option.Range;

/** Reads the selected events of one input, whatever its format. For one thread. */
public final class EntryReader implements Closeable {
  private final OpenInput input;
  private final Selection selection;
  private final EventSource source;
  private final List<Integer> channels;
  private final KeptFields fields;
  private final CutAndWeight cutAndWeight;
  private final Optional<Double> sampleRate;

  private final EventAssembler assembler;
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
    PREVIEW
  }

  private EntryReader(OpenInput input, Selection given, Purpose purpose) throws IOException {
    this.input = input;
    OptionChecks.refuseForeign(input.format(), given);
    Format.OpenEvents opened = input.format().open(input, given, purpose == Purpose.PREVIEW);
    selection = opened.selection();
    Format.OpenEvents withFriends = FriendEvents.around(input, opened);
    source = withFriends.source();
    OptionChecks.warnOfIdle(input, selection);
    channels = OptionChecks.channels(source.contents(), selection);
    if (purpose != Purpose.DUMP) {
      source.contents().rates().requireEqual(channels);
    }
    sampleRate = source.contents().rates().rate(channels, selection.sampleRate(), input.notices());
    fields = new KeptFields(source.contents().fields(), input.format(), withFriends.selection());
    cutAndWeight = new CutAndWeight(source.contents().fields(), input.format(), selection);
    assembler = new EventAssembler(channels, selection, purpose == Purpose.ANALYSIS);
    samples = new SampleRange(selection.samples());
    range = selection.entries();
    skipTo(range.from());
    input.limitReadAhead(this::remaining);
  }

  /** Returns the entries still to be read, for each that has been. */
  private double remaining() {
    return (double) (range.to() - position) / (double) Math.max(1, position - range.from());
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
    into.ownDelays = raw.delays();
    cutAndWeight.apply(raw, into);
    into.damage = raw.damage() == null ? null : input.input().locate(raw.damage());
    if (into.isUsable()) {
      into.damage = assemble(raw, into);
    }
    if (!into.isUsable()) {
      into.waveforms().reshape(new int[0], 0);
      into.truth().reshape(new int[0], 0);
    }
    fields.copy(raw, into);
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
    return fields.fields();
  }

  /** Returns what the whole input holds, whatever was selected. */
  public Contents contents() {
    return source.contents();
  }

  /** Returns whether the number of events is known without reading them. */
  public boolean isCounted() {
    return source.contents().events() != Contents.UNCOUNTED;
  }

  /** Returns whether entries hold noise-free waveforms. */
  public boolean hasTruthWaveforms() {
    return !fields.hasTrueG() && selection.has(InputOptions.TRUTH);
  }

  /** Returns the fraction of the selected events that has been read, as well as it is known. */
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
    return input.format().tableName(selection);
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
    if (!source.canSeek() || input.wasUnpacked()) {
      return List.of(range);
    }
    Range counted = new Range(range.from(), range.from() + count());
    return EntryRanges.divide(counted, size, input.format().clusters(input, selection));
  }

  /** Returns the entries at which a shard had best start; none if the format has no such wish. */
  public NavigableSet<Long> shardStarts() throws IOException {
    return source.canSeek() && input.format().shardsFollowClusters(input, selection)
        ? input.format().clusters(input, selection).orElseGet(TreeSet::new)
        : new TreeSet<>();
  }

  /** Returns whether moving to any entry takes no reading. */
  public boolean canSeek() {
    return source.canSeek();
  }

  /** Moves forward to an entry, or back if it {@link #canSeek}. */
  public void skipTo(long entry) throws IOException {
    source.skip(entry - position);
    position = entry;
  }

  /** Returns the work that other threads can take off this reader. */
  public Prefetch prefetch() throws IOException {
    // Reading ahead would unpack baskets in which no event passes the cut.
    return selection.has(InputOptions.CUT) ? Prefetch.NONE : input.format().prefetch(input);
  }
}
