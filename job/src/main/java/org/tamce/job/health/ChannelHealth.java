package org.tamce.job.health;

import java.util.Locale;
import java.util.Optional;

/**
 * How a channel did in a run.
 *
 * @param live the mean fraction of its samples that was observed
 * @param saturated the mean fraction that was at a limit of the ADC
 * @param coherence its mean R with the others
 * @param delay the median of its residual delay
 */
public record ChannelHealth(
    int channel,
    double live,
    double saturated,
    double coherence,
    double delay,
    Optional<Diagnosis> diagnosis) {
  /** What can be wrong with a channel. Of several, the first is reported. */
  public enum Fault {
    DEAD,
    STUCK,
    DRIFTING,
    INVERTED,
    UNRELATED;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** Returns whether this is the fault that was found. */
  public boolean has(Fault fault) {
    return diagnosis.filter(found -> found.fault() == fault).isPresent();
  }

  /** A fault, and a few words on what shows it. */
  public record Diagnosis(Fault fault, String evidence) {}
}
