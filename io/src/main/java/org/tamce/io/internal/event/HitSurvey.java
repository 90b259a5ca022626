package org.tamce.io.internal.event;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.tamce.analysis.Event;
import org.tamce.common.DataException;
import org.tamce.common.Notices;
import org.tamce.common.Problems;

/** One pass over a file's hits, without their samples, to learn its channels and their order. */
public final class HitSurvey {
  private static final int REMEMBERED_EVENTS = 1 << 14;

  private final Hit.HitSource source;
  private final IntPredicate wanted;
  private final HitOrder.OrderCheck whole = new HitOrder.OrderCheck();
  private final SortedMap<Integer, HitOrder.OrderCheck> byChannel = new TreeMap<>();
  private final Map<Integer, Integer> indexOfChannel = new HashMap<>();
  private final Map<Long, BitSet> recentEvents = new LinkedHashMap<>();
  private final Set<String> broken = new LinkedHashSet<>();
  private final OutlierTags outliers = new OutlierTags();
  private BitSet current = new BitSet();
  private long hits;
  private long runs;
  private boolean scattered;

  /** Goes through a file. Channels that are not wanted count toward no limit. */
  public HitSurvey(Hit.HitSource source, IntPredicate wanted, Notices notices) throws IOException {
    this.source = source;
    this.wanted = wanted;
    Hit.HitCursor cursor = source.open(notices);
    long key = 0;
    for (Hit hit = cursor.next(); hit != null; hit = cursor.next()) {
      boolean startsRun = hits++ == 0 || hit.key() != key;
      key = hit.key();
      if (startsRun) {
        runs++;
        current = new BitSet();
      }
      if (hit.channel() == Hit.BROKEN) {
        noteBroken(hit);
      } else if (wanted.test(hit.channel())) {
        note(hit);
      }
    }
  }

  private void noteBroken(Hit hit) throws IOException {
    try {
      hit.body().load();
    } catch (DataException e) {
      if (broken.size() < REMEMBERED_EVENTS) {
        broken.add(Problems.describe(e));
      }
    }
  }

  private void note(Hit hit) throws DataException {
    whole.add(hit);
    byChannel.computeIfAbsent(hit.channel(), channel -> new HitOrder.OrderCheck()).add(hit);
    if (byChannel.size() > Event.MAX_CHANNELS) {
      throw new DataException(
          "it has more channels than the limit of "
              + Event.MAX_CHANNELS
              + "; check which column"
              + " holds the channel, or pick some with --channels");
    }
    outliers.add(hit, hits - 1);
    int index = indexOfChannel.computeIfAbsent(hit.channel(), channel -> indexOfChannel.size());
    if (current.isEmpty()) {
      // A number that comes back with a channel that it lacked is the rest of an earlier event.
      // With one that it had, it is a counter that has started again.
      BitSet earlier = recentEvents.put(hit.key(), current);
      scattered |= earlier != null && !earlier.get(index);
      if (recentEvents.size() > REMEMBERED_EVENTS) {
        recentEvents.remove(recentEvents.keySet().iterator().next());
      }
    }
    current.set(index);
  }

  /**
   * Returns the survey of a file of time tags, without the hits whose tag is corrupt.
   *
   * @param intervals how far out of place a sound tag may be; see {@link OutlierTags}
   */
  public HitSurvey withoutStrayTags(int intervals, Notices notices) throws IOException {
    SortedMap<Long, OutlierTags.Outlier> far = outliers.beyond(intervals);
    if (far.isEmpty()) {
      return this;
    }
    far.forEach(
        (number, outlier) ->
            notices.damage(
                "hit "
                    + number
                    + ", on channel "
                    + outlier.channel()
                    + ", has the time tag "
                    + outlier.tag()
                    + ", which is out of step; it is left out"));
    return new HitSurvey(ignored -> without(far.keySet()), wanted, Notices.IGNORED);
  }

  private Hit.HitCursor without(Set<Long> numbers) throws IOException {
    Hit.HitCursor cursor = asStored();
    return new Hit.HitCursor() {
      private long number;

      @Override
      public @Nullable Hit next() throws IOException {
        Hit hit = cursor.next();
        while (numbers.contains(number++)) {
          hit = cursor.next();
        }
        return hit;
      }
    };
  }

  /** Returns the channels that have a hit, in rising order. */
  public List<Integer> channels() {
    return List.copyOf(byChannel.keySet());
  }

  /** Returns the number of hits. */
  public long hits() {
    return hits;
  }

  /** Returns the number of runs of hits with the same key. */
  long runs() {
    return runs;
  }

  /** Returns whether each key's hits stand together in the file. */
  boolean isGrouped() {
    boolean oneHitEach = runs == hits && byChannel.size() > 1;
    return !scattered && !(oneHitEach && isSortable());
  }

  /** Returns whether {@link #inOrder} gives rising keys. */
  boolean isSortable() {
    return whole.isSortable()
        || byChannel.values().stream().allMatch(HitOrder.OrderCheck::isSortable);
  }

  private Hit.HitCursor asStored() throws IOException {
    return source.open(Notices.IGNORED);
  }

  /**
   * Returns the wanted hits as stored, and the first of each run, so that no event goes missing.
   */
  Hit.HitCursor runsAsStored() throws IOException {
    Hit.HitCursor cursor = asStored();
    return new Hit.HitCursor() {
      private @Nullable Hit previous;

      @Override
      public @Nullable Hit next() throws IOException {
        for (Hit hit = cursor.next(); hit != null; hit = cursor.next()) {
          boolean startsRun = previous == null || previous.key() != hit.key();
          previous = hit;
          if (startsRun || hit.channel() == Hit.BROKEN || wanted.test(hit.channel())) {
            return hit;
          }
        }
        return null;
      }
    };
  }

  /**
   * Returns cursors to be merged. A digitiser writes each channel in order but the channels in
   * bursts of any length, so each channel gets a cursor of its own unless one can do for all.
   */
  List<Hit.HitCursor> inOrder(Notices notices) throws IOException {
    broken.forEach(notices::damage);
    if (whole.isSortable()) {
      return List.of(HitOrder.tidy(asStored(), wanted));
    }
    List<Hit.HitCursor> cursors = new ArrayList<>();
    for (int own : byChannel.keySet()) {
      cursors.add(HitOrder.tidy(asStored(), channel -> channel == own));
    }
    return cursors;
  }
}
