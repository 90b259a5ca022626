package org.tamce.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.tamce.analysis.internal.event.LevelMeter;
import org.tamce.analysis.internal.kernel.Kernels;
import org.tamce.analysis.internal.kernel.Parameters;

class AnalyzerTest {
  private final Random random = new Random(11);
  private final Event pulse =
      Event.of(Waveforms.addPulse(Waveforms.noise(random, 4, 320), 20, 200, 0, 5, -7.5, 12));

  @Test
  void reportsTheFirstWindowWithTheLargestG() {
    Analyzer analyzer = new Analyzer(Settings.defaults());
    Series series = analyzer.series(pulse);
    double[] g = IntStream.range(0, series.size()).mapToDouble(series::g).toArray();

    Result result = analyzer.analyze(pulse);

    assertThat(g).hasSize(249);
    assertThat(result.g()).isEqualTo(Arrays.stream(g).max().orElseThrow());
    assertThat(result.g()).isEqualTo(g[result.peak()]);
    assertThat(result.q()).isEqualTo(series.q(result.peak()));
    assertThat(result.meanG()).isCloseTo(Arrays.stream(g).sum() / 249, within(1e-14));
    assertThat(analyzer.analyze(Event.of(new double[2][100])).peak()).isZero();
  }

  @Test
  void matchesDelaysToChannelsById() {
    Delays delays = Delays.of(new int[] {3, 9, 1, 2, 0}, new double[] {12, 99, 5, -7.5, 0});
    assertThat(new Analyzer(Settings.defaults().withDelays(delays)).analyze(pulse).g())
        .isGreaterThan(0.98);
    assertThat(new Analyzer(Settings.defaults()).analyze(pulse).g()).isLessThan(0.7);
    Analyzer lacking = new Analyzer(Settings.defaults().withDelays(Delays.of(0, 1, 2)));
    assertThatThrownBy(() -> lacking.analyze(pulse)).hasMessageContaining("channel 3 has no delay");
  }

  @Test
  void gateLimitsWhereThePeakStarts() {
    assertThat(new Analyzer(Settings.defaults().withGate(10, 11)).analyze(pulse).peak())
        .isEqualTo(10);
    Result outside = new Analyzer(Settings.defaults().withGate(249, 400)).analyze(pulse);
    assertThat(outside.status()).isEqualTo(Status.OUTSIDE_GATE);
    assertThat(outside.g()).isNaN();
    assertThat(outside.peak()).isEqualTo(-1);
  }

  @Test
  void minimumSupportSkipsPoorWindows() {
    for (int row = 0; row < 4; row++) {
      Arrays.fill(pulse.samples(row), 205, 320, Double.NaN);
    }
    Settings strict = Settings.defaults().withMinSupport(1);
    assertThat(new Analyzer(Settings.defaults()).analyze(pulse).q()).isLessThan(0.9);
    assertThat(new Analyzer(strict).analyze(pulse).q()).isCloseTo(1, within(1e-12));
    assertThat(new Analyzer(strict.withGate(180, 240)).analyze(pulse).status())
        .isEqualTo(Status.LOW_SUPPORT);
  }

  @Test
  void saysWhyAnEventCannotBeScored() {
    Analyzer analyzer = new Analyzer(Settings.defaults());
    double[][] rows = Waveforms.noise(random, 2, 71);
    assertThat(analyzer.analyze(Event.of(rows))).isEqualTo(Result.unscored(Status.TOO_SHORT, 1, 2));
    assertThat(analyzer.analyze(Event.of(new double[80], new double[0])))
        .isEqualTo(Result.unscored(Status.TOO_FEW_CHANNELS, 0.5, 1));
    assertThat(analyzer.analyze(new Event())).isEqualTo(Result.unscored(Status.TOO_SHORT, 0, 0));
    assertThat(analyzer.series(Event.of(rows)).size()).isZero();
  }

  @Test
  void resultsDoNotDependOnNeighboursOrOnTheKernel() {
    Settings settings = Settings.defaults().withDelays(Delays.of(0, 1.5, -3, 0.25, 8));
    List<Event> events = new ArrayList<>();
    while (events.size() < 200) {
      int channels = 1 + random.nextInt(5);
      int length = 60 + random.nextInt(300);
      for (int copies = random.nextInt(12); copies >= 0; copies--) {
        events.add(
            Event.of(Waveforms.withAnyMask(random, Waveforms.noise(random, channels, length))));
      }
    }
    List<Result> alone =
        events.stream()
            .map(e -> new Analyzer(settings, false, Kernels.scalar()).analyze(e))
            .toList();
    assertThat(new Analyzer(settings, false, Kernels.best()).analyze(events)).isEqualTo(alone);
  }

  @Test
  void truthIsTheUnsmoothedCorrelationInAnyUnits() {
    double[] delays = {0, 2.5, -4};
    double[][] truth = Waveforms.addPulse(new double[3][320], 1, 150, 0, 3, 20);
    double[] plain = new PlainEquations(truth, delays, new Parameters(0, 72, 0.02, 1e-8)).g;
    Settings settings =
        Settings.defaults().withDelays(Delays.of(delays)).withBaseline(Baseline.fixed(800));

    Result result =
        Analyzer.forTruth(settings).analyze(Event.of(Waveforms.map(truth, z -> z / 1e9)));

    assertThat(result.g()).isCloseTo(Arrays.stream(plain).max().orElseThrow(), within(1e-9));
  }

  @Test
  void allocationDoesNotGrowWithTheSamples() {
    com.sun.management.ThreadMXBean threads =
        (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
    Analyzer analyzer = new Analyzer(Settings.defaults());
    Event event = Event.of(Waveforms.noise(random, 4, 100_000));
    analyzer.analyze(event);
    long before = threads.getCurrentThreadAllocatedBytes();
    analyzer.analyze(event);
    assertThat(threads.getCurrentThreadAllocatedBytes() - before).isLessThan(4000);
  }

  @Test
  void refusesWhatLiesPastTheLimits() {
    assertThatThrownBy(() -> new Event().reshape(new int[1025], 1)).hasMessageContaining("1024");
    assertThatThrownBy(() -> Event.checkShape(1, (1 << 24) + 1)).hasMessageContaining("16777216");
    assertThatThrownBy(() -> Event.checkShape(5, 1 << 24)).hasMessageContaining("67108864");
    assertThatThrownBy(() -> new Event().reshape(new int[2], 1)).hasMessageContaining("repeats");
    assertThatThrownBy(() -> Settings.defaults().withRho(1)).hasMessageContaining("rho");
    assertThatThrownBy(() -> Settings.defaults().withWindow(1)).hasMessageContaining("window");
    assertThatThrownBy(() -> Delays.of(0, Double.NaN)).hasMessageContaining("channel 1");
  }

  @Test
  void baselineRulesFindTheirPedestals() {
    double[] samples = {Double.NaN, 2, 4, Double.NaN, 9, 100, 1};
    Map<String, Double> expected =
        Map.of("first:2", 3.0, "first:32", 23.2, "median", 4.0, "none", 0.0, "-7.5", -7.5);
    expected.forEach(
        (text, pedestal) -> {
          Baseline baseline = Baseline.parse(text);
          assertThat(baseline).hasToString(text);
          assertThat(new LevelMeter(baseline, false).measure(samples, 7).pedestal())
              .isCloseTo(pedestal, within(1e-12));
        });
  }
}
