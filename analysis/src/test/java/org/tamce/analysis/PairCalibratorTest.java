package org.tamce.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.tamce.analysis.ChannelTiming.Quality;
import org.tamce.analysis.internal.calibration.DelayNetwork;

class PairCalibratorTest {
  private static final double[] DELAYS = {0, 2.3, -4.6, 7.1, -1.4};

  private static PairCalibrator pooled(Consumer<double[][]> damage) {
    Random random = new Random(1);
    PairCalibrator calibrator = new PairCalibrator(20, Baseline.none());
    for (int event = 0; event < 40; event++) {
      double[][] rows = Waveforms.addPulse(Waveforms.noise(random, 5, 200), 12, 100, DELAYS);
      damage.accept(rows);
      calibrator.add(Event.of(rows));
    }
    return calibrator;
  }

  private static void assertDelays(Calibration calibration, int from) {
    for (int channel = from; channel < DELAYS.length; channel++) {
      assertThat(calibration.delays().forChannel(channel))
          .isCloseTo(DELAYS[channel] - DELAYS[calibration.reference()], within(0.1));
    }
  }

  @Test
  void findsDelaysAndPolaritiesAgainstAnyReference() {
    PairCalibrator calibrator = pooled(rows -> Arrays.setAll(rows[1], n -> -rows[1][n]));

    for (Calibration found : List.of(calibrator.finish(3), calibrator.finish(3, Set.of(1)))) {
      assertThat(found.reference()).isEqualTo(3);
      assertDelays(found, 0);
      assertThat(found.channels())
          .map(ChannelTiming::inverted)
          .containsExactly(false, true, false, false, false);
    }
  }

  @Test
  void referenceOfNoiseOrDeadSpoilsNoOtherDelay() {
    Random random = new Random(2);
    Calibration noisy =
        pooled(rows -> Arrays.setAll(rows[0], n -> random.nextGaussian())).finish(0);
    Calibration dead = pooled(rows -> Arrays.fill(rows[0], Double.NaN)).finish(0);

    assertDelays(noisy, 1);
    assertDelays(dead, 1);
    assertThat(noisy.channels())
        .map(ChannelTiming::quality)
        .containsExactly(
            Quality.NOISE, Quality.REFERENCE, Quality.GOOD, Quality.GOOD, Quality.GOOD);
    assertThat(dead.channels().get(0).quality()).isEqualTo(Quality.NO_DATA);
  }

  @Test
  void peakAtTheEdgeGivesTheEdgeAndLongLagsNoMoreWeight() {
    double[] delays = {0, 2, 24, 55};
    PairCalibrator calibrator = new PairCalibrator(30, Baseline.none());
    Random random = new Random(3);
    for (int event = 0; event < 20; event++) {
      calibrator.add(Event.of(Waveforms.addPulse(Waveforms.noise(random, 4, 200), 25, 60, delays)));
    }

    List<ChannelTiming> found = calibrator.finish(0).channels();

    assertThat(found.get(2).significance())
        .isCloseTo(found.get(1).significance(), withinPercentage(30));
    assertThat(found.get(3).quality()).isEqualTo(Quality.EDGE);
    assertThat(found.get(3).delay()).isCloseTo(54, within(0.1));
  }

  private static DelayNetwork.Link link(int from, int to, double delay, double significance) {
    return new DelayNetwork.Link(
        from, to, new ChannelTiming(to, delay, 0.5, significance, Quality.GOOD));
  }

  @Test
  void loopSharesItsMisfitByTheInverseWeights() {
    // The variances are 4 : 1 : 1, and the loop fails to close by 0.6.
    DelayNetwork network =
        new DelayNetwork(3, List.of(link(0, 1, 1, 10), link(1, 2, 1, 20), link(0, 2, 2.6, 20)), 0);

    assertThat(network.timing(1, 1).delay()).isCloseTo(1.4, within(1e-12));
    assertThat(network.timing(2, 2).delay()).isCloseTo(2.5, within(1e-12));
  }

  @Test
  void pairOnAnotherPeakIsLeftOut() {
    List<DelayNetwork.Link> links = new ArrayList<>();
    for (int j = 0; j < 6; j++) {
      for (int i = 0; i < j; i++) {
        links.add(link(i, j, j - i + (i == 1 && j == 4 ? 12 : 0), 30));
      }
    }

    assertThat(new DelayNetwork(6, links, 0).timing(4, 4).delay()).isCloseTo(4, within(1e-12));
  }
}
