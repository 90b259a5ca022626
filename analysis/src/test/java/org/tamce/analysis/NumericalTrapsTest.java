package org.tamce.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tamce.analysis.internal.kernel.Parameters;

class NumericalTrapsTest {
  private final Analyzer analyzer = new Analyzer(Settings.defaults());

  static IntStream seeds() {
    return IntStream.range(0, 20);
  }

  private static double[][] gappyNoise(int seed) {
    Random random = new Random(seed);
    return Waveforms.withSharedGaps(random, Waveforms.noise(random, 8, 320));
  }

  private double g(double[][] rows) {
    return analyzer.analyze(Event.of(rows)).g();
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void pedestalDoesNotMoveG(int seed) {
    double[][] rows = gappyNoise(seed);
    assertThat(g(Waveforms.map(rows, z -> z + 3000))).isCloseTo(g(rows), within(1e-9));
  }

  @Test
  void pedestalLeftInMakesSharedGapsCoherent() {
    Event event = Event.of(Waveforms.map(gappyNoise(3), z -> z + 3000));
    Analyzer unguarded = new Analyzer(Settings.defaults().withBaseline(Baseline.none()));
    assertThat(unguarded.analyze(event).g()).isGreaterThan(analyzer.analyze(event).g() + 0.2);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-9, 1e6, -1, 1e-200, 1e200})
  void unitsDoNotMoveG(double factor) {
    for (int seed = 0; seed < 20; seed++) {
      double[][] rows = gappyNoise(seed);
      double expected = g(rows);
      double[][] scaled = Waveforms.map(rows, z -> z * factor);
      rows[2] = scaled[2];
      assertThat(g(rows)).isCloseTo(expected, within(1e-9));
      assertThat(g(scaled)).isCloseTo(expected, within(1e-9));
    }
  }

  @ParameterizedTest
  @CsvSource({"100, first:32", "100, none", "2, none", "20, median"})
  void hugePulseDoesNotSpoilLaterWindows(double time, String baseline) {
    Analyzer ruled = new Analyzer(Settings.defaults().withBaseline(Baseline.parse(baseline)));
    double[][] rows = Waveforms.noise(new Random(4), 4, 900);
    Series quiet = ruled.series(Event.of(rows));
    Series after = ruled.series(Event.of(Waveforms.addPulse(rows, 1e7, time)));
    for (int window = 300; window < quiet.size(); window++) {
      assertThat(after.g(window)).isCloseTo(quiet.g(window), within(1e-9));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"first:32", "median", "none", "12.5"})
  void flatAndDeadChannelsAddZero(String baseline) {
    Analyzer ruled = new Analyzer(Settings.defaults().withBaseline(Baseline.parse(baseline)));
    double[][] rows = gappyNoise(5);
    double pair = ruled.analyze(Event.of(rows[0], rows[1])).g();
    double[][] stuck = Waveforms.map(rows, z -> z * 0 + 3000.1);
    double[] dead = Waveforms.map(rows, z -> Double.NaN)[0];

    Result result = ruled.analyze(Event.of(rows[0], stuck[2], dead, rows[1], stuck[3]));

    assertThat(result.g()).isCloseTo(pair / Math.sqrt(10), within(1e-15));
    assertThat(result.channels()).isEqualTo(4);
    assertThat(ruled.analyze(Event.of(stuck)).g()).isZero();
  }

  @Test
  void channelsThatStickOnARailAreNotCoherent() {
    double[][] rows = Waveforms.noise(new Random(6), 3, 700);
    for (double[] row : rows) {
      Arrays.fill(row, 100, 700, 1e7 / 3);
    }
    Series series = analyzer.series(Event.of(rows));
    for (int window = 300; window < series.size(); window++) {
      assertThat(series.g(window)).isZero();
    }
  }

  @Test
  void noiseFreePulsesAreScoredAtAnyScale() {
    double[][] rows = Waveforms.addPulse(new double[3][400], 1, 200, 0, 2, 30);
    double[] plain = new PlainEquations(rows, new double[3], Parameters.PAPER).g;
    double expected = Arrays.stream(plain).max().orElseThrow();
    assertThat(g(Waveforms.map(rows, z -> z * 1e-9))).isCloseTo(expected, within(1e-9));
    assertThat(g(Waveforms.map(rows, z -> z + 3000))).isCloseTo(expected, within(1e-9));
  }

  @Test
  void infinitiesAndSentinelsAreUnobserved() {
    double[][] rows = gappyNoise(7);
    double[] marks = {Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY, -Double.MAX_VALUE};
    List<Event> events = new ArrayList<>();
    for (double mark : marks) {
      events.add(Event.of(Waveforms.map(rows, z -> Double.isNaN(z) ? mark : z)));
    }
    assertThat(analyzer.analyze(events)).containsOnly(analyzer.analyze(Event.of(rows)));
  }
}
