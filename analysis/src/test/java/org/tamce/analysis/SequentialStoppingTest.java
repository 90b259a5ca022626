package org.tamce.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.tamce.analysis.internal.kernel.Kernels;
import org.tamce.analysis.internal.scoring.Surrogates;

/** P-values that stop drawing once enough surrogates have reached the event's G. */
class SequentialStoppingTest {
  private final Random random = new Random(11);
  private final Analyzer analyzer = new Analyzer(Settings.defaults().withWindow(8));
  private long scorings;

  @Test
  void noiseGivesEachValueEquallyOften() {
    int[] counts = new int[20];
    for (int seed = 0; seed < 4000; seed++) {
      counts[(int) Math.round(20 * analyzer.sequentialProbability(noise(), 19, 2, seed)) - 1]++;
    }

    // The limits are 3.6 sigma from the mean.
    assertThat(IntStream.of(counts)).allSatisfy(count -> assertThat(count).isBetween(150, 250));
  }

  @Test
  void noiseCostsWhatBesagAndCliffordPredict() {
    Function<List<Event>, List<Result>> counting =
        events -> {
          scorings += events.size();
          return analyzer.analyze(events);
        };
    Surrogates surrogates = new Surrogates();
    for (int seed = 0; seed < 2000; seed++) {
      surrogates.probability(noise(), 999, 5, seed, 1, counting);
    }

    double expected = 1 + 5 + IntStream.rangeClosed(6, 999).mapToDouble(n -> 5.0 / n).sum();
    assertThat(scorings / 2000.0).isCloseTo(expected, within(7.0));
  }

  @Test
  void valueIsTheSameForAnyNumberOfLanes() {
    Analyzer vector = new Analyzer(Settings.defaults().withWindow(8), false, Kernels.best());
    for (int seed = 0; seed < 50; seed++) {
      Event event = noise();
      double p = vector.sequentialProbability(event, 99, 3, seed);
      for (int lanes : new int[] {1, 3, 16}) {
        assertThat(new Surrogates().probability(event, 99, 3, seed, lanes, analyzer::analyze))
            .isEqualTo(p);
      }
    }
  }

  @Test
  void smallValuesAreThoseOfTheFullTest() {
    int small = 0;
    for (int seed = 0; seed < 200; seed++) {
      Event event = noise();
      double full = analyzer.probability(event, 39, seed);
      double stopped = analyzer.sequentialProbability(event, 39, 4, seed);
      if (full <= 0.1) {
        small++;
        assertThat(stopped).isEqualTo(full);
      } else {
        assertThat(stopped).isGreaterThan(0.1).isLessThanOrEqualTo(1);
      }
    }

    assertThat(small).isPositive();
  }

  @Test
  void stoppingBeforeAnySurrogateIsRefused() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> analyzer.sequentialProbability(noise(), 99, 0, 1));
  }

  private Event noise() {
    return Event.of(Waveforms.noise(random, 4, 40));
  }
}
