package org.tamce.jas3.internal;

import hep.aida.IHistogram1D;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.tamce.jas3.internal.Plot.Look;

/** Draws stored histograms over the range that they fill. */
final class HistogramPlots {
  private static final int MARGIN_IN_BINS = 3;
  private static final double ROOM_FOR_EACH_LEGEND_LINE = 0.12;

  private HistogramPlots() {}

  /** Returns a number with three significant digits, for a title. */
  static String rounded(double value) {
    return Double.isFinite(value)
        ? BigDecimal.valueOf(value).round(new MathContext(3)).stripTrailingZeros().toPlainString()
        : Double.toString(value);
  }

  private static int[] filledBins(IHistogram1D histogram) {
    return IntStream.range(0, histogram.axis().bins())
        .filter(bin -> histogram.binEntries(bin) > 0)
        .toArray();
  }

  static boolean isOneBar(IHistogram1D histogram) {
    return filledBins(histogram).length == 1 && histogram.entries() == histogram.allEntries();
  }

  /** Draws a histogram. Its title takes the place of the box of statistics. */
  static Plot single(IHistogram1D histogram, String name) {
    int outside = histogram.allEntries() - histogram.entries();
    String title =
        name
            + ": "
            + histogram.entries()
            + " events"
            + (histogram.entries() > 0 ? ", mean " + rounded(histogram.mean()) : "")
            + (outside > 0 ? "; " + outside + " out of range" : "");
    Plot plot = new Plot(title).add(histogram, Look.BARS, 0);
    DoubleSummaryStatistics range = filledRange(histogram).summaryStatistics();
    return range.getCount() == 0 ? plot : plot.xRange(range.getMin(), range.getMax());
  }

  /** Draws some histograms that are not empty over one another, if there are any. */
  static Optional<Plot> overlay(String title, List<IHistogram1D> histograms) {
    if (histograms.isEmpty()) {
      return Optional.empty();
    }
    DoubleSummaryStatistics range =
        histograms.stream().flatMapToDouble(HistogramPlots::filledRange).summaryStatistics();
    Plot plot = new Plot(title).withLegend().xRange(range.getMin(), range.getMax());
    double highest = 0;
    for (int i = 0; i < histograms.size(); i++) {
      plot.add(histograms.get(i), Look.STEPS, i);
      highest = Math.max(highest, histograms.get(i).maxBinHeight());
    }
    double top = highest * belowLegend(histograms.size());
    return Optional.of(top > 0 ? plot.yRange(0, top) : plot);
  }

  /** Returns the factor on the top of an axis that keeps the data clear of a legend. */
  static double belowLegend(int lines) {
    return 1.1 + ROOM_FOR_EACH_LEGEND_LINE * lines;
  }

  private static DoubleStream filledRange(IHistogram1D histogram) {
    int[] bins = filledBins(histogram);
    if (bins.length == 0) {
      return DoubleStream.empty();
    }
    int first = Math.max(0, bins[0] - MARGIN_IN_BINS);
    int last = Math.min(histogram.axis().bins() - 1, bins[bins.length - 1] + MARGIN_IN_BINS);
    return DoubleStream.of(
        histogram.axis().binLowerEdge(first), histogram.axis().binUpperEdge(last));
  }
}
