package org.tamce.report.plot;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.tamce.histograms.Axis;
import org.tamce.histograms.Histogram;
import org.tamce.histograms.model.Headings;
import org.tamce.histograms.model.HistogramFiller;

class WeightedComparisonTest {
  private final Random random = new Random(1);

  /** The events are uniform in x, so that only their weights can make a difference. */
  private Histogram sample(double scale, double slope) {
    HistogramFiller filler =
        new HistogramFiller(
            Histogram.Kind.ONE_DIMENSION, Headings.of("x", "x"), Axis.uniform(20, 0, 1));
    for (int event = 0; event < 2000; event++) {
      double x = random.nextDouble();
      filler.fill(x, 0, scale * (1 + slope * x + random.nextGaussian()));
    }
    return filler.histogram();
  }

  private double probability(double slope) {
    return ChiSquaredComparison.of(sample(1, 0), sample(1e-9, slope)).orElseThrow().probability();
  }

  @Test
  void equalShapesFailAsOftenAsTheLevelSays() {
    assertThat(IntStream.range(0, 400).filter(trial -> probability(0) < 0.1).count())
        .isBetween(22L, 58L);
  }

  @Test
  void weightsThatChangeTheShapeAreFound() {
    assertThat(probability(10)).isLessThan(1e-6);
  }
}
