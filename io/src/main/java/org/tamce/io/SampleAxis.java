package org.tamce.io;

import java.util.Locale;

/** Where the samples of a channel run in a tree or an array. */
public enum SampleAxis {
  /** Along the last axis, as in {@code adc[4][1024]}. */
  LAST,
  /** Along the first axis, as in {@code adc[1024][4]}. */
  FIRST,
  /** Each entry holds one sample. */
  ENTRY;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
