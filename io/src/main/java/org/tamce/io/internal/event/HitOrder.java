package org.tamce.io.internal.event;

import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** Puts hits in the order of their keys, in memory that does not depend on their number. */
public final class HitOrder {
  /** A hit may come this many places late and still be put right. */
  static final int LOOK_AHEAD = 256;

  private HitOrder() {}

  /** A hit and its number in its cursor, which keeps hits with equal keys in step. */
  private record NumberedHit(Hit hit, long number, int cursor) {}

  private static PriorityQueue<NumberedHit> queue() {
    return new PriorityQueue<>(
        Comparator.comparing(NumberedHit::hit, Hit.IN_ORDER)
            .thenComparingLong(NumberedHit::number)
            .thenComparingInt(NumberedHit::cursor));
  }

  /** Merges cursors that are each in order. */
  public static Hit.HitCursor merge(List<Hit.HitCursor> cursors) throws IOException {
    PriorityQueue<NumberedHit> heads = queue();
    for (int i = 0; i < cursors.size(); i++) {
      Hit first = cursors.get(i).next();
      if (first != null) {
        heads.add(new NumberedHit(first, 0, i));
      }
    }
    return () -> {
      NumberedHit head = heads.poll();
      if (head == null) {
        return null;
      }
      Hit following = cursors.get(head.cursor()).next();
      if (following != null) {
        heads.add(new NumberedHit(following, head.number() + 1, head.cursor()));
      }
      return head.hit();
    };
  }

  /** Sorts a cursor that is nearly in order, and drops its broken hits. */
  static Hit.HitCursor tidy(Hit.HitCursor cursor, IntPredicate wanted) {
    PriorityQueue<NumberedHit> waiting = queue();
    return new Hit.HitCursor() {
      private long number;
      private boolean ended;

      @Override
      public @Nullable Hit next() throws IOException {
        while (!ended && waiting.size() <= LOOK_AHEAD) {
          Hit hit = cursor.next();
          ended = hit == null;
          if (hit != null && hit.channel() != Hit.BROKEN && wanted.test(hit.channel())) {
            waiting.add(new NumberedHit(hit, number++, 0));
          }
        }
        NumberedHit first = waiting.poll();
        return first == null ? null : first.hit();
      }
    };
  }

  /** Watches keys go by, and tells whether {@link #tidy} would bring them all in order. */
  static final class OrderCheck {
    private final PriorityQueue<Hit> waiting = new PriorityQueue<>(Hit.IN_ORDER);
    private @Nullable Hit released;
    private boolean sortable = true;

    void add(Hit hit) {
      sortable &= released == null || Hit.IN_ORDER.compare(hit, released) >= 0;
      waiting.add(hit);
      if (waiting.size() > LOOK_AHEAD) {
        released = waiting.poll();
      }
    }

    boolean isSortable() {
      return sortable;
    }
  }
}
