package org.tamce.analysis.internal.kernel;

/** What is particular to single precision; see {@link DoubleNumbers}. */
final class FloatNumbers {
  static final boolean SINGLE = true;

  static final float ROUNDING = 0x1p-24f;
  static final float NEGLIGIBLE = 1e-12f;
  static final float PAST_LARGEST = Float.POSITIVE_INFINITY;

  /** Only a channel that is zero throughout is flat for certain. */
  static final float FLAT = 0;

  static final float CANCELLED = 8e-3f;
  static final float BURIED = 1e-5f;
  static final float TINY = 1e-30f;

  private FloatNumbers() {}

  static float round(double value) {
    return (float) value;
  }

  /** The pedestal is taken off first, as it could leave no digits for the noise. */
  static float intoLane(double sample, double pedestal) {
    return (float) (sample - pedestal);
  }

  static float ifObserved(float sample, float value) {
    int magnitude = Float.floatToRawIntBits(sample) & Integer.MAX_VALUE;
    int observed = (magnitude - Float.floatToRawIntBits(PAST_LARGEST)) >> 31;
    return Float.intBitsToFloat(Float.floatToRawIntBits(value) & observed);
  }
}
