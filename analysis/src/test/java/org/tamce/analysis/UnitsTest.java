package org.tamce.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** No result depends on the units of a channel, down to subnormal numbers. */
class UnitsTest {
  private static final double[] UNITS = {1e-316, 1e-309, 1e-300, 1e-9, 1e290};

  private static double[][] pulses(double... delays) {
    Random random = new Random(5);
    double[][] rows = Waveforms.addPulse(Waveforms.noise(random, 3, 400), 6, 200, delays);
    return Waveforms.withSharedGaps(random, Waveforms.map(rows, z -> z + 30));
  }

  private static double[][] inUnits(double[][] rows, double unit) {
    return Waveforms.map(rows, z -> z * unit);
  }

  @ParameterizedTest
  @EnumSource(Method.class)
  void ofAnEvent(Method method) {
    Settings settings = Settings.defaults().withMethod(method);
    for (double unit : UNITS) {
      Event event = Event.of(inUnits(pulses(), unit));
      assertThat(new Analyzer(settings).analyze(event).g())
          .isCloseTo(new Analyzer(settings).analyze(Event.of(pulses())).g(), within(1e-6));
      assertThat(new Analyzer(settings.withBaseline(Baseline.fixed(30 * unit))).analyze(event).g())
          .isCloseTo(
              new Analyzer(settings.withBaseline(Baseline.fixed(30)))
                  .analyze(Event.of(pulses()))
                  .g(),
              within(1e-6));
      assertThat(event.samples(1)).startsWith(inUnits(pulses(), unit)[1]);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"live", "dead", "flat"})
  void ofAStream(String inSpecimen) {
    double[][] rows = pulses();
    double[][] earlier = pulses();
    earlier[1] =
        Waveforms.map(
            earlier,
            z ->
                switch (inSpecimen) {
                  case "dead" -> Double.NaN;
                  case "flat" -> 30;
                  default -> z;
                })[1];
    for (double unit : UNITS) {
      CoherenceStream plain = new CoherenceStream(Settings.defaults(), Event.of(earlier));
      CoherenceStream scaled =
          new CoherenceStream(Settings.defaults(), Event.of(inUnits(earlier, unit)));
      double[][] scaledRows = inUnits(rows, unit);
      for (int n = 0; n < rows[0].length; n++) {
        plain.push(Waveforms.column(rows, n));
        if (scaled.push(Waveforms.column(scaledRows, n))) {
          assertThat(scaled.g()).isCloseTo(plain.g(), within(1e-6));
        }
      }
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-316, 1e-309, 1e-9, 1e290})
  void ofACalibration(double unit) {
    assertThat(delay(inUnits(pulses(0, 3, -2), unit)))
        .isCloseTo(delay(pulses(0, 3, -2)), within(1e-4));
  }

  private static double delay(double[][] rows) {
    Calibrator calibrator = new Calibrator(0, 10, Settings.defaults().baseline());
    calibrator.add(Event.of(rows));
    return calibrator.finish(Set.of()).channels().get(1).delay();
  }
}
