package org.tamce.io.input;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tamce.analysis.Event;

/** One event of an input with all that came with it. It is refilled for the next. */
public final class Entry {
  private final Event waveforms = new Event();
  private final Event truth = new Event();
  long number;
  long id;
  long[] fields = {};
  double trueG;
  Map<Integer, Double> ownDelays = Map.of();
  int failedCut;
  double weight = 1;
  int[] saturated = {};
  @Nullable String damage;

  /** Returns the position in the input, from 0. */
  public long number() {
    return number;
  }

  /** Returns the detector's id, or the position if the input has none. */
  public long id() {
    return id;
  }

  /** Returns the samples; none if the event is damaged, or fails the cut. */
  public Event waveforms() {
    return waveforms;
  }

  /** Returns how many samples of a row were at a rail, and not masked. */
  public int saturated(int row) {
    return saturated[row];
  }

  /** Returns the noise-free waveforms; none unless they were asked for. */
  public Event truth() {
    return truth;
  }

  /** Returns the delay that is stored with the event for a channel, in its own unit, or NaN. */
  public double ownDelay(int channel) {
    return ownDelays.getOrDefault(channel, Double.NaN);
  }

  /** Returns the stored true G, or NaN. */
  public double trueG() {
    return trueG;
  }

  /** Returns one of the reader's fields: an integer, or the bits of a double. */
  public long field(int index) {
    return fields[index];
  }

  /** Returns why the event could not be read, or null if it could. */
  public @Nullable String damage() {
    return damage;
  }

  /** Returns the first term of the cut that the event fails, from 1; 0 if it fails none. */
  public int failedCut() {
    return failedCut;
  }

  /** Returns whether it has samples, being neither damaged nor removed by the cut. */
  public boolean isUsable() {
    return damage == null && failedCut == 0;
  }

  /** Returns its weight, which is 1 if none was asked for. */
  public double weight() {
    return weight;
  }
}
