package org.tamce.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

class ValueEqualityTest {
  private static List<Settings> eachChange() {
    Settings usual = Settings.defaults();
    return List.of(
        usual,
        usual.withRho(0.5),
        usual.withWindow(40),
        usual.withEpsX(0.1),
        usual.withEpsR(1e-6),
        usual.withMethod(Method.KALMAN),
        usual.withStatistic(Statistic.SPECTRAL),
        usual.withKalman(0.5, 1, 2),
        usual.withMultivariateKalman(0.5, 1, 2, 0.1),
        usual.withCoincidence(3, 12),
        usual.withCoincidence(3, 5),
        usual.withBaseline(Baseline.median()),
        usual.withDelays(Delays.of(0, 1)),
        usual.withGate(0, 9),
        usual.withGate(1, 9),
        usual.withMinSupport(0),
        usual.withMinSupport(0.5));
  }

  private static <T> void assertValues(Supplier<List<T>> different) {
    List<T> values = different.get();
    assertThat(values).doesNotHaveDuplicates().isEqualTo(different.get());
    assertThat(values).hasSameHashCodeAs(different.get());
  }

  @Test
  void settingsDifferInEachPartAndSaySo() {
    assertValues(ValueEqualityTest::eachChange);
    assertThat(eachChange().stream().map(Settings::toString)).doesNotHaveDuplicates();
  }

  @Test
  void gettersReturnWhatWasSet() {
    KalmanModel model = new KalmanModel(0.5, 1, 2);
    Settings settings =
        Settings.defaults()
            .withEpsR(1e-6)
            .withKalman(0.5, 1, 2)
            .withMultivariateKalman(0.5, 1, 2, 0.1);
    assertThat(settings.epsR()).isEqualTo(1e-6);
    assertThat(settings.kalman()).isEqualTo(model);
    assertThat(settings.multivariateKalman()).isEqualTo(new MultivariateModel(model, 0.1));
    assertThat(Baseline.first(7).sampleCount()).hasValue(7);
    assertThat(Baseline.first(7).fixedPedestal()).isEmpty();
    assertThat(Baseline.fixed(-3).fixedPedestal()).hasValue(-3);
    assertThat(Baseline.median().sampleCount()).isEmpty();
  }

  @Test
  void resultsOfEqualEventsAreEqual() {
    Random random = new Random(1);
    List<Event> events =
        List.of(
            Event.of(Waveforms.noise(random, 3, 200)), Event.of(Waveforms.noise(random, 3, 200)));
    Analyzer analyzer = new Analyzer(Settings.defaults());
    assertValues(() -> events.stream().map(analyzer::series).toList());
    assertValues(() -> events.stream().map(event -> analyzer.correlations(event, 10)).toList());
    assertValues(() -> events.stream().map(ValueEqualityTest::calibration).toList());
  }

  private static Calibration calibration(Event event) {
    Calibrator calibrator = new Calibrator(0, 8, Baseline.none());
    calibrator.add(event);
    return calibrator.finish();
  }
}
