package org.tamce.io.internal.event;

import org.tamce.analysis.Event;
import org.tamce.common.DataException;

/** The limits on the size of an event, as errors of the input. */
public final class EventLimits {
  private EventLimits() {}

  /** Refuses a shape that is past the limits, before anything is allocated for it. */
  public static void checkShape(long channels, long length) throws DataException {
    try {
      Event.checkShape(channels, length);
    } catch (IllegalArgumentException e) {
      throw new DataException(String.valueOf(e.getMessage()), e);
    }
  }
}
