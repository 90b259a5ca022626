package org.tamce.rootio.read;

import java.nio.ByteBuffer;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tamce.common.DataException;
import org.tamce.common.table.NumberType;
import org.tamce.common.table.Numbers;

/**
 * How a number is stored: as it is, or packed as ROOT's Double32_t and Float16_t are.
 *
 * @param type what it is read as
 * @param bits the size of the mantissa for {@link Packing#TRUNCATED}
 * @param factor steps per unit for {@link Packing#SCALED}, counted from the minimum
 */
record Encoding(
    NumberType type, Encoding.Packing packing, int bits, double minimum, double factor) {
  /** The bit of TObject::fBits that says that a process id follows. */
  private static final int REFERENCED = 1 << 4;

  private static final Pattern RANGE =
      Pattern.compile("\\[([^\\[\\],]*),([^\\[\\],]*)(?:,\\s*(\\d{1,9})[^\\[\\]]*)?]");
  private static final Map<String, Double> MULTIPLES_OF_PI =
      Map.of("pi", 1.0, "2pi", 2.0, "2*pi", 2.0, "twopi", 2.0, "pi/2", 0.5, "pi/4", 0.25);

  enum Packing {
    PLAIN,
    SCALED,
    TRUNCATED,
    OBJECT_BITS
  }

  static Encoding plain(NumberType type) {
    return new Encoding(type, Packing.PLAIN, 0, 0, 0);
  }

  static Encoding objectBits() {
    return new Encoding(NumberType.UINT32, Packing.OBJECT_BITS, 0, 0, 0);
  }

  /** The encoding of a Double32_t or a Float16_t, from the [min,max,bits] in its comment. */
  static Encoding packed(NumberType type, String comment) {
    Matcher range = RANGE.matcher(comment);
    int mantissa = 0;
    if (range.find()) {
      double minimum = bound(range.group(1));
      double maximum = bound(range.group(2));
      int stated = range.group(3) == null ? 32 : Integer.parseInt(range.group(3));
      int bits = stated < 2 || stated > 32 ? 32 : stated;
      if (minimum < maximum) {
        double steps = bits < 32 ? (double) (1L << bits) : 4294967295.0;
        return new Encoding(type, Packing.SCALED, bits, minimum, steps / (maximum - minimum));
      }
      mantissa = bits < 15 ? bits : 0;
    }
    if (mantissa == 0 && type == NumberType.FLOAT64) {
      return plain(NumberType.FLOAT32);
    }
    return new Encoding(type, Packing.TRUNCATED, mantissa == 0 ? 12 : mantissa, 0, 0);
  }

  private static double bound(String text) {
    String word = text.replace(" ", "").toLowerCase(Locale.ROOT);
    Double multiple = MULTIPLES_OF_PI.get(word.replace("-", ""));
    if (multiple != null) {
      return (word.startsWith("-") ? -Math.PI : Math.PI) * multiple;
    }
    try {
      return Double.parseDouble(word);
    } catch (NumberFormatException e) {
      return 0;
    }
  }

  /** Returns the bytes that one number usually takes. */
  int storedSize() {
    return switch (packing) {
      case PLAIN -> type.size();
      case TRUNCATED -> 3;
      case SCALED, OBJECT_BITS -> 4;
    };
  }

  Numbers read(RootBuffer in, long count) throws DataException {
    if (packing == Packing.PLAIN) {
      return in.readNumbers(type, count);
    }
    in.checkCount(in.checkCount(count) * (long) storedSize());
    if (count > Numbers.MAX_COUNT) {
      throw new DataException(count + " packed numbers in one entry are past the limit");
    }
    ByteBuffer out = ByteBuffer.allocate((int) count * type.size());
    while (out.hasRemaining()) {
      if (packing == Packing.OBJECT_BITS) {
        out.putInt(readObjectBits(in));
        continue;
      }
      double value =
          packing == Packing.SCALED
              ? Integer.toUnsignedLong(in.readInt()) / factor + minimum
              : truncated(in.readUnsignedByte(), in.readShort());
      if (type == NumberType.FLOAT32) {
        out.putFloat((float) value);
      } else {
        out.putDouble(value);
      }
    }
    return Numbers.of(type, out.flip());
  }

  static int readObjectBits(RootBuffer in) throws DataException {
    int flags = in.readInt();
    in.take((flags & REFERENCED) == 0 ? 0 : 2);
    return flags;
  }

  private float truncated(int exponent, int mantissa) {
    int signBit = 1 << (bits + 1);
    float size = Float.intBitsToFloat(exponent << 23 | (mantissa & (signBit - 1)) << (23 - bits));
    return (mantissa & signBit) == 0 ? size : -size;
  }
}
