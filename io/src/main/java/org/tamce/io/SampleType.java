package org.tamce.io;

import java.util.Locale;

/** The types of the samples in binary WaveDump files. */
public enum SampleType {
  /** Unsigned, of 8 bits. */
  UINT8,
  /** Unsigned, of 16 bits. */
  UINT16,
  /** Floating point, of 32 bits. */
  FLOAT32;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
