package org.tamce.io.internal.event;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * Finds corrupt time tags: those that lie far outside the tags of their channel's neighbouring
 * hits, while these are in order. After a reset of the clock the neighbours are not.
 */
public final class OutlierTags {
  /** The usual intervals by which a tag may be out of place, if a channel is written in order. */
  public static final int IN_ORDER = 2;

  /** The same, for a file that may be in any order that can be sorted. */
  public static final int NEARLY_IN_ORDER = HitOrder.LOOK_AHEAD;

  private static final int NEIGHBOURS = 2;
  private static final int MOST = 1 << 14;

  /**
   * A last hit is corrupt if it comes this many times the length of its channel's run after the
   * others. With four of those, hits at random times do so once in a million channels.
   */
  private static final int RUN_LENGTHS_AFTER = 100;

  private final Map<Integer, Hit> firstHits = new HashMap<>();
  private final Map<Integer, List<NumberedTag>> recent = new HashMap<>();
  private final SortedMap<Long, Outlier> outliers = new TreeMap<>();

  private record NumberedTag(Hit hit, long number) {}

  /** A hit that is out of place by some of its channel's usual intervals. */
  record Outlier(int channel, long tag, double intervals) {}

  OutlierTags() {}

  /** Takes the next hit, with its number in the file. */
  void add(Hit hit, long number) {
    List<NumberedTag> hits = recent.computeIfAbsent(hit.channel(), channel -> new ArrayList<>());
    firstHits.putIfAbsent(hit.channel(), hit);
    hits.add(new NumberedTag(hit, number));
    if (hits.size() > 2 * NEIGHBOURS + 1) {
      hits.remove(0);
    }
    if (hits.size() > NEIGHBOURS) {
      classify(hits, hits.size() - 1 - NEIGHBOURS);
    }
  }

  /** Returns the hits that are out of place by more than some intervals, by their numbers. */
  SortedMap<Long, Outlier> beyond(int intervals) {
    for (List<NumberedTag> hits : recent.values()) {
      IntStream.range(Math.max(0, hits.size() - NEIGHBOURS), hits.size())
          .forEach(place -> classify(hits, place));
      classifyLast(hits);
    }
    SortedMap<Long, Outlier> far = new TreeMap<>(outliers);
    far.values().removeIf(outlier -> outlier.intervals() <= intervals);
    return far;
  }

  /** No later hit shows that a last one is too late, but one of another channel may bear it out. */
  private void classifyLast(List<NumberedTag> hits) {
    if (hits.size() <= 2 * NEIGHBOURS) {
      return;
    }
    NumberedTag last = hits.get(hits.size() - 1);
    Hit own = last.hit();
    Hit before = hits.get(hits.size() - 2).hit();
    double run = before.after(firstHits.getOrDefault(own.channel(), before));
    double gap = own.after(before);
    if (run <= 0 || gap <= RUN_LENGTHS_AFTER * run) {
      return;
    }
    boolean alone =
        recent.values().stream()
            .flatMap(List::stream)
            .map(NumberedTag::hit)
            .noneMatch(hit -> hit.channel() != own.channel() && Math.abs(hit.after(own)) < gap / 2);
    if (alone) {
      outliers.put(last.number(), new Outlier(own.channel(), own.key(), Double.POSITIVE_INFINITY));
    }
  }

  private void classify(List<NumberedTag> hits, int place) {
    Hit own = hits.get(place).hit();
    double early = place > 0 ? hits.get(place - 1).hit().after(own) : 0;
    double late = place + 1 < hits.size() ? own.after(hits.get(place + 1).hit()) : 0;
    if ((early <= 0 && late <= 0) || hits.size() < 3 || outliers.size() >= MOST) {
      return;
    }
    List<Hit> others =
        IntStream.range(0, hits.size())
            .filter(i -> i != place && Math.abs(i - place) <= NEIGHBOURS)
            .mapToObj(i -> hits.get(i).hit())
            .toList();
    boolean ordered =
        IntStream.range(1, others.size()).allMatch(i -> others.get(i).after(others.get(i - 1)) > 0);
    double usual = others.get(others.size() - 1).after(others.get(0)) / (others.size() - 1);
    double intervals = Math.max(early, late) / usual;
    if (ordered && intervals > IN_ORDER) {
      outliers.put(hits.get(place).number(), new Outlier(own.channel(), own.key(), intervals));
    }
  }
}
