package org.tamce.report.plot;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.tamce.histograms.Axis;
import org.tamce.histograms.Histogram;
import org.tamce.histograms.model.Headings;
import org.tamce.histograms.model.HistogramFiller;

class PlotsTest {
  private static Histogram histogram(Axis axis, int... counts) {
    HistogramFiller filler =
        new HistogramFiller(
            Histogram.Kind.ONE_DIMENSION, Headings.of("h", "Title", "E", "Events"), axis);
    for (int bin = 0; bin < counts.length; bin++) {
      for (int n = 0; n < counts[bin]; n++) {
        filler.fill(axis.centre(bin), 0, 1);
      }
    }
    return filler.histogram();
  }

  @Test
  void chiSquaredIsThatOfTheContingencyTable() {
    Axis axis = Axis.uniform(2, 0, 1);
    // Each cell expects 20 and is 10 away, so the sum is 4 * 100 / 20, and p is erfc(sqrt(10)).
    ChiSquaredComparison test =
        ChiSquaredComparison.of(histogram(axis, 30, 10), histogram(axis, 10, 30)).orElseThrow();
    assertThat(test.chiSquared()).isCloseTo(20, within(1e-12));
    assertThat(test.freedom()).isEqualTo(1);
    assertThat(test.probability()).isCloseTo(7.744216e-6, within(1e-11));
    assertThat(ChiSquaredComparison.of(histogram(axis, 3, 1), histogram(axis, 1, 3))).isEmpty();
  }

  @Test
  void longAxisIsCutToTheFilledBins() {
    VisibleRange range =
        VisibleRange.of(List.of(histogram(Axis.uniform(1000, 0, 1000), 0, 1, 1)), 0);
    assertThat(range.scale()).isEqualTo(new Scale("E", 0, 8));
  }

  @Test
  void axisOverDecadesIsLogarithmic() {
    VisibleRange range =
        VisibleRange.of(List.of(histogram(Axis.withEdges(List.of(1.0, 10.0, 100.0)), 1, 1)), 0);
    assertThat(range.scale()).isEqualTo(new Scale("log10(E)", 0, 2));
  }

  /** Fills the usual axis of G, or one with each bin divided. */
  private static Histogram coherence(int parts, DoubleStream values) {
    HistogramFiller filler =
        new HistogramFiller(
            Histogram.Kind.ONE_DIMENSION,
            Headings.of("G", "Title", "G", "Events"),
            Axis.uniform(100 * parts, 0, 1));
    values.forEach(value -> filler.fill(value, 0, 1));
    return filler.histogram();
  }

  private static DoubleStream evenly(int count, double from, double to) {
    return IntStream.range(0, count).mapToDouble(i -> from + (to - from) * (i + 0.5) / count);
  }

  private static Optional<Figure> enlarged(Supplier<DoubleStream> values) {
    return EnlargedView.of(
        new Figure("G", ""),
        "G",
        List.of(coherence(1, values.get())),
        List.of(coherence(100, values.get())),
        List.of("A"),
        false);
  }

  @Test
  void narrowBulkIsEnlargedWithoutItsOutliers() {
    assumeTrue(Figure.drawingProblem().isEmpty(), "there are no fonts");
    Figure view =
        enlarged(() -> DoubleStream.concat(evenly(93, 0.987, 0.993), DoubleStream.of(0.4, 0.42)))
            .orElseThrow();
    assertThat(view.svg()).contains(">93 of 95 entries<", ">0.990<");
    assertThat(enlarged(() -> evenly(95, 0.3, 0.9))).isEmpty();
  }

  @Test
  void joinedBinsKeepEveryEntry() {
    List<Panel.Point> bins =
        DrawnCounts.of(List.of(coherence(1, evenly(36, 0, 1))), false).heights().get(0);
    assertThat(bins).hasSize(10);
    assertThat(bins.stream().mapToDouble(Panel.Point::y).sum()).isEqualTo(36);
  }

  @Test
  void constantBecomesASentenceUnlessOneEventDiffers() {
    assertThat(Constancy.sentence("Q", List.of(coherence(1, evenly(95, 1, 1))), List.of("A")))
        .contains("Q is 1 in all 95 scored events.");
    Histogram nearly =
        coherence(1, DoubleStream.concat(evenly(1_000_000, 1, 1), DoubleStream.of(0.98)));
    assertThat(Constancy.sentence("Q", List.of(nearly), List.of("A"))).isEmpty();
  }

  @Test
  void pageKeepsMarkupAsText() {
    assertThat(new String(new Page("<b>").table(List.of(List.of("a&b", "<i>"))).bytes(), UTF_8))
        .contains("<h1>&lt;b&gt;</h1>", "<th>a&amp;b</th>", "<td>&lt;i&gt;</td>");
  }

  @Test
  void svgHasNoDateAndIsRepeatable() throws IOException {
    assumeTrue(Figure.drawingProblem().isEmpty(), "there are no fonts");
    Figure figure =
        HistogramFigures.distribution(
            List.of(histogram(Axis.uniform(2, 0, 1), 3, 1)), List.of("A"));
    byte[] svg = figure.render(Figure.ImageFormat.SVG);
    assertThat(new String(svg, UTF_8)).contains("<svg").doesNotContain("Date");
    assertThat(figure.render(Figure.ImageFormat.SVG)).isEqualTo(svg);
  }
}
