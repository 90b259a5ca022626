package org.tamce.analysis;

/** Whether an event was scored, and if not, why. */
public enum Status {
  /** G and Q are reported. */
  SCORED(0, "scored"),
  /** The record is shorter than one window. */
  TOO_SHORT(1, "shorter than the window"),
  /** Fewer than two channels have an observed sample. */
  TOO_FEW_CHANNELS(2, "under two live channels"),
  /** No full window starts inside the gate. */
  OUTSIDE_GATE(3, "no window in the gate"),
  /** No window in the gate has the minimum support, or enough data for the automatic rule. */
  LOW_SUPPORT(4, "under the minimum support"),
  /** The event could not be read from its file. */
  DAMAGED(5, "damaged in the input"),
  /** The event fails the cut. */
  CUT(6, "removed by the cut"),
  /** The delays change from event to event, and this one has none. */
  NO_DELAYS(7, "without delays");

  private final int code;
  private final String description;

  Status(int code, String description) {
    this.code = code;
    this.description = description;
  }

  /** Returns the number in the {@code status} column of the outputs. */
  public int code() {
    return code;
  }

  /** Returns a few words for a summary. */
  public String description() {
    return description;
  }
}
