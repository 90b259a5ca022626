package org.tamce.job.signal;

import java.io.Serializable;
import java.util.LinkedHashMap;
import java.util.Map;

/** What a {@link SignalStudy} has summed, which can be sent to another process and added there. */
public final class SignalSums implements Serializable {
  private static final long serialVersionUID = 1;

  private final Map<String, ScoreTally> tallies = new LinkedHashMap<>();

  /** Returns the sums for a column of G. */
  ScoreTally of(String column) {
    return tallies.computeIfAbsent(column, absent -> new ScoreTally());
  }

  /** Adds the sums of other rows, and returns this. */
  public SignalSums add(SignalSums other) {
    other.tallies.forEach((column, tally) -> of(column).add(tally));
    return this;
  }
}
