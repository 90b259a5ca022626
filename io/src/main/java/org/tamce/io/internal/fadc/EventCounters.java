package org.tamce.io.internal.fadc;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tamce.common.Notices;
import org.tamce.common.bytes.InputFile;
import org.tamce.io.internal.event.Hit;

/**
 * Makes a channel's event counters rise, across a wrap or a restart. A lone counter that is out of
 * step is corrupt, and would otherwise pass for a restart and part this channel from the others for
 * good.
 */
final class EventCounters implements Hit.HitCursor {
  private static final long NONE = -1;

  /** A step that is longer than this, beside steps of one, is no mere loss of records. */
  private static final long FAR = 1000;

  private final InputFile file;
  private final Hit.HitCursor records;
  private final List<EventCounters> run;
  private final Notices notices;
  private final List<Hit> ahead = new ArrayList<>();
  private final long first;
  private long latest = NONE;
  private long previous = NONE;
  private long beforePrevious = NONE;
  private long restarts;
  private boolean ended;

  /** Starts on a channel. The list holds all channels of the run before any is read further. */
  EventCounters(InputFile file, Hit.HitCursor records, List<EventCounters> run, Notices notices)
      throws IOException {
    this.file = file;
    this.records = records;
    this.run = run;
    this.notices = notices;
    readAhead();
    first = counterAhead(0);
  }

  private void readAhead() throws IOException {
    while (!ended && ahead.size() < 3) {
      Hit hit = records.next();
      ended = hit == null;
      if (hit != null) {
        ahead.add(hit);
        latest = hit.key();
      }
    }
  }

  private long counterAhead(int place) {
    return place < ahead.size() ? ahead.get(place).key() : NONE;
  }

  @Override
  public @Nullable Hit next() throws IOException {
    while (!ahead.isEmpty()) {
      Hit hit = ahead.remove(0);
      readAhead();
      if (isOutOfStep(hit.key(), counterAhead(0), counterAhead(1))) {
        notices.damage(
            file.message(
                (previous == NONE ? "the first record" : "the record after event " + previous)
                    + " has the counter "
                    + hit.key()
                    + ", which is out of step; it is left out"));
        continue;
      }
      restarts += hit.key() < previous ? 1 : 0;
      beforePrevious = previous;
      previous = hit.key();
      return new Hit((restarts << 32) + hit.key(), 0, hit.channel(), hit.body());
    }
    return null;
  }

  private boolean isOutOfStep(long own, long next, long afterNext) {
    if (previous == NONE) {
      return afterNext != NONE && isBadFirst(own, next, afterNext);
    }
    if (next == NONE) {
      return beforePrevious != NONE && isBadLast(own);
    }
    long across = step(previous, next);
    if (own == previous || own == next) {
      // A counter may stand still, but not where just one number is missing.
      return across == 2;
    }
    boolean between =
        step(previous, own) > 0
            && step(own, next) > 0
            && step(previous, own) + step(own, next) == across;
    return across > 0 && !between;
  }

  /** At either end of a file a corrupt counter looks like a restart, which all channels share. */
  private boolean isBadFirst(long own, long next, long afterNext) {
    boolean wraps = own > next && step(own, next) > 0;
    List<EventCounters> others = others();
    if ((wraps && others.isEmpty())
        || others.stream().anyMatch(o -> o.first == own || (wraps && o.wrapsFirstTo(next)))) {
      return false;
    }
    return afterNext == next + 1
        ? own >= next || next - own > FAR
        : next < afterNext && own >= afterNext;
  }

  private boolean wrapsFirstTo(long counter) {
    return first > counter && step(first, counter) > 0;
  }

  private boolean isBadLast(long own) {
    long step = step(previous, own);
    boolean steady = step(beforePrevious, previous) == 1;
    return (step < 0 || (steady && (step == 0 || step > FAR)))
        && (step == 0 || others().stream().noneMatch(other -> other.latest == own));
  }

  private List<EventCounters> others() {
    return run.stream().filter(other -> !other.equals(this)).toList();
  }

  /** Returns how far a counter has moved on, or -1. Boards count in 22, 24 or 32 bits. */
  private static long step(long from, long to) {
    return to >= from
        ? to - from
        : IntStream.of(22, 24, 32)
            .filter(bits -> from < 1L << bits)
            .mapToLong(bits -> (1L << bits) - from + to)
            .filter(step -> step <= FAR)
            .findFirst()
            .orElse(-1);
  }
}
