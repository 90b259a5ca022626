package org.tamce.io.internal.event;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.tamce.analysis.Event;
import org.tamce.common.DataException;
import org.tamce.common.Notices;
import org.tamce.common.table.Numbers;
import org.tamce.io.input.Field;

/** Builds events of hits: those with the same event number, or those that are close in time. */
public final class HitEvents implements EventSource {
  private final Contents contents;
  private final Hit.HitCursor cursor;
  private final Rule rule;
  private final double window;
  private final long hits;
  private final @Nullable TimeTags tags;
  private @Nullable Hit following;
  private long hitsTaken;
  private long events;

  private enum Rule {
    /** The key is the event's id; a channel that comes twice damages the event. */
    SAME_ID,
    /** The key is a counter that may stand still; the id is that of the first hit. */
    SAME_COUNTER,
    /** The key is a time; the id is the event's number. */
    COINCIDENCE
  }

  private HitEvents(
      Contents contents,
      Hit.HitCursor cursor,
      Rule rule,
      double window,
      long hits,
      @Nullable TimeTags tags)
      throws IOException {
    this.contents = contents;
    this.cursor = cursor;
    this.rule = rule;
    this.window = window;
    this.hits = hits;
    this.tags = tags;
    following = cursor.next();
  }

  /** Groups one file's hits by their event number. */
  public static EventSource byId(HitSurvey survey, List<Field> fields, Notices notices)
      throws IOException {
    return byId(survey, fields, SampleRates.UNKNOWN, null, notices);
  }

  /** The same, for hits that may also have rates and time tags. */
  public static EventSource byId(
      HitSurvey survey,
      List<Field> fields,
      SampleRates rates,
      @Nullable TimeTags tags,
      Notices notices)
      throws IOException {
    if (survey.isGrouped()) {
      Contents contents = new Contents(survey.channels(), survey.runs(), fields, rates);
      return new HitEvents(contents, survey.runsAsStored(), Rule.SAME_ID, 0, survey.hits(), tags);
    }
    if (!survey.isSortable()) {
      throw new DataException(
          "the rows of an event do not stand together, and the event numbers do not rise within"
              + " each channel either; sort the rows by event");
    }
    Contents contents = new Contents(survey.channels(), Contents.UNCOUNTED, fields, rates);
    Hit.HitCursor merged = HitOrder.merge(survey.inOrder(notices));
    return new HitEvents(contents, merged, Rule.SAME_ID, 0, survey.hits(), tags);
  }

  /** Groups the hits of some files that lie within a window after the first of them. */
  public static EventSource byTime(
      List<HitSurvey> surveys,
      double window,
      List<Field> fields,
      SampleRates rates,
      TimeTags tags,
      Notices notices)
      throws IOException {
    List<Hit.HitCursor> cursors = new ArrayList<>();
    SortedSet<Integer> channels = new TreeSet<>();
    for (HitSurvey survey : surveys) {
      if (!survey.isSortable()) {
        notices.warning(
            "a channel's time steps far back, as after a reset of the clock; events around that"
                + " place may be split, so analyse the parts of the run apart");
      }
      cursors.addAll(survey.inOrder(notices));
      channels.addAll(survey.channels());
    }
    Contents contents = new Contents(List.copyOf(channels), Contents.UNCOUNTED, fields, rates);
    long hits = surveys.stream().mapToLong(HitSurvey::hits).sum();
    return new HitEvents(contents, HitOrder.merge(cursors), Rule.COINCIDENCE, window, hits, tags);
  }

  /** Joins files of one channel each by their counters, given about how many hits they hold. */
  public static EventSource byCounter(List<Hit.HitCursor> files, Contents contents, long hits)
      throws IOException {
    return new HitEvents(contents, HitOrder.merge(files), Rule.SAME_COUNTER, 0, hits, null);
  }

  @Override
  public Contents contents() {
    return contents;
  }

  @Override
  public @Nullable RawEvent next() throws IOException {
    List<Hit> group = nextGroup();
    if (group.isEmpty()) {
      return null;
    }
    try {
      return join(group);
    } catch (DataException e) {
      return RawEvent.damaged(id(group, RawEvent.UNKNOWN_ID), e);
    }
  }

  private List<Hit> nextGroup() throws IOException {
    List<Hit> group = new ArrayList<>();
    Set<Integer> channels = new HashSet<>();
    Hit hit = following;
    while (hit != null && (group.isEmpty() || Math.abs(hit.after(group.get(0))) <= window)) {
      if (!channels.add(hit.channel()) && rule != Rule.SAME_ID) {
        break;
      }
      // One hit past the limit is enough to show that a channel came twice.
      if (group.size() <= Event.MAX_CHANNELS + 1) {
        group.add(hit);
      }
      hitsTaken++;
      hit = cursor.next();
    }
    following = hit;
    events++;
    return group;
  }

  private long id(List<Hit> group, long stored) {
    return switch (rule) {
      case SAME_ID -> group.get(0).key();
      case SAME_COUNTER -> stored;
      case COINCIDENCE -> events - 1;
    };
  }

  private RawEvent join(List<Hit> group) throws IOException {
    RawEvent cut = group.get(0).body().loadIfCut();
    if (cut != null) {
      return RawEvent.of(id(group, cut.id()), List.of(), cut.fields().toArray(Numbers[]::new));
    }
    List<RawEvent> parts = new ArrayList<>();
    long longest = 0;
    for (Hit hit : group) {
      RawEvent part = hit.body().load();
      for (Trace trace : part.traces()) {
        longest = Math.max(longest, trace.samples().count());
      }
      EventLimits.checkShape(parts.size() + 1L, longest);
      parts.add(part.detach());
    }
    place(group, parts);
    Map<Integer, Double> delays = new HashMap<>();
    parts.forEach(part -> delays.putAll(part.delays()));
    return new RawEvent(
        id(group, parts.get(0).id()),
        parts.stream().flatMap(part -> part.traces().stream()).toList(),
        parts.stream().flatMap(part -> part.mask().stream()).toList(),
        // The truth of only some hits, as a friend may have it, is not that of the event.
        parts.stream().anyMatch(part -> part.truth().isEmpty())
            ? List.of()
            : parts.stream().flatMap(part -> part.truth().stream()).toList(),
        parts.get(0).fields(),
        delays,
        null);
  }

  /** Moves each loaded hit to its time after the earliest. */
  private void place(List<Hit> group, List<RawEvent> loaded) throws IOException {
    double[] offsets = tags == null ? new double[group.size()] : tags.offsets(group);
    double earliest = Double.POSITIVE_INFINITY;
    for (int i = 0; i < offsets.length; i++) {
      offsets[i] += group.get(i).body().start();
      earliest = offsets[i] < earliest ? offsets[i] : earliest;
    }
    for (int i = 0; i < offsets.length; i++) {
      if (offsets[i] > earliest) {
        loaded.set(i, loaded.get(i).startingAt(offsets[i] - earliest));
      }
    }
  }

  @Override
  public void skip(long count) throws IOException {
    for (long left = count; left > 0 && following != null; left--) {
      nextGroup();
    }
  }

  @Override
  public double progress() {
    return Math.min(1, hitsTaken / (double) Math.max(1, hits));
  }
}
