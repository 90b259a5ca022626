package org.tamce.analysis.internal.event;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.api.Test;

class SampleMedianTest {
  @Test
  void equalsThatOfTheSortedValuesAndLosesNone() {
    Random random = new Random(1);
    List<IntToDoubleFunction> kinds =
        List.of(
            n -> random.nextGaussian(),
            n -> Math.rint(random.nextGaussian()),
            n -> random.nextInt(2) * 1e300 - random.nextInt(2) * Double.MIN_VALUE,
            n -> 7,
            n -> -n,
            n -> Math.abs(n - 150),
            n -> Math.pow(-1.5, n % 900));
    for (int trial = 0; trial < 2100; trial++) {
      int count = 1 + random.nextInt(trial % 10 == 0 ? 3000 : 40);
      double[] values = new double[count + 2];
      Arrays.setAll(values, kinds.get(trial % kinds.size()));
      double[] sorted = values.clone();
      Arrays.sort(sorted, 0, count);

      assertThat(SampleMedian.of(values, count))
          .isEqualTo((sorted[(count - 1) / 2] + sorted[count / 2]) / 2);
      Arrays.sort(values, 0, count);
      assertThat(values).isEqualTo(sorted);
    }
  }
}
