package org.tamce.analysis.internal.kernel;

/**
 * What is particular to double precision. Its counterpart is {@link FloatNumbers}; the build makes
 * all other classes for single precision from those with "Double" in their names.
 */
final class DoubleNumbers {
  static final boolean SINGLE = false;

  static final double ROUNDING = 0x1p-53;
  static final double NEGLIGIBLE = Equations.NEGLIGIBLE;
  static final double PAST_LARGEST = Math.nextUp(Samples.LARGEST);
  static final double FLAT = Equations.FLAT;
  static final double CANCELLED = Equations.CANCELLED;

  /** A variance under this fraction of the squared level has lost too many digits: none has. */
  static final double BURIED = 0;

  /** Keeps 0 / 0 out of an empty window. */
  static final double TINY = 1e-200;

  private DoubleNumbers() {}

  static double round(double value) {
    return value;
  }

  /** Returns a sample as it goes into a lane. */
  static double intoLane(double sample, double unusedPedestal) {
    return sample;
  }

  /** Returns the value if the sample in a lane was observed, else zero, without a branch. */
  static double ifObserved(double sample, double value) {
    return Samples.select(Samples.observedBits(sample), value);
  }
}
