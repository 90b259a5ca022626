package org.tamce.io.internal.wavedump;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.tamce.common.bytes.ByteSource;
import org.tamce.common.table.NumberType;
import org.tamce.common.table.Numbers;

/** Tells from the bytes alone what type of samples they are, or that they are none. */
final class BareSamples {
  private static final int BYTES_LOOKED_AT = 1 << 16;
  private static final int BLOCK = 1024;
  private static final int HEADER_WORDS = 32;

  private BareSamples() {}

  /** No board fills the top bits of a 16-bit word as a float's exponent does. */
  static boolean areFloats(ByteBuffer bytes) {
    int words = bytes.limit() / 4;
    long floats =
        IntStream.range(0, words)
            .mapToDouble(i -> Math.abs(bytes.getFloat(4 * i)))
            .filter(size -> size >= 2 && size < 16384)
            .count();
    return floats > words / 2 && (halvesApart(bytes) > 500 || bytes.getChar(0) == 0);
  }

  /** Only 8-bit samples follow one another as closely from byte to byte as words do. */
  static boolean areBytes(ByteBuffer bytes) {
    double bytesApart =
        IntStream.range(0, bytes.limit() / 2)
            .map(i -> Math.abs((bytes.get(2 * i) & 0xff) - (bytes.get(2 * i + 1) & 0xff)))
            .average()
            .orElse(0);
    double halvesApart = halvesApart(bytes);
    return bytesApart < 8 && halvesApart > 128 && halvesApart > 64 * bytesApart;
  }

  private static double halvesApart(ByteBuffer bytes) {
    return IntStream.range(0, bytes.limit() / 4)
        .map(i -> Math.abs(bytes.getChar(4 * i) - bytes.getChar(4 * i + 2)))
        .average()
        .orElse(0);
  }

  /** Returns why a file cannot be samples alone. A type that was given lets more pass. */
  static Optional<String> objection(ByteSource source, Optional<NumberType> given)
      throws IOException {
    ByteBuffer bytes = source.readUpTo(0, BYTES_LOOKED_AT).order(ByteOrder.LITTLE_ENDIAN);
    NumberType type = given.orElse(areFloats(bytes) ? NumberType.FLOAT32 : NumberType.UINT16);
    Numbers numbers = Numbers.of(type, bytes);
    double[] values = new double[numbers.count()];
    numbers.copyTo(values);
    String advice = "; it seems to be in another format, so export it as CSV or NumPy";
    if (type == NumberType.FLOAT32) {
      return Arrays.stream(values).allMatch(BareSamples::isPlausible)
          ? Optional.empty()
          : Optional.of("read as floats, it has values that no digitiser gives" + advice);
    }
    // Random bytes step by a third of the range.
    double range = 1 << (8 * type.size());
    if (roughness(values) > range / (given.isPresent() ? 4 : 8)) {
      return Optional.of("its values jump across the whole range of " + type.label() + advice);
    }
    return given.isEmpty() && startsWithHeader(values)
        ? Optional.of(
            "it starts with what looks like a header"
                + advice
                + ", or give --sample-type uint16 if those are samples")
        : Optional.empty();
  }

  /** The integers of a header are tiny as floats. A NaN may mark a gap. */
  private static boolean isPlausible(double value) {
    return value == 0 || Double.isNaN(value) || (Math.abs(value) > 1e-20 && Math.abs(value) < 1e9);
  }

  /** Returns the mean step from value to value, in the block where it is largest. */
  private static double roughness(double[] values) {
    int block = Math.max(1, Math.min(BLOCK, values.length - 1));
    return IntStream.range(0, (values.length - 1) / block)
        .mapToDouble(
            k ->
                IntStream.range(k * block, (k + 1) * block)
                        .mapToDouble(n -> Math.abs(values[n + 1] - values[n]))
                        .sum()
                    / block)
        .max()
        .orElse(0);
  }

  /** The upper halves of a header's integers are zeros here and there, far under the pedestal. */
  private static boolean startsWithHeader(double[] values) {
    if (values.length < 2 * HEADER_WORDS) {
      return false;
    }
    long runsOfZeros =
        IntStream.range(0, HEADER_WORDS).filter(n -> values[n] == 0 && values[n + 1] != 0).count();
    double usualStep =
        median(
            IntStream.range(1, values.length)
                .mapToDouble(n -> Math.abs(values[n] - values[n - 1]))
                .toArray());
    return runsOfZeros >= 2 && median(values) > 20 * (usualStep + 1);
  }

  private static double median(double[] values) {
    return Arrays.stream(values).sorted().toArray()[values.length / 2];
  }
}
