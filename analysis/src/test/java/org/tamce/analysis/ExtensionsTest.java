package org.tamce.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.tamce.analysis.internal.kernel.Kernels;
import org.tamce.analysis.internal.method.MultivariateFilter;
import org.tamce.analysis.internal.scoring.Surrogates;

/** What the paper does not have: surrogates, the multivariate filter, and one window's matches. */
class ExtensionsTest {
  private final Random random = new Random(7);

  @Test
  void surrogateKeepsTheMaskAndRotatesTheValues() {
    double nan = Double.NaN;
    Event event =
        Event.of(new double[] {1, nan, 2, 3, nan}, new double[] {nan, nan, nan, nan, nan});

    List<Event> drawn = new Surrogates().draw(event, 40, new SplittableRandom(1));

    assertThat(drawn.stream().map(one -> Arrays.toString(one.samples(0))).distinct())
        .containsExactlyInAnyOrder(
            "[1.0, NaN, 2.0, 3.0, NaN]", "[2.0, NaN, 3.0, 1.0, NaN]", "[3.0, NaN, 1.0, 2.0, NaN]");
    assertThat(drawn).allSatisfy(one -> assertThat(one.samples(1)).containsOnly(nan));
  }

  @ParameterizedTest
  @EnumSource(Method.class)
  void probabilityIsTheSameOnAnyKernelAndLeastForAPulse(Method method) {
    Settings settings = Settings.defaults().withMethod(method).withCoincidence(4, 12);
    Analyzer scalar = new Analyzer(settings, false, Kernels.scalar());
    Analyzer vector = new Analyzer(settings, false, Kernels.best());
    Event noise = Event.of(Waveforms.withSharedGaps(random, Waveforms.noise(random, 4, 200)));
    Event pulse = Event.of(Waveforms.addPulse(Waveforms.noise(random, 6, 300), 9, 150));

    assertThat(vector.probability(noise, 21, 5)).isEqualTo(scalar.probability(noise, 21, 5));
    assertThat(vector.probability(pulse, 9, 5)).isEqualTo(0.1);
  }

  @Test
  void noiseInSharedGapsGivesEvenProbabilities() {
    Analyzer analyzer = new Analyzer(Settings.defaults());
    int[] counts = new int[4];
    for (int seed = 0; seed < 1000; seed++) {
      Event event = Event.of(Waveforms.withSharedGaps(random, Waveforms.noise(random, 4, 160)));
      counts[(int) (4 * analyzer.probability(event, 3, seed)) - 1]++;
    }

    assertThat(IntStream.of(counts)).allSatisfy(count -> assertThat(count).isBetween(205, 295));
  }

  @Test
  void filterWithNothingInCommonIsTheDiagonalOne() {
    Event event = Event.of(Waveforms.withSharedGaps(random, Waveforms.noise(random, 4, 200)));
    Settings settings = Settings.defaults().withMultivariateKalman(0.96, 0.05, 1, 0);

    Series joint = new Analyzer(settings.withMethod(Method.MULTIVARIATE_KALMAN)).series(event);
    Series diagonal = new Analyzer(settings.withMethod(Method.KALMAN)).series(event);

    for (int window = 0; window < joint.size(); window++) {
      assertThat(joint.g(window)).isCloseTo(diagonal.g(window), within(1e-12));
    }
  }

  @Test
  void filterGivesADeadChannelNothingOfTheOthers() {
    double[][] rows = Waveforms.addPulse(Waveforms.noise(random, 2, 200), 5, 100);
    Analyzer analyzer = new Analyzer(Settings.defaults().withMethod(Method.MULTIVARIATE_KALMAN));

    assertThat(analyzer.analyze(Event.of(new double[0], rows[0], new double[200], rows[1])).g())
        .isCloseTo(analyzer.analyze(Event.of(rows)).g() / Math.sqrt(6), within(1e-12));
  }

  @Test
  void filterNeedsNoLaterSample() {
    int[] shifts = {0, 3, -2};
    double[][] whole = Waveforms.withSharedGaps(random, Waveforms.noise(random, 3, 100));
    double[][] cut = Waveforms.map(whole, z -> z);
    IntStream.range(0, 3).forEach(i -> Arrays.fill(cut[i], 60 + shifts[i], 100, 50));
    MultivariateFilter filter = new MultivariateFilter(MultivariateModel.TUNED);

    filter.filter(whole, new double[3][100], shifts, 100);
    filter.filter(cut, new double[3][100], shifts, 100);

    for (int i = 0; i < 3; i++) {
      assertThat(Arrays.mismatch(whole[i], cut[i])).isEqualTo(60 + shifts[i]);
    }
  }

  @Test
  void correlationsMakeUpGAndShowWhatIsLate() {
    double[][] rows =
        Waveforms.addPulse(Waveforms.noise(random, 6, 300), 200, 150, 0, 5, 0, 0, 0, 2.5);
    Arrays.setAll(rows[2], n -> -rows[2][n]);
    Arrays.fill(rows[3], 7);
    Event event = Event.of(rows);
    Analyzer analyzer = new Analyzer(Settings.defaults().withDelays(Delays.of(0, 5, 0, 0, 0, 0)));

    Correlations found = analyzer.correlations(event, 120);

    double squares = 0;
    for (int i = 0; i < 6; i++) {
      for (int j = 0; j < i; j++) {
        squares += i == 3 || j == 3 ? 0 : found.between(i, j) * found.between(j, i);
      }
    }
    assertThat(Math.sqrt(squares / 15)).isCloseTo(analyzer.series(event).g(120), within(1e-12));
    assertThat(found.between(0, 2)).isLessThan(-0.99);
    assertThat(new double[] {found.between(0, 3), found.remainingDelay(3)})
        .containsOnly(Double.NaN);
    assertThat(found.remainingDelay(5)).isCloseTo(2.5, within(0.1));
    assertThat(found.remainingDelay(2)).isCloseTo(found.remainingDelay(1), within(0.1));
  }
}
