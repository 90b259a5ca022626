package org.tamce.analysis.fixed;

/**
 * The model's operations. A product or a quotient is exact and then rounded once, to the nearest
 * with ties upward. A root is rounded down, and a value that does not fit is clipped and counted.
 */
final class Arithmetic {
  private long overflows;

  /** Returns a b / 2^shift, for a shift from 1 to 63. */
  static long multiply(long a, long b, int shift) {
    long low = a * b;
    return ((Math.multiplyHigh(a, b) << (Long.SIZE - shift)) | (low >>> shift))
        + ((low >>> (shift - 1)) & 1);
  }

  /** Returns a 2^shift / b, for b from 1 to under 2^62, by long division. */
  static long divide(long a, int shift, long b) {
    long quotient = Math.floorDiv(a, b);
    long remainder = a - quotient * b;
    int room = Long.numberOfLeadingZeros(b) - 1;
    for (int left = shift + 1; left > 0; left -= room) {
      int step = Math.min(left, room);
      remainder <<= step;
      quotient = (quotient << step) + remainder / b;
      remainder %= b;
    }
    return (quotient + 1) >> 1;
  }

  /** Returns the square root, or zero if there is none. Newton's steps fall to it from above. */
  static long root(long square) {
    if (square <= 0) {
      return 0;
    }
    long root = 1L << ((Long.SIZE - Long.numberOfLeadingZeros(square) + 1) / 2);
    for (long next = (root + square / root) / 2; next < root; next = (root + square / root) / 2) {
      root = next;
    }
    return root;
  }

  /** Returns a value within some bits and a sign. */
  long clip(long value, int bits) {
    long largest = bits >= Long.SIZE - 1 ? Long.MAX_VALUE : (1L << bits) - 1;
    long clipped = Math.max(-largest, Math.min(largest, value));
    overflows += clipped == value ? 0 : 1;
    return clipped;
  }

  long overflows() {
    return overflows;
  }
}
