package org.tamce.job;

import org.tamce.analysis.Delays;

/**
 * Delays with their interval of validity: the entries of an input, or the values of a scalar.
 *
 * @param fingerprint that of the input whose entries are meant; empty for any input
 * @param from the first entry or the least value
 * @param to the first entry or value past the interval
 */
public record DelayInterval(String fingerprint, double from, double to, Delays delays) {
  /** Refuses an interval that holds nothing, and delays that name no channel. */
  public DelayInterval {
    if (!(from < to) || Double.isInfinite(from) || Double.isInfinite(to)) {
      throw new IllegalArgumentException(
          "an interval runs from "
              + from
              + " to "
              + to
              + "; it needs two numbers, the lower first");
    }
    if (delays.channels().length == 0) {
      throw new IllegalArgumentException("an interval needs the delays of some channels");
    }
  }
}
