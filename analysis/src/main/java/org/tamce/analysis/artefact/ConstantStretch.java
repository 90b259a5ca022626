package org.tamce.analysis.artefact;

/**
 * Equal samples in one channel, which neither its noise nor a pulse explains.
 *
 * @param from the first of them in the record
 * @param to the sample after the last
 * @param far whether the channel jumps to the value from a noise that is far from it
 * @param inNoise whether the noise has that value too, as an ADC has each count near its pedestal
 */
record ConstantStretch(
    int row, Position position, int from, int to, double value, boolean far, boolean inNoise) {
  /** Fewer equal samples matter only at the ends of a record, and only if they are far. */
  static final int LONG = 8;

  /** Where in the record it lies. */
  enum Position {
    START,
    INSIDE,
    END
  }

  boolean isLong() {
    return to - from >= LONG;
  }

  boolean overlaps(ConstantStretch other) {
    return row != other.row && from < other.to && other.from < to;
  }
}
