package org.tamce.analysis.internal.kernel;

import org.tamce.analysis.Precision;

/** The kernel in plain Java, for one event at a time. */
final class ScalarKernel extends Kernel {
  ScalarKernel() {
    super("Scalar");
  }

  @Override
  public int lanes() {
    return 1;
  }

  @Override
  int lanes(Precision precision) {
    return 1;
  }

  @Override
  public int countWithin(double[] samples, int length, double centre, double reach) {
    return Samples.countWithin(samples, 0, length, centre, reach);
  }

  @Override
  public double sumOfMagnitudes(double[] samples, int length) {
    return Samples.sumOfMagnitudes(samples, 0, length);
  }
}
