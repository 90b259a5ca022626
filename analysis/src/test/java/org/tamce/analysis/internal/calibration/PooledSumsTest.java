package org.tamce.analysis.internal.calibration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tamce.analysis.Baseline;
import org.tamce.analysis.Event;
import org.tamce.analysis.internal.event.LevelMeter;
import org.tamce.analysis.internal.kernel.Level;

/** The direct sums over whole records are the oracle of the transforms, and of the pieces. */
class PooledSumsTest {
  private static List<Event> events(int count, int longest, double missing) {
    Random random = new Random(longest);
    List<Event> events = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      double[][] rows = new double[3][i == 0 ? longest : random.nextInt(longest / 2, longest)];
      for (double[] row : rows) {
        Arrays.setAll(
            row, n -> random.nextDouble() < missing ? Double.NaN : 1 + random.nextGaussian());
      }
      events.add(Event.of(rows));
    }
    return events;
  }

  private static List<Correlogram> pooled(List<Event> events, int maxLag, int threads) {
    PooledSums sums = new PooledSums(OptionalInt.empty(), maxLag, Baseline.none(), 1e-300);
    sums.setThreads(threads);
    events.forEach(sums::add);
    return sums.correlograms();
  }

  private static LaggedSums direct(List<Event> events, int first, int second, int maxLag) {
    LaggedSums sums = new LaggedSums(first, second, maxLag);
    for (Event event : events) {
      Map<Integer, CalibrationTrace.Source> sources = new HashMap<>();
      for (int row : event.channels()) {
        Level level =
            new LevelMeter(Baseline.none(), false).measure(event.samples(row), event.length());
        if (!level.flat()) {
          sources.put(
              row, new CalibrationTrace.Source(event.samples(row), event.length(), level, 1));
        }
      }
      sums.addDirectly(new RecordPiece(sources, event.length(), 0, event.length(), maxLag));
    }
    return sums;
  }

  @ParameterizedTest
  @CsvSource({
    "30, 8, 6, 0.2",
    "5, 100, 500, 0.2",
    "5, 256, 255, 0.2",
    "5, 341, 171, 0.2",
    "2, 13000, 40, 0.2",
    "600, 260, 3, 0.2",
    "5, 100, 500, 0",
    "5, 256, 255, 0",
    "5, 341, 171, 0",
    "2, 13000, 40, 0",
    "600, 260, 3, 0",
    "9, 200, 50, 0.001"
  })
  void equalsTheDirectSumsWithAnyThreads(int count, int longest, int maxLag, double missing) {
    List<Event> events = events(count, longest, missing);
    List<Correlogram> found = pooled(events, maxLag, 1);
    List<Correlogram> threaded = pooled(events, maxLag, 3);
    assertThat(found).hasSize(3);
    for (int pair = 0; pair < found.size(); pair++) {
      Correlogram fast = found.get(pair);
      int a = fast.first();
      int b = fast.second();
      int memory = Math.max(maxLag, Correlogram.SHORTEST_MEMORY);
      Correlogram slow =
          new Correlogram(
              direct(events, a, b, maxLag),
              direct(events, a, a, memory),
              direct(events, b, b, memory),
              1e-300);
      assertThat(threaded.get(pair).behind(a)).containsExactly(fast.behind(a));
      for (int lag = -maxLag; lag <= maxLag; lag++) {
        assertThat(fast.correlation(lag)).isCloseTo(slow.correlation(lag), within(1e-11));
        assertThat(fast.independentPairs(lag)).isCloseTo(slow.independentPairs(lag), within(1e-6));
        if (!Double.isNaN(slow.correlation(lag))) {
          assertThat(fast.centredCorrelation(lag))
              .isCloseTo(slow.centredCorrelation(lag), within(1e-11));
        }
      }
    }
  }

  @Test
  void lagsAtWhichAChannelIsZeroHaveNoCorrelation() {
    double[][] rows = new double[2][300];
    rows[0][280] = 0.7;
    rows[1][290] = 1.3;
    Correlogram pair = pooled(List.of(Event.of(rows)), 200, 1).get(0);
    for (int lag = -200; lag <= 200; lag++) {
      assertThat(pair.correlation(lag)).isCloseTo(lag == 10 ? 1 : 0, within(1e-9));
    }
  }
}
