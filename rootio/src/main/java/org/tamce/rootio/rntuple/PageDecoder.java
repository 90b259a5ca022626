package org.tamce.rootio.rntuple;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.tamce.common.table.NumberType;
import org.tamce.rootio.rntuple.ElementEncoding.Transform;

/** Turns the encoded elements of a page into plain little-endian numbers. */
final class PageDecoder {
  private PageDecoder() {}

  /** Returns the bytes of one decoded element. A switch is an index and a tag, and stays so. */
  static int width(StoredColumn column, NumberType type) {
    return column.encoding() == ElementEncoding.SWITCH ? column.bits() / 8 : type.size();
  }

  /** Returns whether a column's pages are numbers of a type as they stand. */
  static boolean isPlain(StoredColumn column, NumberType type) {
    return column.encoding().transform() == Transform.NONE
        && column.bits() == 8 * width(column, type);
  }

  /** Decodes a page that is not plain into an array with room for it. */
  static void decode(StoredPage page, byte[] encoded, NumberType type, byte[] decoded) {
    ByteBuffer out = ByteBuffer.wrap(decoded).order(ByteOrder.LITTLE_ENDIAN);
    StoredColumn column = page.column();
    Transform transform = column.encoding().transform();
    boolean zigzag = transform == Transform.ZIGZAG_SPLIT;
    boolean sameWidth =
        (zigzag || transform == Transform.SPLIT) && column.bits() == 8 * type.size();
    // The usual types of samples get their own loops.
    if (sameWidth && type.size() == Short.BYTES) {
      joinShorts(encoded, page.elements(), zigzag, out);
    } else if (sameWidth && type.size() == Integer.BYTES) {
      joinInts(encoded, page.elements(), zigzag, out);
    } else if (sameWidth) {
      joinLongs(encoded, page.elements(), zigzag, out);
    } else {
      convert(page, encoded, type, out);
    }
  }

  private static void joinShorts(byte[] in, int count, boolean zigzag, ByteBuffer out) {
    for (int n = 0; n < count; n++) {
      int bits = (in[n] & 0xff) | (in[count + n] & 0xff) << 8;
      out.putShort(2 * n, (short) (zigzag ? (bits >>> 1) ^ -(bits & 1) : bits));
    }
  }

  private static void joinInts(byte[] in, int count, boolean zigzag, ByteBuffer out) {
    for (int n = 0; n < count; n++) {
      int bits = fourBytes(in, n, count);
      out.putInt(4 * n, zigzag ? (bits >>> 1) ^ -(bits & 1) : bits);
    }
  }

  private static void joinLongs(byte[] in, int count, boolean zigzag, ByteBuffer out) {
    for (int n = 0; n < count; n++) {
      long high = fourBytes(in, 4 * count + n, count);
      long bits = high << 32 | Integer.toUnsignedLong(fourBytes(in, n, count));
      out.putLong(8 * n, zigzag ? (bits >>> 1) ^ -(bits & 1) : bits);
    }
  }

  private static int fourBytes(byte[] in, int at, int stride) {
    return (in[at] & 0xff)
        | (in[at + stride] & 0xff) << 8
        | (in[at + 2 * stride] & 0xff) << 16
        | in[at + 3 * stride] << 24;
  }

  /** Decodes flags, offsets, and floating-point numbers that are stored in fewer bits. */
  private static void convert(StoredPage page, byte[] in, NumberType type, ByteBuffer out) {
    StoredColumn column = page.column();
    boolean delta = column.encoding().transform() == Transform.DELTA_SPLIT;
    long offset = 0;
    for (int n = 0; n < page.elements(); n++) {
      long bits = element(page, in, n);
      switch (type) {
        case BOOL -> out.put((byte) bits);
        case FLOAT32 -> out.putFloat((float) real(column, bits));
        case FLOAT64 -> out.putDouble(real(column, bits));
        default -> {
          offset = delta ? offset + bits : bits;
          out.putLong(offset);
        }
      }
    }
  }

  private static long element(StoredPage page, byte[] in, int index) {
    int bits = page.column().bits();
    return switch (page.column().encoding().transform()) {
      case NONE -> gather(in, index * (bits / 8), 1, bits / 8);
      case BIT_PACKED -> {
        long start = (long) index * bits;
        int shift = (int) (start % 8);
        yield (gather(in, (int) (start / 8), 1, (shift + bits + 7) / 8) >>> shift)
            & ((1L << bits) - 1);
      }
      default -> gather(in, index, page.elements(), bits / 8);
    };
  }

  private static long gather(byte[] in, int at, int stride, int bytes) {
    long bits = 0;
    for (int k = 0; k < bytes; k++) {
      bits |= (in[at + k * stride] & 0xffL) << (8 * k);
    }
    return bits;
  }

  private static double real(StoredColumn column, long bits) {
    return switch (column.encoding()) {
      case REAL16, SPLIT_REAL16 -> half((int) bits);
      case REAL32_QUANTIZED -> {
        double step = (column.maximum() - column.minimum()) / ((1L << column.bits()) - 1);
        yield column.minimum() + bits * step;
      }
      // A truncated number has lost the low bits of its mantissa.
      default -> Float.intBitsToFloat((int) bits << (Float.SIZE - column.bits()));
    };
  }

  /** IEEE 754's half precision has a sign, five bits of exponent and ten of mantissa. */
  private static double half(int bits) {
    int exponent = (bits >> 10) & 0x1f;
    int mantissa = bits & 0x3ff;
    double magnitude =
        switch (exponent) {
          case 0 -> Math.scalb((double) mantissa, -24);
          case 0x1f -> mantissa == 0 ? Double.POSITIVE_INFINITY : Double.NaN;
          default -> Math.scalb((double) (0x400 | mantissa), exponent - 25);
        };
    return (bits & 0x8000) == 0 ? magnitude : -magnitude;
  }
}
