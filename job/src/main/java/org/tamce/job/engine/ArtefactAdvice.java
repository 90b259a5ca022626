package org.tamce.job.engine;

import java.util.Optional;
import org.tamce.analysis.artefact.Artefact;
import org.tamce.common.OptionValues;
import org.tamce.histograms.result.Warnings;

/**
 * An artefact in words, and the option that mends it. The words hold no counts, so that all parts
 * of a job say the same.
 *
 * @param input the name of the input that it was first seen in
 */
public record ArtefactAdvice(Artefact artefact, String input, Optional<Change> change) {
  /** An option, without its dashes, and the value to give it. */
  public record Change(String option, String value) {
    @Override
    public String toString() {
      return "--" + option + " " + (value.matches("[\\w.,:+/-]+") ? value : "'" + value + "'");
    }
  }

  /** Writes a number so that it is read back to the bit, and a whole one without a point. */
  static String exactly(double value) {
    return value % 1 == 0 && Math.abs(value) < 1e15
        ? Long.toString((long) value)
        : Double.toString(value);
  }

  /** Returns the warning of a job. */
  public String warning() {
    return Warnings.firstSeenIn(
        input + ", entry " + artefact.first().entry(),
        cause() + "; " + change.map(option -> "use " + option).orElseGet(this::otherRemedy));
  }

  /** Returns what is wrong, and what that does. */
  public String cause() {
    String value = Double.isNaN(artefact.value()) ? "" : exactly(artefact.value());
    String channels = OptionValues.channelText(artefact.channels());
    boolean one = artefact.channels().size() == 1;
    String harm = ", which can make noise look coherent";
    return switch (artefact.kind()) {
      case PADDING -> "the waveforms have padding with the constant value " + value + harm;
      case FILLED_GAP -> "gaps in the waveforms are filled with the value " + value + harm;
      case HELD_VALUE -> "several channels hold a constant value at the same time" + harm;
      case CONSTANT_EDGE ->
          "the first or last sample is a constant"
              + (value.isEmpty() ? "" : ", " + value + ",")
              + " far from the others"
              + harm;
      case COPIED_CHANNEL ->
          (one ? "channel " + channels + " is a copy" : "channels " + channels + " are copies")
              + " of "
              + (one ? "another channel" : "other channels")
              + harm;
      case RAMP ->
          (one ? "channel " + channels + " is a ramp" : "channels " + channels + " are ramps")
              + ", such as a time axis, so G is not that of the waveforms";
      case PEDESTAL ->
          "--baseline "
              + (artefact.value() == 0 ? "none" : value)
              + " leaves a pedestal in the samples"
              + harm;
    };
  }

  private String otherRemedy() {
    return artefact.channels().isEmpty()
        ? "no range of samples is free of it, so mark those samples with --mask, or store the"
            + " valid lengths for --length"
        : "that leaves under two channels, so check --waveforms and the files; tamce inspect shows"
            + " how to read them";
  }
}
