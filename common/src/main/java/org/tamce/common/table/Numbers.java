package org.tamce.common.table;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.Objects;

/**
 * A view of consecutive numbers as they are stored, so that only those that are wanted are ever
 * converted. A scalar is a run of one.
 *
 * @param bytes holds the numbers, in its own byte order
 */
public record Numbers(NumberType type, ByteBuffer bytes, int offset, int count) implements Values {
  /** The most numbers that one entry of a column may have. */
  public static final int MAX_COUNT = 1 << 26;

  /** Returns a scalar. */
  public static Numbers of(long value) {
    return new Numbers(NumberType.INT64, ByteBuffer.allocate(8).putLong(0, value), 0, 1);
  }

  /** Returns a scalar. */
  public static Numbers of(double value) {
    return new Numbers(NumberType.FLOAT64, ByteBuffer.allocate(8).putDouble(0, value), 0, 1);
  }

  /** Returns a view of all that is left in a buffer. */
  public static Numbers of(NumberType type, ByteBuffer bytes) {
    return new Numbers(type, bytes, bytes.position(), bytes.remaining() / type.size());
  }

  /** Returns a part of the run. */
  public Numbers slice(int from, int length) {
    Objects.checkFromIndexSize(from, length, count);
    return new Numbers(type, bytes, offset + from * type.size(), length);
  }

  /** Splits the run into rows of equal length. */
  public List<Numbers> rows(int rows, int length) {
    // This runs for each event, and a stream costs the compiler ten times as much as the loop.
    Numbers[] parts = new Numbers[rows];
    for (int row = 0; row < rows; row++) {
      parts[row] = slice(row * length, length);
    }
    return List.of(parts);
  }

  /** Returns a copy that outlives the buffer's next use. */
  public Numbers detach() {
    ByteBuffer copy = ByteBuffer.allocate(count * type.size()).order(bytes.order());
    return new Numbers(type, copy.put(0, bytes, offset, copy.capacity()), 0, count);
  }

  /** Returns a number as an integer; an unsigned 64-bit one keeps its bits. */
  public long integer(int index) {
    int at = offset + Objects.checkIndex(index, count) * type.size();
    return switch (type) {
      case BOOL -> bytes.get(at) == 0 ? 0 : 1;
      case INT8 -> bytes.get(at);
      case UINT8 -> Byte.toUnsignedLong(bytes.get(at));
      case INT16 -> bytes.getShort(at);
      case UINT16 -> bytes.getChar(at);
      case INT32 -> bytes.getInt(at);
      case UINT32 -> Integer.toUnsignedLong(bytes.getInt(at));
      case INT64, UINT64 -> bytes.getLong(at);
      case FLOAT32, FLOAT64 -> (long) real(index);
    };
  }

  /** Returns a number as a double. */
  public double real(int index) {
    int at = offset + Objects.checkIndex(index, count) * type.size();
    return switch (type) {
      case FLOAT32 -> bytes.getFloat(at);
      case FLOAT64 -> bytes.getDouble(at);
      case UINT64 -> unsigned(bytes.getLong(at));
      default -> (double) integer(index);
    };
  }

  private static double unsigned(long bits) {
    return bits >= 0 ? (double) bits : 2.0 * (double) (bits >>> 1 | (bits & 1));
  }

  /** Reads four at once, since the checks of each read take longer than the conversion. */
  private void copyShorts(double[] into, int keptBits) {
    int first = bytes.order() == ByteOrder.BIG_ENDIAN ? 48 : 0;
    for (int n = 0; n < count - 3; n += 4) {
      long four = bytes.getLong(offset + 2 * n);
      into[n] = (short) (four >> first) & keptBits;
      into[n + 1] = (short) (four >> (first ^ 16)) & keptBits;
      into[n + 2] = (short) (four >> (first ^ 32)) & keptBits;
      into[n + 3] = (short) (four >> (first ^ 48)) & keptBits;
    }
    for (int n = count - count % 4; n < count; n++) {
      into[n] = bytes.getShort(offset + 2 * n) & keptBits;
    }
  }

  /** Converts the run into the start of an array. The usual types get a loop with no branch. */
  public void copyTo(double[] into) {
    switch (type) {
      case INT16 -> copyShorts(into, -1);
      case UINT16 -> copyShorts(into, 0xffff);
      case BOOL -> {
        for (int n = 0; n < count; n++) {
          into[n] = (Byte.toUnsignedInt(bytes.get(offset + n)) + 0xff) >> 8;
        }
      }
      case UINT8 -> {
        for (int n = 0; n < count; n++) {
          into[n] = Byte.toUnsignedInt(bytes.get(offset + n));
        }
      }
      case INT32 -> {
        for (int n = 0; n < count; n++) {
          into[n] = bytes.getInt(offset + 4 * n);
        }
      }
      case FLOAT32 -> {
        for (int n = 0; n < count; n++) {
          into[n] = bytes.getFloat(offset + 4 * n);
        }
      }
      default -> {
        for (int n = 0; n < count; n++) {
          into[n] = real(n);
        }
      }
    }
  }
}
