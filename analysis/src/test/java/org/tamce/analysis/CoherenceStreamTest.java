package org.tamce.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class CoherenceStreamTest {
  static IntStream seeds() {
    return IntStream.range(0, 30);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void agreesWithWholeEventsAtAFixedLatency(int seed) {
    Random random = new Random(new SplittableRandom(seed).nextLong());
    int channels = seed % 10 == 9 ? 30 : 3 + random.nextInt(5);
    double[] delays = random.doubles(channels, -9, seed % 4 == 0 ? -1 : 9).toArray();
    delays[1] = Math.rint(delays[1]);
    Settings settings =
        Settings.defaults()
            .withRho(random.nextDouble())
            .withWindow(2 + random.nextInt(80))
            .withDelays(Delays.of(delays));
    double[][] rows = Waveforms.map(Waveforms.noise(random, channels, 501), z -> 3000 + z * 1e-3);
    Waveforms.withAnyMask(random, Arrays.copyOfRange(rows, 2, channels));
    Event event = Event.of(Waveforms.withSharedGaps(random, rows));
    Series whole = new Analyzer(settings).series(event);

    CoherenceStream stream = new CoherenceStream(settings, event);

    int latency = (int) Math.max(0, Math.ceil(Arrays.stream(delays).max().orElseThrow()));
    assertThat(stream.latency()).isEqualTo(latency);
    for (int n = 0; n < 501; n++) {
      int window = n + 1 - latency - settings.window();
      assertThat(stream.push(Waveforms.column(rows, n))).isEqualTo(window >= 0);
      assertThat(stream.windowStart()).isEqualTo(window);
      assertThat(new double[] {stream.g(), stream.q()})
          .containsExactly(
              window < 0 ? Double.NaN : whole.g(window), window < 0 ? Double.NaN : whole.q(window));
    }
  }

  @Test
  void doesNotDriftIn100MillionSamples() {
    int period = 9973;
    Random random = new Random(3);
    double[][] rows = Waveforms.addPulse(Waveforms.noise(random, 2, period), 1e7, 5000);
    Event event = Event.of(Waveforms.withSharedGaps(random, rows));
    Settings settings = Settings.defaults().withDelays(Delays.of(0, 2.5));
    Series first = new Analyzer(settings).series(event);
    double[][] columns = new double[period][];
    Arrays.setAll(columns, n -> Waveforms.column(rows, n));
    CoherenceStream stream = new CoherenceStream(settings, event);

    while (stream.windowStart() < 100_000_000) {
      for (double[] column : columns) {
        stream.push(column);
      }
    }

    for (int n = 0; n < period; n++) {
      stream.push(columns[n]);
      int window = (int) (stream.windowStart() % period);
      if (n > 400) {
        assertThat(stream.g()).isCloseTo(first.g(window), within(1e-9));
        assertThat(stream.q()).isCloseTo(first.q(window), within(1e-12));
      }
    }
  }

  @Test
  void channelThatWakesUpLaterGetsAPedestal() {
    Random random = new Random(4);
    double[][] rows = Waveforms.withSharedGaps(random, Waveforms.noise(random, 2, 2000));
    Event dead = Event.of(new double[0], new double[0]);
    CoherenceStream centred = new CoherenceStream(Settings.defaults(), dead);
    CoherenceStream raised = new CoherenceStream(Settings.defaults(), dead);
    for (int n = 0; n < 2000; n++) {
      centred.push(rows[0][n], rows[1][n]);
      if (raised.push(rows[0][n] + 3000, rows[1][n] + 3000)) {
        assertThat(raised.g()).isCloseTo(centred.g(), within(1e-9));
      }
    }
  }
}
