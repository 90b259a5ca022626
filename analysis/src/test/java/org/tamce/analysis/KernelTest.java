package org.tamce.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tamce.analysis.internal.event.LevelMeter;
import org.tamce.analysis.internal.kernel.Block;
import org.tamce.analysis.internal.kernel.Kernel;
import org.tamce.analysis.internal.kernel.Kernels;
import org.tamce.analysis.internal.kernel.Level;
import org.tamce.analysis.internal.kernel.Parameters;

class KernelTest {
  private static final Level AS_GIVEN = new Level(0, 1, 1, false);

  static Stream<Kernel> kernels() {
    return Stream.of(Kernels.scalar(), Kernels.best());
  }

  static IntStream seeds() {
    return IntStream.range(0, 120);
  }

  private static Block evaluate(
      Kernel kernel, Parameters parameters, double[] delays, IntFunction<double[][]> eventInLane) {
    return evaluate(kernel, parameters, delays, AS_GIVEN, eventInLane);
  }

  private static Block evaluate(
      Kernel kernel,
      Parameters parameters,
      double[] delays,
      Level level,
      IntFunction<double[][]> eventInLane) {
    Block block = new Block(kernel, parameters);
    block.begin(delays.length, eventInLane.apply(0)[0].length);
    for (int row = 0; row < delays.length; row++) {
      block.addChannel(row, delays[row]);
      for (int lane = 0; lane < kernel.lanes(); lane++) {
        block.load(lane, eventInLane.apply(lane)[row], level);
      }
    }
    block.evaluate();
    return block;
  }

  private static double[] g(Block block, int lane) {
    return IntStream.range(0, block.windows()).mapToDouble(n -> block.g(lane, n)).toArray();
  }

  private static double[] q(Block block, int lane) {
    return IntStream.range(0, block.windows()).mapToDouble(n -> block.q(lane, n)).toArray();
  }

  @Test
  void theJvmFlagTurnsTheVectorKernelOn() {
    assertThat(Kernels.best().lanes()).isGreaterThan(1);
    assertThat(Analyzer.kernel()).startsWith("vector");
  }

  @ParameterizedTest
  @MethodSource("kernels")
  void matchesTheReferenceVectors(Kernel kernel) throws IOException {
    List<?> cases = (List<?>) ReferenceVectors.read().get("series");
    assertThat(cases).hasSize(7);
    for (Object item : cases) {
      Map<?, ?> vector = (Map<?, ?>) item;
      int window = ((Double) vector.get("window")).intValue();
      Parameters parameters = new Parameters((Double) vector.get("rho"), window, 0.02, 1e-8);
      double[][] samples = ReferenceVectors.rows(vector.get("samples"));
      double[] delays = ReferenceVectors.numbers(vector.get("delays"));
      Block block = evaluate(kernel, parameters, delays, lane -> samples);
      for (int lane = 0; lane < kernel.lanes(); lane++) {
        assertThat(g(block, lane))
            .as("G of %s", vector.get("name"))
            .containsExactly(ReferenceVectors.numbers(vector.get("G")), within(1e-9));
        assertThat(q(block, lane))
            .as("Q of %s", vector.get("name"))
            .containsExactly(ReferenceVectors.numbers(vector.get("Q")), within(1e-9));
      }
    }
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void matchesThePlainEquationsForAnyShapeAndMask(int seed) {
    Random random = new Random(new SplittableRandom(seed).nextLong());
    int channels = seed % 20 == 0 ? 64 - seed / 4 : 2 + seed % 9;
    int window = 2 + random.nextInt(80);
    int length = window + random.nextInt(channels > 16 ? 40 : 260) | 1;
    double rho = seed % 5 == 1 ? 0 : random.nextDouble();
    Parameters parameters = new Parameters(rho, window, random.nextDouble(0.001, 0.2), 1e-8);
    double[] delays = random.doubles(channels, -12, 12).toArray();
    delays[0] = Math.rint(delays[0]) * (seed % 7 == 0 ? 40 : 1);
    double[][][] events = new double[Kernels.best().lanes()][][];
    Arrays.setAll(
        events,
        lane ->
            Waveforms.withAnyMask(
                random,
                Waveforms.addPulse(Waveforms.noise(random, channels, length), 8, length / 2.0)));

    Block wide = evaluate(Kernels.best(), parameters, delays, lane -> events[lane]);

    for (int lane = 0; lane < events.length; lane++) {
      double[][] event = events[lane];
      Block single = evaluate(Kernels.scalar(), parameters, delays, ignored -> event);
      PlainEquations plain = new PlainEquations(event, delays, parameters);
      assertThat(g(single, 0)).containsExactly(plain.g, within(1e-9));
      assertThat(q(single, 0)).containsExactly(plain.q, within(1e-9));
      assertThat(g(wide, lane)).isEqualTo(g(single, 0));
      assertThat(q(wide, lane)).isEqualTo(q(single, 0));
      assertThat(DoubleStream.of(g(single, 0))).allMatch(value -> value >= 0 && value <= 1);
      assertThat(DoubleStream.of(q(single, 0))).allMatch(value -> value >= 0 && value <= 1);
    }
  }

  /** Steady tiles have their own terms in eps_R, which only a large one and a level bring out. */
  @ParameterizedTest
  @ValueSource(ints = {2, 3, 4, 7, 15})
  void completeRecordsMatchThePlainEquationsWithAnyGuard(int channels) {
    Random random = new Random(channels);
    Parameters parameters = new Parameters(0.5, 20, 0.02, 0.3);
    double[] delays = random.doubles(channels, -3, 3).toArray();
    double[][] event = new double[channels][];
    Arrays.setAll(event, row -> random.doubles(200, 5 * row - 9, 5 * row - 6).toArray());
    PlainEquations plain = new PlainEquations(event, delays, parameters);
    Level complete = new Level(0, 1, 200, false);

    Block single = evaluate(Kernels.scalar(), parameters, delays, complete, lane -> event);
    Block wide = evaluate(Kernels.best(), parameters, delays, complete, lane -> event);

    assertThat(g(single, 0)).containsExactly(plain.g, within(1e-12));
    assertThat(g(wide, 1)).isEqualTo(g(single, 0));
  }

  @ParameterizedTest
  @MethodSource("kernels")
  void outlierAnywhereInARecordBoundsTheGain(Kernel kernel) {
    LevelMeter meter = new LevelMeter(Baseline.none(), false);
    double[] noise = Waveforms.noise(new Random(1), 1, 83)[0];
    noise[3] = Double.NaN;
    noise[40] = Double.NEGATIVE_INFINITY;
    noise[81] = Double.MAX_VALUE;
    assertThat(meter.measure(noise, 83, kernel).observed()).isEqualTo(80);
    assertThat(meter.measure(noise, 83, kernel).gain()).isBetween(0.3, 10.0);

    for (int n = 0; n < noise.length; n++) {
      double[] samples = noise.clone();
      samples[n] = n % 2 == 0 ? 1e200 : -1e200;
      assertThat(meter.measure(samples, 83, kernel).gain() * 1e188).isCloseTo(1, within(1e-12));
    }
  }

  /** A meter takes a shorter way for a complete channel, unless the last one had gaps. */
  @ParameterizedTest
  @MethodSource("kernels")
  void levelDoesNotDependOnTheChannelBefore(Kernel kernel) {
    Random random = new Random(2);
    double[] oddOnes = {0, 1e11, -1e13, 1e200, 1e301, Double.NaN};
    for (int trial = 0; trial < 600; trial++) {
      int length = 1 + random.nextInt(100);
      double[] samples = random.doubles(length + 3, 990, 1000).map(Math::rint).toArray();
      samples[random.nextInt(length)] += oddOnes[trial % oddOnes.length];
      Baseline baseline = Baseline.parse(List.of("first:32", "median", "none").get(trial / 6 % 3));
      LevelMeter afterGap = new LevelMeter(baseline, false);
      afterGap.measure(new double[] {1, Double.NaN}, 2, kernel);

      assertThat(new LevelMeter(baseline, false).measure(samples, length, kernel))
          .isEqualTo(afterGap.measure(samples, length, kernel));
    }
  }
}
