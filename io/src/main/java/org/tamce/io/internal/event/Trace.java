package org.tamce.io.internal.event;

import org.jspecify.annotations.Nullable;
import org.tamce.common.table.Numbers;

/**
 * One channel's samples, as stored.
 *
 * @param clock when they were taken, if that was not on the event's even grid
 * @param start how many samples of the event come before the first of these
 */
public record Trace(int channel, Numbers samples, Trace.@Nullable Clock clock, int start) {
  /** Nearer than this to a whole sample, an offset is taken for the rounding of stored times. */
  private static final double LEAST_FRACTION = 0.01;

  /** Gives the times of a trace's samples. */
  public interface Clock {
    /** Writes rising times after the trace's start, in steps of the even grid, into an array. */
    void times(double[] into);
  }

  /** Makes a trace with even steps. */
  public Trace(int channel, Numbers samples) {
    this(channel, samples, null, 0);
  }

  /** Returns this evenly spaced trace, with its first sample some samples into the event. */
  public Trace startingAt(double offset) {
    // An offset past any limit only has to stay so, for the event to be refused.
    int whole = (int) Math.min(Math.rint(offset), 1 << 30);
    double fraction = offset - Math.rint(offset);
    Clock shifted =
        times -> {
          for (int n = 0; n < samples.count(); n++) {
            times[n] = n + fraction;
          }
        };
    return new Trace(channel, samples, Math.abs(fraction) < LEAST_FRACTION ? null : shifted, whole);
  }

  /** Returns a trace of other values at the same times. */
  public Trace withSamples(Numbers values) {
    return new Trace(channel, values, clock, start);
  }

  /** Returns a copy that outlives its reader's buffer. */
  public Trace detach() {
    return new Trace(channel, samples.detach(), clock, start);
  }
}
