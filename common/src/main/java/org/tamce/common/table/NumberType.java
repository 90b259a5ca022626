package org.tamce.common.table;

import java.util.Locale;

/** The types that samples are stored in. */
public enum NumberType {
  BOOL(1),
  INT8(1),
  UINT8(1),
  INT16(2),
  UINT16(2),
  INT32(4),
  UINT32(4),
  INT64(8),
  UINT64(8),
  FLOAT32(4),
  FLOAT64(8);

  private final int size;

  NumberType(int size) {
    this.size = size;
  }

  /** Returns the size in bytes. */
  public int size() {
    return size;
  }

  /** Returns whether this is a floating-point type. */
  public boolean isFloating() {
    return this == FLOAT32 || this == FLOAT64;
  }

  /** Returns the name that NumPy has for the type. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
