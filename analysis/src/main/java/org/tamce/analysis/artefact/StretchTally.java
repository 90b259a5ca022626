package org.tamce.analysis.artefact;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.tamce.analysis.artefact.Artefact.ArtefactKind;
import org.tamce.analysis.artefact.Artefact.EventPlace;
import org.tamce.analysis.artefact.Remedy.KeepSamples;

/** Sums up the shared stretches of one value over events, and finds what would remove them. */
final class StretchTally {
  private static final int EXAMPLES = 8;

  private final EventPlace first;
  private final double value;
  private final SortedMap<Long, List<Integer>> examples = new TreeMap<>();

  /** Over the events, where the valid samples start and end. */
  private final IntSummaryStatistics starts = new IntSummaryStatistics();

  private final IntSummaryStatistics ends = new IntSummaryStatistics();

  /** The first and the last sample of any stretch inside a record. */
  private final IntSummaryStatistics inside = new IntSummaryStatistics();

  private int shortestRecord = Integer.MAX_VALUE;
  private boolean anyLong;
  private boolean ragged;
  private boolean inNoise;

  /** Starts a tally; the value is NaN for stretches that have no value in common. */
  StretchTally(EventPlace first, double value) {
    this.first = first;
    this.value = value;
  }

  void add(EventPlace place, int rows, int length, List<ConstantStretch> shared) {
    IntSummaryStatistics start = new IntSummaryStatistics();
    IntSummaryStatistics end = new IntSummaryStatistics();
    List<Integer> rowEnds = new ArrayList<>(Collections.nCopies(rows, -1));
    for (ConstantStretch stretch : shared) {
      anyLong |= stretch.isLong();
      inNoise |= stretch.inNoise();
      switch (stretch.position()) {
        case START -> start.accept(stretch.to());
        case INSIDE -> {
          inside.accept(stretch.from());
          inside.accept(stretch.to());
        }
        case END -> {
          // The first sample of a held value was measured.
          rowEnds.set(stretch.row(), stretch.from() + (stretch.far() || value == 0 ? 0 : 1));
          end.accept(rowEnds.get(stretch.row()));
        }
      }
    }
    ragged |= !agree(start) || !agree(end);
    starts.accept(start.getCount() == 0 ? 0 : start.getMax());
    ends.accept(end.getCount() == 0 ? KeepSamples.END : commonEnd(end));
    shortestRecord = Math.min(shortestRecord, length);
    if (end.getCount() > 0 && place.input() == first.input() && examples.size() < EXAMPLES) {
      examples.put(place.entry(), rowEnds);
    }
  }

  /** Counts of an ADC beside a stretch may equal it by chance, and so lengthen it a little. */
  private boolean agree(IntSummaryStatistics edges) {
    int slack = inNoise ? ConstantStretch.LONG : 0;
    return edges.getCount() == 0 || edges.getMax() - edges.getMin() <= slack;
  }

  private int commonEnd(IntSummaryStatistics edges) {
    return agree(edges) ? edges.getMax() : edges.getMin();
  }

  /** Takes in the events of another tally. */
  void add(StretchTally other) {
    starts.combine(other.starts);
    ends.combine(other.ends);
    inside.combine(other.inside);
    shortestRecord = Math.min(shortestRecord, other.shortestRecord);
    anyLong |= other.anyLong;
    ragged |= other.ragged;
    inNoise |= other.inNoise;
    if (other.first.input() == first.input()) {
      examples.putAll(other.examples);
    }
  }

  EventPlace first() {
    return first;
  }

  long events() {
    return starts.getCount();
  }

  /** A single sample may be far by chance, or be the start of a pulse; then it is rare. */
  boolean isCredible(long eventsSeen) {
    return anyLong || events() == eventsSeen || (events() > 2 && 100 * events() >= eventsSeen);
  }

  /** Returns whether the stretches lie at other samples in other events or channels. */
  boolean varies() {
    return ragged || !agree(starts) || !agree(ends);
  }

  /** Returns whether a window fits into the range that no stretch has touched. */
  boolean leavesRoomFor(int window) {
    KeepSamples range = cleanRange();
    return Math.min(range.to(), shortestRecord) - range.from() >= window;
  }

  Artefact artefact(long eventsSeen, int window) {
    List<Remedy> remedies = new ArrayList<>();
    if (!examples.isEmpty() && starts.getMax() == 0 && inside.getCount() == 0) {
      remedies.add(new Remedy.CutToLength(examples));
    }
    KeepSamples range = cleanRange();
    boolean usable = leavesRoomFor(window);
    boolean losesNothing = !varies() && inside.getCount() == 0 && 2 * events() > eventsSeen;
    // To mark a value that the noise has too would open gaps all over the record.
    boolean rangeFirst = losesNothing || (usable && inNoise);
    if (rangeFirst) {
      remedies.add(range);
    }
    if (!Double.isNaN(value)) {
      remedies.add(new Remedy.MarkMissing(value));
    }
    if (usable && !rangeFirst) {
      remedies.add(range);
    }
    return new Artefact(kind(), first, value, List.of(), remedies);
  }

  private ArtefactKind kind() {
    if (!anyLong) {
      return ArtefactKind.CONSTANT_EDGE;
    }
    if (Double.isNaN(value)) {
      return ArtefactKind.HELD_VALUE;
    }
    return inside.getCount() > 0 ? ArtefactKind.FILLED_GAP : ArtefactKind.PADDING;
  }

  /** Returns the longest range that no stretch has touched. */
  private KeepSamples cleanRange() {
    int from = starts.getMax();
    int to = ends.getMin();
    if (inside.getCount() == 0) {
      return new KeepSamples(from, to);
    }
    return inside.getMin() - from >= Math.min(to, shortestRecord) - inside.getMax()
        ? new KeepSamples(from, Math.min(to, inside.getMin()))
        : new KeepSamples(Math.max(from, inside.getMax()), to);
  }
}
