package org.tamce.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.tamce.analysis.Event;
import org.tamce.simulation.Dropout.Mechanism;
import org.tamce.simulation.generator.DropoutInjector;
import org.tamce.simulation.generator.Seeds;

class DropoutTest {
  private static final int LENGTH = 100_000;

  /** Counts of an ADC, with their many ties. */
  private static Event dropped(Mechanism mechanism, double fraction) {
    Random random = new Random(1);
    double[][] rows = new double[4][LENGTH];
    Arrays.stream(rows)
        .forEach(row -> Arrays.setAll(row, n -> 3000 + Math.rint(2 * random.nextGaussian())));
    Event event = Event.of(rows);
    new DropoutInjector(new Dropout(mechanism, fraction)).apply(event, Seeds.generator(2));
    return event;
  }

  private static double fraction(IntPredicate test) {
    return IntStream.range(1, LENGTH).filter(test).count() / (LENGTH - 1.0);
  }

  @ParameterizedTest
  @EnumSource(value = Mechanism.class, names = "AMPLITUDE", mode = EnumSource.Mode.EXCLUDE)
  void losesTheShareThatItClaims(Mechanism mechanism) {
    for (double claimed : new double[] {0, 0.1, 0.6, 0.95, 1}) {
      Event event = dropped(mechanism, claimed);
      assertThat(fraction(n -> !event.isObserved(3, n)))
          .isCloseTo(claimed, within(claimed % 1 == 0 ? 0 : 0.012));
    }
  }

  @ParameterizedTest
  @CsvSource({"IID, 1.67, 0.16", "BURST, 8.4, 0.16", "CORRELATED, 3.81, 0.323"})
  void hasItsGapsAndItsSharing(Mechanism mechanism, double meanGap, double bothLost) {
    Event event = dropped(mechanism, 0.4);
    double gapStarts = fraction(n -> event.isObserved(0, n - 1) && !event.isObserved(0, n));
    assertThat(0.4 / gapStarts).isCloseTo(meanGap, withinPercentage(5));
    assertThat(fraction(n -> !event.isObserved(0, n) && !event.isObserved(1, n)))
        .isCloseTo(bothLost, within(0.012));
  }

  /** The rounded samples have a deviation of 2, so the 90th percentile of their distance is 3. */
  @ParameterizedTest
  @CsvSource({"0, 0", "1, 0.2", "3, 0.6", "4, 0.8", "6, 0.97"})
  void amplitudeLossIsInProportionToTheDistanceUpToItsCap(int distance, double chance) {
    double[] whole = dropped(Mechanism.AMPLITUDE, 0).samples(0);
    Event event = dropped(Mechanism.AMPLITUDE, 0.6);
    IntPredicate there = n -> Math.abs(whole[n] - 3000) == distance;
    assertThat(fraction(there.and(n -> !event.isObserved(0, n))) / fraction(there))
        .isCloseTo(chance, within(0.02));
  }

  @Test
  void signalDependentLossTakesTheLargeSamples() {
    Event event = dropped(Mechanism.SIGNAL, 0.4);
    double variance =
        Arrays.stream(event.samples(0))
            .filter(Double::isFinite)
            .map(z -> (z - 3000) * (z - 3000))
            .average()
            .orElseThrow();
    assertThat(variance).isLessThan(0.5 * 4);
  }
}
