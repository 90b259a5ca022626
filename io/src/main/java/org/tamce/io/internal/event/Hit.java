package org.tamce.io.internal.event;

import java.io.IOException;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;
import org.tamce.common.DataException;
import org.tamce.common.Notices;

/**
 * One channel's record, of which only what places it in an event has been read.
 *
 * @param key its event's number, or the whole part of its time
 * @param fraction the rest of its time
 * @param channel its channel, or {@link #BROKEN}
 * @param time its time tag, which is its key unless hits are grouped by an event number
 */
public record Hit(long key, double fraction, int channel, Hit.Body body, Hit.Time time) {
  /** The channel of a hit that cannot be placed; its body throws the reason. */
  public static final int BROKEN = Integer.MIN_VALUE;

  /** Orders hits by key. */
  public static final Comparator<Hit> IN_ORDER =
      Comparator.comparingLong(Hit::key).thenComparingDouble(Hit::fraction);

  /** A time in any unit, in two parts since a double cannot hold a run in picoseconds. */
  public record Time(long whole, double fraction) {
    /** Returns how long after another time this one is; negative if it is earlier. */
    double after(Time other) {
      long apart = whole - other.whole;
      boolean overflows = (whole >= other.whole) != (apart >= 0);
      return (overflows ? (double) whole - (double) other.whole : (double) apart)
          + (fraction - other.fraction);
    }
  }

  /** Makes a hit that has no time besides its key. */
  public Hit(long key, double fraction, int channel, Body body) {
    this(key, fraction, channel, body, new Time(key, fraction));
  }

  /** Reads the rest of a hit. */
  public interface Body {
    /** Returns the hit as an event of one trace, valid until the next hit is loaded. */
    RawEvent load() throws IOException;

    /** Returns its scalars alone if they fail the cut, where that is known without its samples. */
    default @Nullable RawEvent loadIfCut() throws IOException {
      return null;
    }

    /** Returns how many samples after its time tag it starts; NaN if it is not to be placed. */
    default double start() throws IOException {
      return 0;
    }
  }

  /** Goes through hits in the order of their file. */
  public interface HitCursor {
    /** Returns the next hit, or null after the last. */
    @Nullable Hit next() throws IOException;
  }

  /** A file of hits, which can be gone through any number of times at once. */
  public interface HitSource {
    /** Starts at the first hit. */
    HitCursor open(Notices notices) throws IOException;
  }

  /** Makes a hit that could not be read. */
  public static Hit broken(long key, DataException problem) {
    return new Hit(
        key,
        0,
        BROKEN,
        () -> {
          throw problem;
        });
  }

  /** Returns how far this hit's key is past another's; negative if it is before it. */
  public double after(Hit other) {
    return new Time(key, fraction).after(new Time(other.key, other.fraction));
  }
}
