package org.tamce.analysis.internal.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class FusedTest {
  private static final double[] SPECIAL = {
    0, -0.0, 1, -1, 1e-310, 1e-200, 1e200, Double.MAX_VALUE, Double.POSITIVE_INFINITY, Double.NaN
  };

  private final SplittableRandom random = new SplittableRandom(1);

  /** Numbers with few bits set make the ties that a second rounding gets wrong. */
  private double draw() {
    double digits =
        random.nextBoolean()
            ? random.nextDouble()
            : 1 + Math.scalb(1.0, -random.nextInt(54)) - Math.scalb(1.0, -random.nextInt(54));
    return Math.scalb(random.nextBoolean() ? digits : -digits, random.nextInt(-30, 30));
  }

  private static void check(double a, double b, double c) {
    assertThat(Double.valueOf(Fused.inSoftware(a, b, c)))
        .isEqualTo(Double.valueOf(Math.fma(a, b, c)));
    assertThat(Float.valueOf(Fused.inSoftware((float) a, (float) b, (float) c)))
        .isEqualTo(Float.valueOf(Math.fma((float) a, (float) b, (float) c)));
  }

  @Test
  void softwareGivesTheBitsOfTheInstruction() {
    for (int trial = 0; trial < 100_000; trial++) {
      double a = draw();
      double b = draw();
      check(a, b, trial % 4 == 0 ? -a * b : draw());
    }
    for (double a : SPECIAL) {
      for (double b : SPECIAL) {
        for (double c : SPECIAL) {
          check(a, b, c);
        }
      }
    }
  }
}
