package org.tamce.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.tamce.analysis.internal.kernel.Kernels;

/** Each method and statistic is checked against NumPy in validation/checks; these are its edges. */
class MethodsTest {
  private static final double NAN = Double.NaN;

  private final Random random = new Random(5);

  static Stream<Settings> estimators() {
    return Arrays.stream(Method.values())
        .flatMap(
            method ->
                Arrays.stream(Statistic.values())
                    .filter(
                        statistic -> method != Method.PAIRWISE || statistic != Statistic.SPECTRAL)
                    .map(
                        statistic ->
                            Settings.defaults().withMethod(method).withStatistic(statistic)));
  }

  @ParameterizedTest
  @MethodSource("estimators")
  void isBoundedFreeOfUnitsAndSharesItsQ(Settings chosen) {
    Settings settings = chosen.withDelays(Delays.of(0, 1.5, -3.2, 0, 7));
    double[][] rows =
        Waveforms.withSharedGaps(
            random, Waveforms.addPulse(Waveforms.noise(random, 5, 301), 6, 150));
    Waveforms.withAnyMask(random, Arrays.copyOfRange(rows, 3, 5));
    Analyzer analyzer = new Analyzer(settings);
    analyzer.analyze(Event.of(Waveforms.noise(random, 3, 500)));

    Series series = analyzer.series(Event.of(rows));

    Series plain =
        new Analyzer(Settings.defaults().withDelays(settings.delays())).series(Event.of(rows));
    Series moved =
        new Analyzer(settings).series(Event.of(Waveforms.map(rows, z -> (z + 3000) * 1e-9)));
    for (int window = 0; window < 230; window++) {
      assertThat(series.g(window)).isBetween(0.0, 1.0).isCloseTo(moved.g(window), within(1e-6));
      assertThat(series.q(window)).isEqualTo(plain.q(window));
    }
    assertThat(analyzer.analyze(Event.of(Waveforms.map(rows, z -> z * 0 + 7))).g()).isZero();
  }

  @ParameterizedTest
  @EnumSource(Statistic.class)
  void twoPairsOfTwinsGiveTheKnownValue(Statistic statistic) {
    double[] even = IntStream.range(0, 72).mapToDouble(n -> n % 2).toArray();
    double[] slow = IntStream.range(0, 72).mapToDouble(n -> n / 2 % 2).toArray();
    Event event = Event.of(even, slow, Arrays.stream(even).map(z -> -3 * z).toArray(), slow);
    double expected =
        statistic == Statistic.RMS || statistic == Statistic.PAIR_WEIGHTS
            ? Math.sqrt(1 / 3.0)
            : 1 / 3.0;
    assertThat(
            new Analyzer(Settings.defaults().withRho(0).withStatistic(statistic))
                .analyze(event)
                .g())
        .isCloseTo(expected, within(1e-8));
  }

  @ParameterizedTest
  @MethodSource("estimators")
  void givesTheSameBitsInAnyLane(Settings chosen) {
    Settings settings = chosen.withWindow(30).withDelays(Delays.of(0, 1.5, -3.2, 40));
    List<Event> events =
        Stream.generate(
                () -> Event.of(Waveforms.withAnyMask(random, Waveforms.noise(random, 4, 150))))
            .limit(19)
            .toList();
    Analyzer scalar = new Analyzer(settings, false, Kernels.scalar());

    assertThat(new Analyzer(settings, false, Kernels.best()).analyze(events))
        .isEqualTo(events.stream().map(scalar::analyze).toList());
  }

  @Test
  void deadChannelsOfOtherLanesChangeNoBit() {
    List<Event> events =
        Stream.generate(
                () -> Event.of(Waveforms.withAnyMask(random, Waveforms.noise(random, 40, 100))))
            .limit(8)
            .toList();
    Analyzer analyzer = new Analyzer(Settings.defaults(), false, Kernels.best());

    assertThat(analyzer.analyze(events)).isEqualTo(events.stream().map(analyzer::analyze).toList());
  }

  @Test
  void pairNeedsEightSharedSamples() {
    Analyzer analyzer = new Analyzer(Settings.defaults().withMethod(Method.PAIRWISE));
    double[] whole = Waveforms.noise(random, 1, 72)[0];
    assertThat(analyzer.analyze(Event.of(whole, Arrays.copyOf(whole, 8))).g())
        .isCloseTo(1, within(1e-12));
    assertThat(analyzer.analyze(Event.of(whole, Arrays.copyOf(whole, 7))).g()).isZero();
  }

  @Test
  void coincidenceCountsChannelsWithinTheGateOnTheThresholdsSide() {
    double[][] rows = Waveforms.addPulse(Waveforms.noise(random, 4, 400), -50, 200, 0, 2, 4, 60);
    Settings settings = Settings.defaults().withMethod(Method.COINCIDENCE);
    assertThat(new Analyzer(settings.withCoincidence(-8, 5)).analyze(Event.of(rows)).g())
        .isEqualTo(0.75);
    assertThat(new Analyzer(settings.withCoincidence(-8, 70)).analyze(Event.of(rows)).g())
        .isEqualTo(1);
    assertThat(new Analyzer(settings.withCoincidence(8, 70)).analyze(Event.of(rows)).g()).isZero();
  }

  @Test
  void refusesWhatHasNoMeaning() {
    Settings pairwise = Settings.defaults().withMethod(Method.PAIRWISE);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> pairwise.withStatistic(Statistic.SPECTRAL));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> new CoherenceStream(pairwise, Event.of(new double[2][9])));
  }
}
