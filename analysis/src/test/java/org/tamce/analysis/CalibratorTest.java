package org.tamce.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tamce.analysis.ChannelTiming.Quality;

class CalibratorTest {
  private final Random random = new Random(21);

  private Calibrator pooled(int reference, int maxLag, int events, Supplier<double[][]> source) {
    Calibrator calibrator = new Calibrator(reference, maxLag, Baseline.first(32));
    for (int event = 0; event < events; event++) {
      calibrator.add(Event.of(source.get()));
    }
    return calibrator;
  }

  private double[][] pulses(double... delays) {
    double[][] noise = Waveforms.noise(random, delays.length, 300);
    return Waveforms.addPulse(noise, 30, random.nextDouble(140, 180), delays);
  }

  private static double[] delays(Calibration calibration) {
    return calibration.channels().stream().mapToDouble(ChannelTiming::delay).toArray();
  }

  @Test
  void matchesTheReferenceVector() throws IOException {
    Map<?, ?> vector = (Map<?, ?>) ReferenceVectors.read().get("calibration");
    Calibrator calibrator =
        new Calibrator(0, ((Double) vector.get("max_lag")).intValue(), Baseline.none());
    calibrator.add(Event.of(ReferenceVectors.rows(vector.get("samples"))));
    assertThat(delays(calibrator.finish()))
        .containsExactly(ReferenceVectors.numbers(vector.get("delays")), within(1e-9));
  }

  @Test
  void findsFractionalDelaysThroughGapsPedestalsAndTinyUnits() {
    Supplier<double[][]> source =
        () ->
            Waveforms.map(
                Waveforms.withSharedGaps(random, pulses(0, 4.3, -9.6)), z -> (z + 900) * 1e-12);
    Calibration calibration = pooled(1, 32, 300, source).finish();
    assertThat(delays(calibration)).containsExactly(new double[] {-4.3, 0, -13.9}, within(0.1));
    assertThat(calibration.channels())
        .extracting(ChannelTiming::quality)
        .containsExactly(Quality.GOOD, Quality.REFERENCE, Quality.GOOD);
    assertThat(calibration.channels().get(0).height()).isBetween(0.8, 1.0);
  }

  @Test
  void recognisesAnInvertedChannelOrIsToldOfIt() {
    Supplier<double[][]> source =
        () -> {
          double[][] rows = pulses(0, 6.5, 3);
          rows[1] = Waveforms.map(rows, z -> -z)[1];
          return rows;
        };
    Calibrator calibrator = pooled(0, 32, 20, source);
    for (Calibration found :
        List.of(
            calibrator.finish(), calibrator.finish(Set.of(1)), calibrator.finish(Set.of(0, 2)))) {
      assertThat(delays(found)).containsExactly(new double[] {0, 6.5, 3}, within(0.1));
      assertThat(found.channels())
          .extracting(ChannelTiming::inverted)
          .containsExactly(false, true, false);
    }
    assertThat(calibrator.finish(Set.of()).channels().get(1).quality()).isEqualTo(Quality.NOISE);
  }

  @ParameterizedTest
  @CsvSource({"0, 1", "0, 200", "0.95, 1", "0.95, 200"})
  void saysWhenAPeakIsOnlyNoise(double colour, int events) {
    Supplier<double[][]> source =
        () -> {
          double[][] rows = Waveforms.noise(random, 20, 400);
          for (double[] row : rows) {
            for (int n = 1; n < row.length; n++) {
              row[n] += colour * row[n - 1];
            }
          }
          return rows;
        };
    assertThat(pooled(0, 64, events, source).finish().channels().subList(1, 20))
        .extracting(ChannelTiming::quality)
        .containsOnly(Quality.NOISE);
  }

  @Test
  void saysWhenThePeakIsAtTheEdge() {
    ChannelTiming timing = pooled(0, 8, 20, () -> pulses(0, 11)).finish().channels().get(1);
    assertThat(timing.delay()).isEqualTo(8);
    assertThat(timing.quality()).isEqualTo(Quality.EDGE);
  }

  @Test
  void saysWhenAPeriodicSignalHasSeveralPeaks() {
    double[] wave = IntStream.range(0, 4000).mapToDouble(n -> Math.sin(n / 3.0)).toArray();
    double[][] rows = {Arrays.copyOfRange(wave, 3, 4000), wave};
    assertThat(pooled(0, 30, 1, () -> rows).finish().channels().get(1).quality())
        .isEqualTo(Quality.AMBIGUOUS);
  }

  @Test
  void flatChannelGetsNoDelayAndCannotBeTheReference() {
    Supplier<double[][]> source = () -> new double[][] {pulses(0)[0], new double[300]};
    ChannelTiming flat = pooled(0, 8, 3, source).finish().channels().get(1);
    assertThat(flat.quality()).isEqualTo(Quality.NO_DATA);
    assertThat(flat.delay()).isZero();
    assertThatThrownBy(pooled(1, 8, 3, source)::finish).hasMessageContaining("channel 1");
  }
}
