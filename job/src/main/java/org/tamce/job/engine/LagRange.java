package org.tamce.job.engine;

import java.util.Optional;
import org.tamce.analysis.Event;

/** How far a calibration searches. */
public final class LagRange {
  /** The most lags of one sign for all pairs together, whose sums then take 80 MB. */
  private static final int MOST_OF_ALL_PAIRS = 1 << 20;

  /** The transforms of a long record, and their memory, grow with the largest lag. */
  private static final int LARGEST = 1 << 14;

  private LagRange() {}

  /** Returns the largest lag that was given, or else the usual one against a reference channel. */
  public static int of(Optional<Integer> given, Event event) {
    return given.orElse(usual(event, 2 * event.channelCount()));
  }

  /** Returns the same for all pairs. */
  public static int ofAllPairs(Optional<Integer> given, Event event) {
    return given.orElse(usual(event, event.channelCount() * (event.channelCount() + 1) / 2));
  }

  /** A quarter of the record still overlaps. The pairs include each channel with itself. */
  private static int usual(Event event, int pairs) {
    int affordable = Math.min(LARGEST, MOST_OF_ALL_PAIRS / Math.max(1, pairs));
    return Math.max(1, Math.min(affordable, 3 * event.length() / 4));
  }
}
