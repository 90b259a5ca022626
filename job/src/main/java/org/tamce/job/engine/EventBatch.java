package org.tamce.job.engine;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.tamce.analysis.Delays;
import org.tamce.analysis.Event;
import org.tamce.analysis.Status;
import org.tamce.io.input.Entry;

/** The events that one thread reads at a time, in buffers that are used again. */
final class EventBatch {
  static final int MOST_EVENTS = 64;

  /** The widest kernel's lanes: a batch that is a multiple of this leaves none of them idle. */
  private static final int LANES = 16;

  private static final long USUAL_SAMPLES = 1 << 17;
  private static final long MOST_SAMPLES = 1 << 20;

  private final List<Entry> pool = new ArrayList<>();
  private final int[] files = new int[MOST_EVENTS];
  private final Delays[] delays = new Delays[MOST_EVENTS];
  private final Map<Delays, List<Integer>> positionsByDelays = new LinkedHashMap<>();
  private final boolean[] lacksDelays = new boolean[MOST_EVENTS];
  private List<Entry> entries = List.of();

  /** Reads the next events, and returns false if there were none. */
  boolean fill(InputSequence sequence, InputCheck check) throws IOException {
    positionsByDelays.clear();
    int count = 0;
    long samples = 0;
    while (count < MOST_EVENTS && samples < (count % LANES == 0 ? USUAL_SAMPLES : MOST_SAMPLES)) {
      if (count == pool.size()) {
        pool.add(new Entry());
      }
      Entry entry = pool.get(count);
      if (!sequence.next(entry)) {
        break;
      }
      samples += (long) entry.waveforms().channelCount() * entry.waveforms().length();
      align(count, entry, check);
      files[count++] = sequence.index();
    }
    entries = pool.subList(0, count);
    sequence.showProgress();
    return count > 0;
  }

  private void align(int position, Entry entry, InputCheck check) {
    Delays own = entry.isUsable() ? check.delaysOf(entry) : Delays.none();
    lacksDelays[position] = own == null;
    if (own == null) {
      // With no samples, it gets no p-value, series or health either.
      entry.waveforms().reshape(new int[0], 0);
      entry.truth().reshape(new int[0], 0);
    }
    delays[position] = Objects.requireNonNullElse(own, Delays.none());
    positionsByDelays.computeIfAbsent(delays[position], absent -> new ArrayList<>()).add(position);
  }

  /** Returns why an entry has no samples to score, or else {@link Status#SCORED}. */
  Status status(int position) {
    Entry entry = entries.get(position);
    if (entry.isUsable()) {
      return lacksDelays[position] ? Status.NO_DELAYS : Status.SCORED;
    }
    return entry.damage() == null ? Status.CUT : Status.DAMAGED;
  }

  List<Entry> entries() {
    return entries;
  }

  List<Event> waveforms() {
    return entries.stream().map(Entry::waveforms).toList();
  }

  Delays delays(int entry) {
    return delays[entry];
  }

  /** Returns the positions of the entries that have each set of delays. */
  Map<Delays, List<Integer>> positionsByDelays() {
    return positionsByDelays;
  }

  /** Returns the index of the input that one of the entries is from. */
  int file(int entry) {
    return files[entry];
  }
}
