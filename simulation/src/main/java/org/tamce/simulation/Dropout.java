package org.tamce.simulation;

import java.util.List;
import java.util.Locale;
import org.tamce.common.OptionValues;

/**
 * A way to lose samples on purpose.
 *
 * @param fraction the fraction of samples that is lost, on average; for {@code amplitude}, the
 *     chance of losing a sample at the 90th percentile of the excursions
 */
public record Dropout(Dropout.Mechanism mechanism, double fraction) {
  /** The paper's four mechanisms, with two readings of its signal-dependent one. */
  public enum Mechanism {
    /** Each sample by itself. */
    IID,
    /** In gaps, each channel by itself. */
    BURST,
    /** Mostly in gaps that all channels share. */
    CORRELATED,
    /** The larger a sample's excursion, the likelier. */
    SIGNAL,
    /** In proportion to a sample's excursion; the fraction lost depends on the waveform. */
    AMPLITUDE;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** Refuses a fraction that is no probability. */
  public Dropout {
    if (!(fraction >= 0 && fraction <= 1)) {
      throw new IllegalArgumentException("the fraction to lose must be 0 to 1, not " + fraction);
    }
  }

  /** Reads {@code MECHANISM:P}. */
  public static Dropout parse(String text) {
    List<String> parts = OptionValues.ends(text, "MECHANISM:P, as in iid:0.3");

    return new Dropout(
        OptionValues.choice(parts.get(0), Mechanism.values()), OptionValues.number(parts.get(1)));
  }

  @Override
  public String toString() {
    return mechanism + ":" + fraction;
  }
}
