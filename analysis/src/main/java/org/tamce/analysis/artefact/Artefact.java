package org.tamce.analysis.artefact;

import java.util.List;
import java.util.Locale;

/**
 * One artefact of a recording.
 *
 * @param value the constant that fills the samples; NaN if there is no single one
 * @param channels the ramps, or the copies; empty for the other kinds
 * @param remedies what would each mend it, the best first
 */
public record Artefact(
    ArtefactKind kind,
    EventPlace first,
    double value,
    List<Integer> channels,
    List<Remedy> remedies) {

  /** What is wrong. */
  public enum ArtefactKind {
    /** A constant fills the start or the end of the records. */
    PADDING,
    /** A constant fills gaps inside the records. */
    FILLED_GAP,
    /** Each channel repeats a value of its own. */
    HELD_VALUE,
    /** The first or the last sample is a constant, far from the others. */
    CONSTANT_EDGE,
    /** A channel is another one again, perhaps with another gain and pedestal. */
    COPIED_CHANNEL,
    /** A channel is a straight line, as a time axis is. */
    RAMP,
    /** The pedestal that was given is not that of the samples. */
    PEDESTAL;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
  }

  /** An event that shows it: the index of its input, and its entry there. */
  public record EventPlace(int input, long entry) {}
}
