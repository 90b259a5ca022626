package org.tamce.report.plot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tamce.histograms.Axis;
import org.tamce.histograms.Histogram;
import org.tamce.histograms.result.Binning;
import org.tamce.histograms.result.Columns;
import org.tamce.report.plot.Panel.Point;

/** Some histograms with one axis, in the bins in which they are drawn. */
final class DrawnCounts {
  private static final int[] BINS_JOINED = {1, 2, 4, 5, 10, 20, 25, 50, 100, 200};
  private static final int MOST_BINS_DRAWN = 120;
  private static final int FEWEST_BINS_IN_BULK = 6;

  /** A bin that is this many times lower than the highest cannot be seen on a linear scale. */
  private static final double MOST_ON_A_LINEAR_SCALE = 1000;

  private final List<Histogram> histograms;
  private final VisibleRange range;
  private final int joined;
  private final boolean normalised;
  private final List<List<Point>> heights;

  private DrawnCounts(
      List<Histogram> histograms, VisibleRange shown, int joined, boolean normalised) {
    this.histograms = histograms;
    this.joined = joined;
    this.normalised = normalised;
    range =
        shown.between(
            shown.first() / joined * joined, (shown.end() + joined - 1) / joined * joined);
    heights = histograms.stream().map(this::heights).toList();
  }

  /**
   * Takes histograms whole. The usual bins are fine enough for any run, and are joined for one with
   * few events; bins that the user has chosen stay as they are.
   *
   * @param normalised whether each is scaled to unit area
   */
  static DrawnCounts of(List<Histogram> histograms, boolean normalised) {
    VisibleRange range = VisibleRange.of(histograms, 0);
    Axis axis = range.axis();
    Binning usual = Binning.parse("", "");
    return Stream.of(Columns.G, Columns.BIAS, Columns.PEAK).map(usual::axis).anyMatch(axis::equals)
        ? within(histograms, range, normalised)
        : new DrawnCounts(histograms, range, 1, normalised);
  }

  /** Takes a part of them, in bins that suit the number of their entries. */
  static DrawnCounts within(List<Histogram> histograms, VisibleRange range, boolean normalised) {
    double suitable =
        histograms.stream()
            .filter(histogram -> histogram.total().entries() > 0)
            .mapToDouble(
                histogram ->
                    BinSpan.bulk(histogram).size()
                        / Math.max(
                            FEWEST_BINS_IN_BULK, Math.sqrt((double) histogram.total().entries())))
            .min()
            .orElse(1);
    int forEntries = IntStream.of(BINS_JOINED).filter(count -> count <= suitable).max().orElse(1);
    int forWidth =
        IntStream.of(BINS_JOINED)
            .filter(count -> range.end() - range.first() <= count * MOST_BINS_DRAWN)
            .min()
            .orElse(1);
    return new DrawnCounts(histograms, range, Math.max(forEntries, forWidth), normalised);
  }

  private Stream<Histogram.Bin> shown(Histogram histogram) {
    return histogram.binsInRange().stream()
        .filter(bin -> bin.x() >= range.first() && bin.x() < range.end());
  }

  /** Returns the entries of one histogram that are drawn. */
  long entries(int index) {
    return shown(histograms.get(index)).mapToLong(bin -> bin.moments().entries()).sum();
  }

  private double edge(int drawnBin) {
    return range.edge(range.first() + drawnBin * joined);
  }

  private List<Point> heights(Histogram histogram) {
    double total = normalised && histogram.allWeight() != 0 ? histogram.allWeight() : 1;
    double[] weights = new double[(range.end() - range.first()) / joined];
    double[] squares = new double[weights.length];
    shown(histogram)
        .forEach(
            bin -> {
              weights[(bin.x() - range.first()) / joined] += bin.moments().weight();
              squares[(bin.x() - range.first()) / joined] += bin.moments().squaredWeight();
            });
    List<Point> points = new ArrayList<>();
    for (int i = 0; i < weights.length; i++) {
      double error = Math.sqrt(squares[i]) / Math.abs(total);
      points.add(new Point((edge(i) + edge(i + 1)) / 2, weights[i] / total, error));
    }
    return points;
  }

  /** Returns the height of each bin of each histogram. */
  List<List<Point>> heights() {
    return heights;
  }

  /** Returns x, with a margin so that the frame does not hide a bin at either end. */
  Scale x() {
    Scale bins = range.scale();
    double margin = 0.015 * (bins.to() - bins.from());
    return new Scale(bins.label(), bins.from() - margin, bins.to() + margin);
  }

  private String label() {
    boolean weighted = histograms.stream().anyMatch(Histogram::isWeighted);
    return (normalised ? "Fraction of events" : weighted ? "Weighted events" : "Events")
        + (range.axis().isUniform() ? " / " + Digits.significant(edge(1) - edge(0), 3) : "");
  }

  /**
   * Draws the outlines, with their error bars.
   *
   * @param room the part of the tallest bin's height that stays free above it
   */
  Panel panel(double room, boolean lowest) {
    DoubleSummaryStatistics filled =
        heights.stream()
            .flatMap(List::stream)
            .mapToDouble(Point::y)
            .filter(y -> y != 0)
            .summaryStatistics();
    boolean logarithmic =
        filled.getMin() > 0 && filled.getMax() > MOST_ON_A_LINEAR_SCALE * filled.getMin();
    Scale y = logarithmic ? logarithmicScale(filled, room) : linearScale(room);
    Panel panel = new Panel(x(), y, lowest);
    if (logarithmic) {
      panel.logarithmicY(y);
    }
    double floor = logarithmic ? y.from() : 0;
    for (int run = 0; run < heights.size(); run++) {
      List<Point> bins = heights.get(run);
      double[] xs = new double[2 * bins.size() + 2];
      double[] ys = new double[xs.length];
      Arrays.setAll(xs, k -> edge(k / 2));
      Arrays.setAll(ys, k -> k == 0 || k == ys.length - 1 ? 0 : bins.get((k - 1) / 2).y());
      Arrays.setAll(ys, k -> ys[k] == 0 ? floor : ys[k]);
      panel.line(xs, ys, PlotStyle.colour(run), PlotStyle.line(run));
      panel.points(bins.stream().filter(point -> point.error() > 0).toList(), run, normalised);
    }
    return panel;
  }

  /** Starts at zero, or under the lowest negative bin. */
  private Scale linearScale(double room) {
    double bottom =
        heights.stream()
            .flatMap(List::stream)
            .filter(point -> point.y() < 0)
            .mapToDouble(point -> 1.1 * (point.y() - point.error()))
            .min()
            .orElse(0);
    double top = Math.max(0, HistogramFigures.ends(heights).max().orElse(0));
    double span = top > bottom ? top - bottom : 1;
    return new Scale(label(), bottom, bottom + span * (1 + room), span < 5 ? 4 : 7);
  }

  private Scale logarithmicScale(DoubleSummaryStatistics filled, double room) {
    double bottom = Math.max(filled.getMin() / 2, 1e-9 * filled.getMax());
    return new Scale(label(), bottom, bottom * Math.pow(filled.getMax() / bottom, 1 + room));
  }
}
