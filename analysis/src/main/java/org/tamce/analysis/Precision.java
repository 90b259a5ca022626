package org.tamce.analysis;

import java.util.Locale;

/** The floating-point numbers in which G and Q are computed. */
public enum Precision {
  /** 64 bits. G and Q are within 1e-9 of the equations. */
  DOUBLE,
  /**
   * 32 bits, which is faster, for {@link Method#TAMCE} with {@link Statistic#RMS}. G and Q are
   * within 1e-4 of the equations: an event for which that is in doubt is scored in double
   * precision.
   */
  SINGLE;

  /** Returns the name that {@code --precision} takes. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
