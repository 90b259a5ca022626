package org.tamce.io.internal.event;

import java.io.IOException;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;
import org.tamce.io.InputException;
import org.tamce.io.internal.data.Notices;

/**
 * One channel's record, of which only what places it in an event has been read.
 *
 * @param key its event's number, or the whole part of its time
 * @param fraction the rest of its time
 * @param channel its channel, or {@link #BROKEN}
 */
public record Hit(long key, double fraction, int channel, Hit.Body body) {
  /** The channel of a hit that cannot be placed; its body throws the reason. */
  public static final int BROKEN = Integer.MIN_VALUE;

  /** Orders hits by key. */
  public static final Comparator<Hit> IN_ORDER =
      Comparator.comparingLong(Hit::key).thenComparingDouble(Hit::fraction);

  /** Reads the rest of a hit. */
  public interface Body {
    /** Returns the hit as an event of one trace, valid until the next hit is loaded. */
    RawEvent load() throws IOException;
  }

  /** Goes through hits in the order of their file. */
  public interface Cursor {
    /** Returns the next hit, or null after the last. */
    @Nullable Hit next() throws IOException;
  }

  /** A file of hits, which can be gone through any number of times at once. */
  public interface Source {
    /** Starts at the first hit. */
    Cursor open(Notices notices) throws IOException;
  }

  /** Makes a hit that could not be read. */
  public static Hit broken(long key, InputException problem) {
    return new Hit(
        key,
        0,
        BROKEN,
        () -> {
          throw problem;
        });
  }

  /** Returns how long after another hit this one is; negative if it is earlier. */
  public double after(Hit other) {
    long whole = key - other.key;
    boolean overflows = (key >= other.key) != (whole >= 0);
    return (overflows ? (double) key - (double) other.key : (double) whole)
        + (fraction - other.fraction);
  }
}
