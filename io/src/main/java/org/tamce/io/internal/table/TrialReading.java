package org.tamce.io.internal.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.tamce.common.DataException;
import org.tamce.common.Notices;
import org.tamce.common.OptionValues;
import org.tamce.common.table.Table;
import org.tamce.io.InputOptions;
import org.tamce.io.internal.event.EventSource;
import org.tamce.io.internal.event.RawEvent;
import org.tamce.io.internal.event.Trace;
import org.tamce.io.options.Selection;

/**
 * Reads some events with guessed options, to see whether they fit and which channels are unused.
 */
final class TrialReading {
  private static final int FIRST_ENTRIES = 8;
  private static final int LATER_ENTRIES = 64;

  /** How far the search for a sign of life goes, in samples; an entry counts as 100 more. */
  private static final long SAMPLES_SEARCHED = 20_000_000;

  private final boolean branchEach;
  private final Set<Integer> live = new HashSet<>();
  private final SortedMap<Integer, RowKind> unused = new TreeMap<>();
  private final Set<Set<Integer>> channelSets = new HashSet<>();
  private long seen;
  private long work;

  private TrialReading(boolean branchEach) {
    this.branchEach = branchEach;
  }

  /** Returns whether the first events can be read, and have no channel twice. */
  static boolean fits(Table table, Selection options) throws IOException {
    try {
      EventSource source = TableEvents.open(table.head(FIRST_ENTRIES), options, Notices.IGNORED);
      for (RawEvent event = source.next(); event != null; event = source.next()) {
        long distinct = event.traces().stream().mapToInt(Trace::channel).distinct().count();
        if (event.damage() != null || distinct < event.traces().size()) {
          return false;
        }
      }
      return true;
    } catch (DataException e) {
      return false;
    }
  }

  /**
   * Leaves out the channels that are always empty, zero or a ramp. Any other constant row of an
   * array stays, since a user wants to hear of a channel that is stuck.
   *
   * @param branchEach whether each channel has a branch, so that a constant is no channel either
   */
  static LayoutCandidate withoutUnusedChannels(
      Table table, LayoutCandidate candidate, boolean branchEach) throws IOException {
    TrialReading trial = new TrialReading(branchEach);
    List<Integer> channels;
    try {
      EventSource first =
          TableEvents.open(table.head(FIRST_ENTRIES), candidate.options(), Notices.IGNORED);
      channels = first.contents().channels();
      for (RawEvent event = first.next(); event != null; event = first.next()) {
        trial.add(event);
      }
      if (trial.unused.isEmpty() || trial.live.isEmpty()) {
        return candidate;
      }
      Selection doubtful = channels(List.copyOf(trial.unused.keySet()));
      trial.search(TableEvents.open(table, doubtful.orElse(candidate.options()), Notices.IGNORED));
    } catch (DataException e) {
      return candidate;
    }
    // A list of channels would lose those that only later events have.
    boolean all = trial.seen >= table.entries();
    if (trial.unused.isEmpty() || (!all && trial.channelSets.size() > 1)) {
      return candidate;
    }
    Set<Integer> kept = new LinkedHashSet<>(channels);
    trial.live.stream().sorted().forEach(kept::add);
    kept.removeAll(trial.unused.keySet());
    return new LayoutCandidate(
        channels(List.copyOf(kept)).orElse(candidate.options()),
        candidate.confidence(),
        kept.size(),
        candidate.length(),
        trial.remarks(all ? "every entry" : "the " + trial.seen + " entries that were looked at"));
  }

  private static Selection channels(List<Integer> ids) {
    return Selection.of(InputOptions.CHANNELS, ids);
  }

  private void search(EventSource source) throws IOException {
    seen = Math.min(FIRST_ENTRIES, source.contents().events());
    source.skip(seen);
    while (seen < source.contents().events() && work < SAMPLES_SEARCHED && !unused.isEmpty()) {
      addNext(source);
    }
    long position = seen;
    for (long entry : ColumnProfile.spread(seen, source.contents().events(), LATER_ENTRIES)) {
      if (!unused.isEmpty()) {
        source.skip(entry - position);
        addNext(source);
        position = entry + 1;
      }
    }
  }

  private void addNext(EventSource source) throws IOException {
    RawEvent event = source.next();
    seen++;
    if (event != null) {
      add(event);
    }
  }

  private void add(RawEvent event) {
    work += 100;
    if (!event.traces().isEmpty() && channelSets.size() < 2) {
      channelSets.add(event.traces().stream().map(Trace::channel).collect(Collectors.toSet()));
    }
    for (Trace trace : event.traces()) {
      work += 1 + trace.samples().count();
      if (live.contains(trace.channel())) {
        continue;
      }
      double[] values = RowKind.values(trace.samples());
      RowKind kind = RowKind.of(values);
      boolean whole = trace.samples().count() <= RowKind.VALUES_LOOKED_AT;
      boolean idle =
          switch (kind) {
            case EMPTY -> whole;
            case CONSTANT -> whole && (branchEach || values[0] == 0);
            case RAMP -> values.length >= RowKind.SHORTEST_WAVEFORM;
            case SORTED, IDS, VARYING -> false;
          };
      if (idle) {
        unused.merge(trace.channel(), kind, (was, now) -> now.compareTo(was) > 0 ? now : was);
      } else {
        live.add(trace.channel());
        unused.remove(trace.channel());
      }
    }
  }

  private List<String> remarks(String where) {
    SortedMap<RowKind, List<Integer>> byKind = new TreeMap<>();
    unused.forEach((id, kind) -> byKind.computeIfAbsent(kind, k -> new ArrayList<>()).add(id));
    List<String> remarks = new ArrayList<>();
    byKind.forEach(
        (kind, ids) ->
            remarks.add(
                (ids.size() == 1 ? "channel " : "each of the channels ")
                    + OptionValues.channelText(ids)
                    + " is left out: in "
                    + where
                    + " it is "
                    + kind.description()));
    return remarks;
  }
}
