package org.tamce.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.tamce.analysis.internal.kernel.Kernels;

/** The automatic peak rule: noise must not look coherent, and pulses must be kept. */
class PeakRuleTest {
  private static final int LENGTH = 512;
  private static final Settings AUTO = Settings.defaults();

  static IntStream seeds() {
    return IntStream.range(0, 48);
  }

  private static List<Event> events(int count, Function<Random, double[][]> maker) {
    SplittableRandom seeds = new SplittableRandom(12);
    return Stream.generate(() -> Event.of(maker.apply(new Random(seeds.nextLong()))))
        .limit(count)
        .toList();
  }

  private static double[][] noise(Random random, int channels) {
    return Waveforms.map(Waveforms.noise(random, channels, LENGTH), z -> 3000 + z);
  }

  private static double[][] withGap(double[][] rows, int channels, int from, int to) {
    for (int row = 0; row < channels; row++) {
      Arrays.fill(rows[row], from, to, Double.NaN);
    }
    return rows;
  }

  private static Analyzer analyzer(Settings settings) {
    return new Analyzer(settings, false, Kernels.scalar());
  }

  private static double mean(Settings settings, List<Event> events, ToDoubleFunction<Result> of) {
    return analyzer(settings).analyze(events).stream().mapToDouble(of).average().orElseThrow();
  }

  private static void assertLikeWholeNoise(Settings settings, List<Event> changed) {
    List<Event> whole =
        events(changed.size(), random -> noise(random, changed.get(0).channelCount()));
    Settings plain = settings.withDelays(Delays.none());
    assertThat(mean(settings, changed, Result::g))
        .as("G")
        .isCloseTo(mean(plain, whole, Result::g), within(0.05));
    assertThat(mean(settings, changed, Result::meanG))
        .as("mean G")
        .isLessThan(mean(plain, whole, Result::meanG) + 0.05);
  }

  @ParameterizedTest
  @CsvSource({
    "4, 4, 200, 230", "4, 4, 200, 260", "4, 4, 200, 290", "4, 4, 100, 350", "4, 4, 0, 150",
    "4, 4, 300, 512", "2, 2, 200, 290", "2, 1, 200, 350", "4, 2, 200, 350", "4, 3, 200, 350",
    "8, 3, 200, 350", "8, 4, 300, 512", "8, 6, 0, 200", "16, 4, 200, 350", "16, 8, 200, 350"
  })
  void gapDoesNotChangeTheGOfNoise(int channels, int affected, int from, int to) {
    assertLikeWholeNoise(
        AUTO, events(100, random -> withGap(noise(random, channels), affected, from, to)));
  }

  @ParameterizedTest
  @EnumSource(Method.class)
  void holdsForEveryMethod(Method method) {
    for (int affected : new int[] {3, 6}) {
      assertLikeWholeNoise(
          AUTO.withMethod(method),
          events(40, random -> withGap(noise(random, 6), affected, 200, 290)));
    }
  }

  @ParameterizedTest
  @EnumSource(Statistic.class)
  void holdsForEveryStatistic(Statistic statistic) {
    for (int affected : new int[] {3, 6}) {
      assertLikeWholeNoise(
          AUTO.withStatistic(statistic),
          events(20, random -> withGap(noise(random, 6), affected, 200, 290)));
    }
  }

  @Test
  void raggedEndsDoNotChangeTheGOfNoise() {
    assertLikeWholeNoise(
        AUTO,
        events(
            100,
            random -> {
              double[][] rows = noise(random, 4);
              for (double[] row : rows) {
                Arrays.fill(row, 250 + random.nextInt(262), LENGTH, Double.NaN);
              }
              return rows;
            }));
  }

  @ParameterizedTest
  @CsvSource({"100, 100, 100", "0, 0, -100", "0, 200, 200", "-80, 90.5, 170", "250, 250, 250"})
  void largeDelaysDoNotChangeTheGOfNoise(double first, double second, double third) {
    assertLikeWholeNoise(
        AUTO.withDelays(Delays.of(0, first, second, third)),
        events(100, random -> noise(random, 4)));
  }

  @Test
  void numberKeepsTheLargestG() {
    Event event = events(1, random -> withGap(noise(random, 4), 4, 200, 290)).get(0);
    Analyzer analyzer = analyzer(AUTO.withMinSupport(0).withGate(0, 1000));
    Series series = analyzer.series(event);
    double[] g = IntStream.range(0, series.size()).mapToDouble(series::g).toArray();

    Result result = analyzer.analyze(event);

    assertThat(result.g()).isEqualTo(Arrays.stream(g).max().orElseThrow()).isGreaterThan(0.99);
    assertThat(result.meanG()).isCloseTo(Arrays.stream(g).average().orElseThrow(), within(1e-12));
    assertThat(AUTO.withMinSupport(0).withAutoSupport().hasAutoSupport()).isTrue();
  }

  @Test
  void completeRecordWithoutDelaysHasItsLargestG() {
    List<Event> events = events(20, random -> noise(random, 4));
    assertThat(analyzer(AUTO).analyze(events))
        .isEqualTo(analyzer(AUTO.withMinSupport(0)).analyze(events));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void wholeNumberAddedToAllDelaysOnlyMovesThePeak(int seed) {
    Random random = new Random(new SplittableRandom(seed).nextLong());
    int reach = new int[] {5, 60, 400}[seed % 3];
    double[] delays = random.ints(4, -2 * reach, 2 * reach).mapToDouble(n -> n / 2.0).toArray();
    int shift = seed % 5 == 0 ? 100_001 : random.nextInt(600) - 300;
    Settings settings = AUTO.withMethod(Method.values()[seed % Method.values().length]);
    Event event = Event.of(Waveforms.withSharedGaps(random, noise(random, 4)));
    Analyzer moved =
        analyzer(
            settings.withDelays(Delays.of(Arrays.stream(delays).map(d -> d + shift).toArray())));

    Result before = analyzer(settings.withDelays(Delays.of(delays))).analyze(event);
    Result after = moved.analyze(event);

    assertThat(after.status()).isEqualTo(Status.SCORED);
    assertThat(new double[] {after.g(), after.q(), after.meanG(), after.meanQ()})
        .containsExactly(
            new double[] {before.g(), before.q(), before.meanG(), before.meanQ()}, within(1e-9));
    Series series = moved.series(event);
    assertThat(series.g(after.peak())).isEqualTo(after.g());
    assertThat(series.g(before.peak() - shift)).isCloseTo(after.g(), within(1e-9));
    assertThat(series.windows()).isSorted().contains(0, series.size() - 1, after.peak());
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void bothKernelsGiveTheSameBits(int seed) {
    Random random = new Random(new SplittableRandom(seed).nextLong());
    int channels = 2 + seed % 14;
    Settings settings =
        AUTO.withMethod(seed % 4 == 0 ? Method.KALMAN : Method.TAMCE)
            .withWindow(2 + random.nextInt(90))
            .withDelays(Delays.of(random.doubles(channels, -seed * 4, 3).toArray()));
    List<Event> events = new ArrayList<>();
    while (events.size() < 11) {
      events.add(Event.of(Waveforms.withAnyMask(random, Waveforms.noise(random, channels, 201))));
    }
    assertThat(new Analyzer(settings, false, Kernels.best()).analyze(events))
        .isEqualTo(events.stream().map(analyzer(settings)::analyze).toList());
  }

  @ParameterizedTest
  @CsvSource({
    // The pulse's time and height, the channels with a gap and the gap, and the least mean G.
    "190, 8, 4, 200, 350, 0.93",
    "358, 8, 4, 200, 350, 0.93",
    "505, 8, 0, 0, 0, 0.93",
    "250, 8, 1, 100, 400, 0.64",
    "45, 8, 4, 55, 512, 0.93"
  })
  void pulseIsKept(int time, double height, int affected, int from, int to, double least) {
    List<Event> events =
        events(
            50,
            random ->
                withGap(Waveforms.addPulse(noise(random, 4), height, time), affected, from, to));
    List<Result> results = analyzer(AUTO).analyze(events);
    assertThat(results).allMatch(result -> time - result.peak() < 80 && result.peak() < time + 8);
    assertThat(mean(AUTO, events, Result::g)).isGreaterThan(least);
  }

  @Test
  void pulseThatSaturatesFor40SamplesIsKept() {
    List<Event> events =
        events(
            50,
            random -> {
              double[][] rows = noise(random, 4);
              for (double[] row : rows) {
                Arrays.setAll(row, n -> row[n] + 100 * Math.exp(-Math.pow((n - 250) / 14.0, 2)));
              }
              return withGap(rows, 4, 230, 270);
            });
    assertThat(analyzer(AUTO).analyze(events)).allMatch(result -> result.g() > 0.95);
  }

  @Test
  void pulseWith80PercentLostIsKept() {
    List<Event> events =
        events(
            100,
            random ->
                Waveforms.map(
                    Waveforms.addPulse(noise(random, 4), 20, 250),
                    z -> random.nextInt(5) == 0 ? z : Double.NaN));
    assertThat(mean(AUTO, events, Result::g))
        .isGreaterThan(0.6)
        .isCloseTo(mean(AUTO.withMinSupport(0), events, Result::g), within(0.02));
  }

  @Test
  void peakBeforeSampleZeroHasItsCorrelations() {
    Event event = events(1, random -> Waveforms.addPulse(noise(random, 3), 30, 60)).get(0);
    Analyzer analyzer = analyzer(AUTO.withDelays(Delays.of(200, 200, 200)));
    Result result = analyzer.analyze(event);
    assertThat(result.peak()).isBetween(-200, -130);
    assertThat(analyzer.correlations(event, result.peak()).between(0, 2))
        .isCloseTo(result.g(), within(0.01));
  }

  @Test
  void tooLittleDataGivesAStatusAndNoG() {
    Event stub = events(1, random -> withGap(noise(random, 4), 4, 12, LENGTH)).get(0);
    Event gapped = events(1, random -> withGap(noise(random, 4), 4, 200, 400)).get(0);
    Analyzer analyzer = analyzer(AUTO);
    assertThat(analyzer.analyze(stub).status()).isEqualTo(Status.LOW_SUPPORT);
    assertThat(analyzer.analyze(stub).meanG()).isNaN();
    assertThat(analyzer.analyze(gapped, 195, 320).status()).isEqualTo(Status.LOW_SUPPORT);
    assertThat(analyzer.analyze(gapped, 450, 500).status()).isEqualTo(Status.OUTSIDE_GATE);
    assertThat(analyzer.analyze(gapped, 10, 20).meanG())
        .isEqualTo(analyzer.analyze(gapped).meanG());
  }

  @Test
  void truthAndSurrogatesFollowTheRule() {
    List<Event> noise = events(40, random -> withGap(noise(random, 4), 4, 200, 290));
    assertThat(Analyzer.forTruth(AUTO).analyze(noise)).allMatch(result -> result.g() < 0.35);
    Event pulse =
        events(1, random -> withGap(Waveforms.addPulse(noise(random, 4), 6, 100), 4, 200, 290))
            .get(0);
    assertThat(analyzer(AUTO).probability(pulse, 99, 1)).isEqualTo(0.01);
  }
}
