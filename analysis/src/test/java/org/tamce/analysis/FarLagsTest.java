package org.tamce.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tamce.analysis.ChannelTiming.Quality;

/** Searches that reach over three quarters of the record, and the groups that they find. */
class FarLagsTest {
  private final Random random = new Random(4);

  private double[][] noise(int channels, double colour, boolean gaps) {
    double[][] rows = Waveforms.noise(random, channels, 400);
    for (double[] row : rows) {
      for (int n = 1; n < row.length; n++) {
        row[n] += colour * row[n - 1];
      }
    }
    return gaps ? Waveforms.withSharedGaps(random, rows) : rows;
  }

  @Test
  void findsAFarPulse() {
    Calibrator calibrator = new Calibrator(0, 300, Baseline.first(32));
    for (int event = 0; event < 10; event++) {
      calibrator.add(Event.of(Waveforms.addPulse(noise(2, 0, false), 10, 80, 0, 250.4)));
    }
    Calibration found = calibrator.finish();
    assertThat(found.channels().get(1).quality()).isEqualTo(Quality.GOOD);
    assertThat(found.channels().get(1).delay()).isCloseTo(250.4, within(0.3));
    assertThat(found.correlogram(1)[300 + (int) Math.round(found.delays().forChannel(1))])
        .isEqualTo(found.channels().get(1).height());
  }

  @ParameterizedTest
  @CsvSource({"0, false, 2", "0.95, false, 2", "0.95, true, 2", "0, true, 20", "0.99, true, 20"})
  void noiseHasNoPeakAndNoGroup(double colour, boolean gaps, int events) {
    PairCalibrator pairs = new PairCalibrator(300, Baseline.first(32));
    CrossCalibrator halves = new CrossCalibrator(300, Baseline.first(32));
    for (int i = 0; i < events; i++) {
      Event event = Event.of(noise(12, colour, gaps));
      pairs.add(event);
      halves.add(i % 2, event);
    }
    assertThat(pairs.finish(0).channels().subList(1, 12))
        .extracting(ChannelTiming::quality)
        .containsOnly(Quality.NOISE);
    assertThat(halves.finish().sets()).isEmpty();
    assertThat(halves.finish().forFirstHalf()).isEqualTo(Delays.of(new double[12]));
  }

  private CrossCalibrator twoHalves(double[] first, double[] second) {
    CrossCalibrator halves = new CrossCalibrator(300, Baseline.first(32));
    for (int i = 0; i < 40; i++) {
      double[] delays = i % 2 == 0 ? first : second;
      halves.add(i % 2, Event.of(Waveforms.addPulse(noise(2, 0, false), 30, 100, delays)));
    }
    return halves;
  }

  @Test
  void eachHalfGetsTheDelaysOfTheOther() {
    CrossCalibration found = twoHalves(new double[] {0, 90}, new double[] {0, 90.6}).finish();
    assertThat(found.forFirstHalf().forChannel(1)).isCloseTo(90.6, within(0.1));
    assertThat(found.forSecondHalf().forChannel(1)).isCloseTo(90, within(0.1));
  }

  @Test
  void peaksOnWhichTheHalvesDisagreeAreNotTrusted() {
    assertThat(twoHalves(new double[] {0, 90}, new double[] {0, 200}).finish().sets()).isEmpty();
  }

  @Test
  void weakChannelHasADelayButNoGroup() {
    CrossCalibrator halves = new CrossCalibrator(300, Baseline.first(32));
    for (int i = 0; i < 60; i++) {
      double[][] strong = Waveforms.addPulse(noise(2, 0, false), 30, 100, 0, 120);
      double[] weak = Waveforms.addPulse(noise(1, 0, false), 3, 100, 40)[0];
      double[][] other =
          Waveforms.addPulse(noise(2, 0, false), 30, random.nextDouble(60, 340), 0, -7);
      halves.add(
          i % 2, Event.of(strong[0], other[0], weak, strong[1], other[1], noise(1, 0, false)[0]));
    }
    assertThat(halves.groups().sets()).containsExactly(List.of(0, 3), List.of(1, 4));
    assertThat(halves.groups().forFirstHalf().forChannel(2)).isZero();
    assertThat(halves.groups().forFirstHalf().forChannel(4)).isCloseTo(-7, within(0.2));
    assertThat(halves.finish().sets()).containsExactly(List.of(0, 2, 3), List.of(1, 4));
    assertThat(halves.finish().forFirstHalf().forChannel(2)).isCloseTo(40, within(1.0));
  }
}
