package org.tamce.rootio.rntuple;

import java.util.Arrays;
import org.tamce.common.table.NumberType;

/** The types of stored columns, by their ids in the format. */
enum ElementEncoding {
  BIT(0x00, 1, NumberType.BOOL, Transform.BIT_PACKED),
  BYTE(0x01, 8, NumberType.UINT8, Transform.NONE),
  CHAR(0x02, 8, NumberType.INT8, Transform.NONE),
  INT8(0x03, 8, NumberType.INT8, Transform.NONE),
  UINT8(0x04, 8, NumberType.UINT8, Transform.NONE),
  INT16(0x05, 16, NumberType.INT16, Transform.NONE),
  UINT16(0x06, 16, NumberType.UINT16, Transform.NONE),
  INT32(0x07, 32, NumberType.INT32, Transform.NONE),
  UINT32(0x08, 32, NumberType.UINT32, Transform.NONE),
  INT64(0x09, 64, NumberType.INT64, Transform.NONE),
  UINT64(0x0a, 64, NumberType.UINT64, Transform.NONE),
  REAL16(0x0b, 16, NumberType.FLOAT32, Transform.NONE),
  REAL32(0x0c, 32, NumberType.FLOAT32, Transform.NONE),
  REAL64(0x0d, 64, NumberType.FLOAT64, Transform.NONE),
  INDEX32(0x0e, 32, NumberType.INT64, Transform.NONE),
  INDEX64(0x0f, 64, NumberType.INT64, Transform.NONE),
  SWITCH(0x10, 96, NumberType.INT64, Transform.NONE),
  SPLIT_INT16(0x11, 16, NumberType.INT16, Transform.ZIGZAG_SPLIT),
  SPLIT_UINT16(0x12, 16, NumberType.UINT16, Transform.SPLIT),
  SPLIT_INT32(0x13, 32, NumberType.INT32, Transform.ZIGZAG_SPLIT),
  SPLIT_UINT32(0x14, 32, NumberType.UINT32, Transform.SPLIT),
  SPLIT_INT64(0x15, 64, NumberType.INT64, Transform.ZIGZAG_SPLIT),
  SPLIT_UINT64(0x16, 64, NumberType.UINT64, Transform.SPLIT),
  SPLIT_REAL16(0x17, 16, NumberType.FLOAT32, Transform.SPLIT),
  SPLIT_REAL32(0x18, 32, NumberType.FLOAT32, Transform.SPLIT),
  SPLIT_REAL64(0x19, 64, NumberType.FLOAT64, Transform.SPLIT),
  SPLIT_INDEX32(0x1a, 32, NumberType.INT64, Transform.DELTA_SPLIT),
  SPLIT_INDEX64(0x1b, 64, NumberType.INT64, Transform.DELTA_SPLIT),
  REAL32_TRUNCATED(0x1c, 31, NumberType.FLOAT32, Transform.BIT_PACKED),
  REAL32_QUANTIZED(0x1d, 32, NumberType.FLOAT32, Transform.BIT_PACKED),
  /** Of a later version of the format. Only the fields that use it cannot be read. */
  UNKNOWN(-1, 0, NumberType.UINT8, Transform.NONE);

  /** How the elements of a page are arranged. A split page has all first bytes first. */
  enum Transform {
    NONE,
    BIT_PACKED,
    SPLIT,
    ZIGZAG_SPLIT,
    DELTA_SPLIT
  }

  private final int id;
  private final int mostBits;
  private final NumberType type;
  private final Transform transform;

  ElementEncoding(int id, int mostBits, NumberType type, Transform transform) {
    this.id = id;
    this.mostBits = mostBits;
    this.type = type;
    this.transform = transform;
  }

  static ElementEncoding of(int id, int bits) {
    return Arrays.stream(values())
        .filter(one -> one.id == id && bits >= one.fewestBits() && bits <= one.mostBits)
        .findFirst()
        .orElse(UNKNOWN);
  }

  private int fewestBits() {
    return switch (this) {
      case REAL32_TRUNCATED -> 10;
      case REAL32_QUANTIZED -> 1;
      default -> mostBits;
    };
  }

  /** Returns the type that the elements are read as, unless their field asks for a wider one. */
  NumberType type() {
    return type;
  }

  Transform transform() {
    return transform;
  }

  /** Returns whether the elements are the offsets at which collections end. */
  boolean isIndex() {
    return this == INDEX32 || this == INDEX64 || transform == Transform.DELTA_SPLIT;
  }

  boolean isNumber() {
    return !isIndex() && this != SWITCH && this != UNKNOWN;
  }
}
