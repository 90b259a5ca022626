package org.tamce.io;

import java.util.Locale;

/** The units that the time tags of hits are stored in. */
public enum TagUnit {
  PS(1e12),
  NS(1e9),
  US(1e6),
  MS(1e3),
  S(1),
  SAMPLES(Double.NaN);

  private final double perSecond;

  TagUnit(double perSecond) {
    this.perSecond = perSecond;
  }

  /** Returns the time from one sample to the next in this unit, at a rate in Hz. */
  public double period(double rate) {
    return this == SAMPLES ? 1 : perSecond / rate;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
