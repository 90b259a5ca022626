package org.tamce.io;

import java.util.Locale;

/** The decimal mark of a text file. */
public enum DecimalMark {
  /** As in 1.5. */
  POINT,
  /** As in 1,5. */
  COMMA;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
