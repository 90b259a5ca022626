package org.tamce.analysis.artefact;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.tamce.analysis.Event;
import org.tamce.analysis.artefact.Artefact.EventPlace;

/** Keeps the constant stretches that channels share, and weighs them against the natural ones. */
final class SharedStretches {
  private static final int MOST_VALUES = 64;

  /** By their value, which is NaN where the channels have none in common. */
  private final Map<Double, StretchTally> tallies = new LinkedHashMap<>();

  /** For each value, the weight of the events in which it was a rail or a suppressed sample. */
  private final Map<Double, Long> natural = new HashMap<>();

  private List<ConstantStretch> previous = List.of();
  private long events;

  /** Takes what was found in an event with some channels that are not flat. */
  void add(EventPlace place, Event event, int liveRows, StretchFinder found) {
    events++;
    List<ConstantStretch> all = found.stretches();
    List<ConstantStretch> shared = new ArrayList<>();
    for (ConstantStretch stretch : all) {
      if (stretch.isLong() ? overlapsAnother(stretch, all) : isConstant(stretch, all, liveRows)) {
        shared.add(stretch);
      }
    }
    previous = List.copyOf(all);
    if (shared.size() >= 2) {
      double value = commonValue(shared);
      tallies
          .computeIfAbsent(
              tallies.size() < MOST_VALUES || tallies.containsKey(value) ? value : Double.NaN,
              key -> new StretchTally(place, key))
          .add(place, event.channelCount(), event.length(), shared);
      return;
    }
    for (Map.Entry<Double, Integer> value : found.naturalValues().entrySet()) {
      if (natural.size() < MOST_VALUES || natural.containsKey(value.getKey())) {
        natural.merge(value.getKey(), (long) value.getValue(), Long::sum);
      }
    }
  }

  private static boolean overlapsAnother(ConstantStretch stretch, List<ConstantStretch> all) {
    return all.stream().anyMatch(other -> other.isLong() && stretch.overlaps(other));
  }

  /** Returns whether a far sample has one value in half of the channels, or had it before. */
  private boolean isConstant(ConstantStretch stretch, List<ConstantStretch> all, int liveRows) {
    long alike =
        all.stream()
            .filter(
                other -> other.position() == stretch.position() && other.value() == stretch.value())
            .count();
    return (alike >= 2 && 2 * alike >= liveRows) || previous.contains(stretch);
  }

  /** A held value is the same in all channels only by chance, so it is no fill value. */
  private static double commonValue(List<ConstantStretch> shared) {
    double value = shared.get(0).value();
    return shared.stream().allMatch(one -> one.value() == value && (one.far() || value == 0))
        ? value
        : Double.NaN;
  }

  private List<StretchTally> credible() {
    return tallies.entrySet().stream()
        .filter(tally -> tally.getValue().events() > natural.getOrDefault(tally.getKey(), 0L))
        .map(Map.Entry::getValue)
        .filter(tally -> tally.isCredible(events))
        .toList();
  }

  /** Returns whether each further event may narrow the range of samples that is free of them. */
  boolean needsEveryEvent(int window) {
    // This is asked for each event, and healthy data should not pay for the streams.
    return !tallies.isEmpty()
        && credible().stream().anyMatch(tally -> tally.varies() && tally.leavesRoomFor(window));
  }

  /** Returns all the stretches as one artefact, since one option has to mend them all. */
  Optional<Artefact> artefact(int window) {
    List<StretchTally> found = credible();
    if (found.size() < 2) {
      return found.stream().findFirst().map(tally -> tally.artefact(events, window));
    }
    StretchTally all = new StretchTally(found.get(0).first(), Double.NaN);
    found.forEach(all::add);
    return Optional.of(all.artefact(events, window));
  }
}
