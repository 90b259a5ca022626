package org.tamce.io.internal.event;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** The events of one input, in order. Its files stay the caller's to close. */
public interface EventSource {
  /** Returns what the source holds. */
  Contents contents();

  /** Returns the next event, which may be a damaged one, or null after the last. */
  @Nullable RawEvent next() throws IOException;

  /** Returns whether {@link #skip} takes no reading, and goes back for a negative count. */
  default boolean canSeek() {
    return false;
  }

  /** Moves past some events, or to the end if there are fewer. */
  default void skip(long count) throws IOException {
    long left = count;
    while (left > 0 && next() != null) {
      left--;
    }
  }

  /** Returns the fraction of an {@link Contents#UNCOUNTED} source that has been read. */
  default double progress() {
    return 0;
  }
}
