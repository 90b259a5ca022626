package org.tamce.io.internal.event;

import org.jspecify.annotations.Nullable;
import org.tamce.io.internal.data.Numbers;

/**
 * One channel's samples, as stored.
 *
 * @param clock when they were taken, for a digitiser whose steps are uneven
 */
public record Trace(int channel, Numbers samples, Trace.@Nullable Clock clock) {
  /** Gives the times of a trace's samples. */
  public interface Clock {
    /** Writes rising times from zero, in steps of the even grid, into the start of an array. */
    void times(double[] into);
  }

  /** Makes a trace with even steps. */
  public Trace(int channel, Numbers samples) {
    this(channel, samples, null);
  }

  /** Returns a copy that outlives its reader's buffer. */
  public Trace detach() {
    return new Trace(channel, samples.detach(), clock);
  }
}
