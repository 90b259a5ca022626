package org.tamce.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.tamce.analysis.internal.event.LevelMeter;
import org.tamce.analysis.internal.kernel.Kernels;
import org.tamce.analysis.internal.kernel.Level;
import org.tamce.analysis.internal.kernel.Parameters;

/** Both precisions, on complete records and on those with gaps, against the plain equations. */
class PrecisionTest {
  private static final int KINDS = 7;

  static IntStream seeds() {
    return IntStream.range(0, 24);
  }

  /** Noise on a pedestal, with one of the things that cost digits. Every other one is complete. */
  private static double[][] hardEvent(Random random, int kind, int channels, int length) {
    double[][] rows = Waveforms.noise(random, channels, length);
    double height = kind % 4 == 1 ? 1e7 : Math.pow(10, random.nextDouble(0, 7));
    int time = random.nextInt(length);
    int end = Math.min(length, time + random.nextInt(20, 200));
    for (double[] row : Arrays.copyOf(rows, 1 + random.nextInt(channels))) {
      switch (kind % KINDS) {
        case 1 -> Waveforms.addPulse(new double[][] {row}, height, time);
        case 2 -> Arrays.setAll(row, n -> row[n] + (n < time ? 0 : height));
        case 3 -> Arrays.fill(row, time, end, Double.NaN);
        case 4 -> Arrays.fill(row, time, end, Math.min(height, 100));
        case 5 -> row[time] += height;
        case 6 -> Arrays.setAll(row, n -> row[n] + Math.sqrt(height) * Math.sin(n / 40.0));
        default -> {}
      }
    }
    double loss = kind % 2 == 0 ? 0 : random.nextDouble(0.8);
    return Waveforms.map(rows, z -> random.nextDouble() < loss ? Double.NaN : 3000 + z * 1e-3);
  }

  private static Settings anySettings(Random random, int seed, double[] delays) {
    Settings settings = Settings.defaults().withDelays(Delays.of(delays));
    if (seed % 3 == 1) {
      settings = settings.withRho(seed == 1 ? 0 : random.nextDouble(0.9));
      settings = settings.withWindow(random.nextInt(8, 100));
    }
    if (seed % 8 == 5) {
      settings = settings.withGate(40, 200);
    }
    return seed % 4 == 3 ? settings.withMinSupport(seed % 8 == 3 ? 0 : 0.1) : settings;
  }

  private static PlainEquations plain(double[][] rows, double[] delays, Settings settings) {
    double[][] rescaled = new double[rows.length][];
    for (int row = 0; row < rows.length; row++) {
      Level level = new LevelMeter(settings.baseline(), false).measure(rows[row], rows[row].length);
      rescaled[row] =
          Arrays.stream(rows[row]).map(z -> (z - level.pedestal()) * level.gain()).toArray();
    }
    return new PlainEquations(rescaled, delays, Parameters.of(settings));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void pulsesStepsAndGapsKeepTheirDigits(int seed) {
    Random random = new Random(new SplittableRandom(seed).nextLong());
    double[] delays = random.doubles(2 + seed % 3, -1, 1).map(d -> d * (seed % 5) * 4).toArray();
    Settings settings = anySettings(random, seed, delays);
    Analyzer inDouble = new Analyzer(settings);
    Analyzer inSingle = new Analyzer(settings.withPrecision(Precision.SINGLE));
    for (int kind = 0; kind < 2 * KINDS; kind++) {
      double[][] rows = hardEvent(random, kind, delays.length, 450);
      PlainEquations plain = plain(rows, delays, settings);
      Series series = inDouble.series(Event.of(rows));
      // Only the top of a huge step, or a channel on a rail, has a resolution that matters.
      assertThat(IntStream.range(0, series.size()))
          .allMatch(
              n -> Math.abs(series.g(n) - plain.g[n]) < Math.max(1e-9, 4 * plain.resolution[n]));
      assertThat(IntStream.range(0, series.size()).mapToDouble(series::q).toArray())
          .containsExactly(plain.q, within(1e-9));

      Result exact = inDouble.analyze(Event.of(rows));
      Result quick = inSingle.analyze(Event.of(rows));
      assertThat(quick.status()).isEqualTo(exact.status());
      assertThat(quick.peak()).isEqualTo(exact.peak());
      assertThat(quick.meanG()).isCloseTo(exact.meanG(), within(1e-4));
      assertThat(quick.meanQ()).isCloseTo(exact.meanQ(), within(1e-4));
      if (exact.peak() >= 0 && exact.peak() < plain.g.length) {
        assertThat(exact.g()).isEqualTo(series.g(exact.peak()));
        assertThat(quick.g()).isCloseTo(plain.g[exact.peak()], within(1e-4));
        assertThat(quick.q()).isCloseTo(plain.q[exact.peak()], within(1e-4));
      }
    }
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void unevenEventsHaveTheSameBitsInAnyLane(int seed) {
    Random random = new Random(new SplittableRandom(seed).nextLong());
    double[] delays = random.doubles(2 + seed % 4, -1, 1).map(d -> d * (seed % 5) * 6).toArray();
    Settings settings = anySettings(random, seed, delays);
    List<Event> events = new ArrayList<>();
    for (int kind = 0; kind < 40; kind++) {
      int length = kind % 3 == 0 ? 400 : random.nextInt(60, 500);
      double[][] rows =
          hardEvent(random, kind < 20 ? kind : kind % 2 * KINDS, delays.length, length);
      events.add(Event.of(kind % 10 == 9 ? Waveforms.withAnyMask(random, rows) : rows));
    }
    for (Precision precision : Precision.values()) {
      Settings chosen = settings.withPrecision(precision);
      Analyzer scalar = new Analyzer(chosen, false, Kernels.scalar());
      assertThat(new Analyzer(chosen, false, Kernels.best()).analyze(events))
          .isEqualTo(events.stream().map(scalar::analyze).toList());
    }
  }

  @Test
  void ordinaryEventsStayInSinglePrecisionAndAStepDoesNot() {
    Random random = new Random(1);
    Analyzer inSingle = new Analyzer(Settings.defaults().withPrecision(Precision.SINGLE));
    List<Event> ordinary =
        IntStream.range(0, 100)
            .mapToObj(n -> Event.of(hardEvent(random, n % 2 * KINDS, 4, 400)))
            .toList();
    assertThat(
            inSingle.analyze(ordinary).stream().filter(result -> result.g() == (float) result.g()))
        .hasSizeGreaterThan(94);

    double[][] step = Waveforms.noise(random, 4, 400);
    Arrays.setAll(step[0], n -> step[0][n] + (n < 100 ? 0 : 1e6));
    assertThat(inSingle.analyze(Event.of(step)))
        .isEqualTo(new Analyzer(Settings.defaults()).analyze(Event.of(step)));
  }

  @ParameterizedTest
  @EnumSource(Precision.class)
  void unitsBeyondTheRangeOfAFloatDoNotMoveG(Precision precision) {
    Analyzer analyzer = new Analyzer(Settings.defaults().withPrecision(precision));
    double[][] rows = hardEvent(new Random(2), KINDS, 3, 300);
    double expected = analyzer.analyze(Event.of(rows)).g();
    assertThat(Stream.of(1e-200, 1e-36, 1e-15, 1e15, 1e42, 1e200))
        .allSatisfy(
            unit ->
                assertThat(analyzer.analyze(Event.of(Waveforms.map(rows, z -> z * unit))).g())
                    .isCloseTo(expected, within(1e-6)));
  }

  @ParameterizedTest
  @EnumSource(Statistic.class)
  void flatChannelBesideAnEmptyOneGivesANumber(Statistic statistic) {
    Settings settings =
        Settings.defaults()
            .withStatistic(statistic)
            .withWindow(30)
            .withDelays(Delays.of(0, 1.5, 40));
    Series series = new Analyzer(settings).series(Event.of(Waveforms.noise(new Random(1), 3, 150)));
    assertThat(Arrays.stream(series.windows()).mapToDouble(series::g)).allMatch(g -> g >= 0);
  }
}
