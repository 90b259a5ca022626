package org.tamce.job.engine;

import java.util.Optional;
import org.tamce.analysis.Event;

/** How far a calibration searches. */
public final class LagRange {
  private LagRange() {}

  /** Returns the largest lag that was given, or else the usual one for events like this. */
  public static int of(Optional<Integer> given, Event event) {
    return given.orElse(Math.max(1, Math.min(64, event.length() / 4)));
  }
}
