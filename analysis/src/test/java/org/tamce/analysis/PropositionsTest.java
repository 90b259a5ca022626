package org.tamce.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tamce.analysis.internal.kernel.Equations;

/** The paper's three propositions, on the recursion that the kernels and the stream use. */
class PropositionsTest {
  @ParameterizedTest
  @ValueSource(doubles = {0, 0.15, 0.75, 0.99})
  void boundedInputKeepsTheStateBounded(double rho) {
    Random random = new Random(1);
    double largest = 3;
    double start = -10;
    double b = start;
    double q = 0.4;
    for (int n = 1; n <= 5000; n++) {
      int m = random.nextInt(4) == 0 ? 0 : 1;
      b = Equations.advance(b, m * (n < 2000 ? -largest : random.nextDouble(-3, 3)), rho);
      q = Equations.advance(q, m, rho);
      double memory = Math.pow(rho, n);
      assertThat(q).isBetween(0.0, 1.0);
      assertThat(Math.abs(b)).isLessThan(memory * -start + largest * (1 - memory) + 1e-12);
    }
  }

  @Test
  void gapDecaysStateAndSupportTogether() {
    double b = 1.7;
    double q = 0.9;
    for (int gap = 1; gap <= 60; gap++) {
      b = Equations.advance(b, 0, 0.75);
      q = Equations.advance(q, 0, 0.75);
      assertThat(b).isCloseTo(1.7 * Math.pow(0.75, gap), withinPercentage(1e-10));
      assertThat(q).isCloseTo(0.9 * Math.pow(0.75, gap), withinPercentage(1e-10));
      double expected = 1.7 / 0.9 * Math.min(1, q / 0.02);
      assertThat(Equations.state(b, q, 0.02)).isCloseTo(expected, withinPercentage(1e-10));
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.3, 0.75})
  void completeObservationGivesTheStatedMeanAndVariance(double rho) {
    Random random = new Random(2);
    int count = 400_000;
    double b = 5;
    double constant = 0;
    double q = 0;
    double sum = 0;
    double squares = 0;
    for (int n = 0; n < count; n++) {
      b = Equations.advance(b, 5 + 2 * random.nextGaussian(), rho);
      constant = Equations.advance(constant, 5, rho);
      q = Equations.advance(q, 1, rho);
      sum += b;
      squares += (b - 5) * (b - 5);
    }
    assertThat(q).isCloseTo(1, within(1e-15));
    assertThat(constant).isCloseTo(5, within(1e-14));
    assertThat(sum / count).isCloseTo(5, within(0.015));
    assertThat(squares / count).isCloseTo(4 * (1 - rho) / (1 + rho), withinPercentage(2));
  }

  @Test
  void longGapNeverReachesSubnormalNumbers() {
    double q = 1;
    for (int gap = 0; gap < 5000; gap++) {
      q = Equations.advance(q, 0, 0.75);
      assertThat(q == 0 || Math.pow(q, 6) >= Double.MIN_NORMAL).isTrue();
    }
    assertThat(q).isZero();
  }
}
