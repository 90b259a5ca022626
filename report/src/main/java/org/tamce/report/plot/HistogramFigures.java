package org.tamce.report.plot;

import java.awt.Color;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.LongPredicate;
import java.util.stream.DoubleStream;
import org.tamce.common.Text;
import org.tamce.histograms.Heading;
import org.tamce.histograms.Histogram;
import org.tamce.histograms.Moments;
import org.tamce.histograms.result.Columns;
import org.tamce.report.plot.Panel.Point;

/** Draws histograms: one run's, or the same one of several runs together. */
final class HistogramFigures {
  static final int HEIGHT = 430;

  private static final int RATIO_HEIGHT = 160;

  private HistogramFigures() {}

  /**
   * Draws counts. Several runs are scaled to unit area, over a panel of their ratios to the first.
   */
  static Figure distribution(List<Histogram> runs, List<String> labels) {
    boolean overlay = runs.size() > 1;
    DrawnCounts counts = DrawnCounts.of(runs, overlay);
    Panel panel = counts.panel(overlay ? 0.3 + 0.1 * runs.size() : 0.3, !overlay);
    StringBuilder caption = new StringBuilder(Captions.of(runs.get(0).heading()));
    if (overlay) {
      caption.append(" Each result has unit area, and the lower panel has the ratios to A.");
    }
    for (int run = 0; run < runs.size(); run++) {
      panel.note(
          overlay ? oneLine(labels.get(run), runs.get(run)) : statistics(runs.get(run)),
          overlay ? PlotStyle.colour(run) : Color.BLACK);
      if (run > 0) {
        String test =
            ChiSquaredComparison.of(runs.get(0), runs.get(run))
                .map(String::valueOf)
                .orElse("too few events to test");
        panel.note("    against " + Figures.letter(0) + ": " + test, PlotStyle.colour(run));
        caption
            .append(" ")
            .append(Figures.letter(run))
            .append(" against A: ")
            .append(test)
            .append(".");
      }
    }
    double tallest =
        counts.heights().stream()
            .flatMap(List::stream)
            .max(Comparator.comparingDouble(Point::y))
            .map(Point::x)
            .orElse(0.0);
    panel.showNotes(tallest > (counts.x().from() + counts.x().to()) / 2);
    Figure figure = new Figure(runs.get(0).heading().name(), caption.toString());
    return overlay
        ? figure.with(panel, HEIGHT - 70).with(ratios(counts.x(), counts.heights()), RATIO_HEIGHT)
        : figure.with(panel, HEIGHT);
  }

  /** Draws counts of the same events, which no test of independent samples applies to. */
  static Figure together(
      String name, String caption, List<Histogram> histograms, List<String> labels) {
    Panel panel = DrawnCounts.of(histograms, false).panel(0.08, true);
    for (int i = 0; i < labels.size(); i++) {
      panel.key(oneLine(labels.get(i), histograms.get(i)), PlotStyle.colour(i), PlotStyle.line(i));
    }
    return new Figure(name, caption).with(panel, HEIGHT);
  }

  private static Panel ratios(Scale x, List<List<Point>> heights) {
    List<List<Point>> ratios = new ArrayList<>();
    for (List<Point> run : heights.subList(1, heights.size())) {
      List<Point> points = new ArrayList<>();
      for (int bin = 0; bin < run.size(); bin++) {
        Point above = run.get(bin);
        Point below = heights.get(0).get(bin);
        if (below.y() > 0 && above.y() > 0) {
          double ratio = above.y() / below.y();
          points.add(
              new Point(
                  above.x(),
                  ratio,
                  ratio * Math.hypot(above.error() / above.y(), below.error() / below.y())));
        }
      }
      ratios.add(points);
    }
    double largest = ratios.stream().flatMap(List::stream).mapToDouble(Point::y).max().orElse(0);
    Panel panel =
        new Panel(
            x, new Scale("Ratio to A", 0, Math.max(2.2, Math.min(5.5, 1.15 * largest)), 3), true);
    for (int run = 0; run < ratios.size(); run++) {
      panel.points(ratios.get(run), run + 1, true);
    }
    return panel.guide(1);
  }

  private static String statistics(Histogram histogram) {
    Moments total = histogram.total();
    long outside = histogram.allEntries() - total.entries();
    String text =
        "Entries  " + histogram.allEntries() + (outside > 0 ? "\nOut of range  " + outside : "");
    if (histogram.isWeighted()) {
      text += Text.format("\nSum of weights  %.4g", histogram.allWeight());
    }
    if (total.weight() == 0) {
      return text;
    }
    return text
        + switch (histogram.kind()) {
          case ONE_DIMENSION ->
              Text.format("\nMean  %.4g\nStd dev  %.3g", total.meanX(), total.rmsX());
          case TWO_DIMENSIONS, PROFILE, PROFILE_MAP ->
              Text.format("\nMean x  %.4g\nMean y  %.4g", total.meanX(), total.meanY());
        };
  }

  private static String oneLine(String label, Histogram histogram) {
    Moments total = histogram.total();
    double mean = histogram.kind() == Histogram.Kind.PROFILE ? total.meanY() : total.meanX();
    return label
        + "  "
        + histogram.allEntries()
        + " entries"
        + (total.weight() == 0 ? "" : Text.format(", mean %.4g", mean));
  }

  /** Draws means with their standard errors. */
  static Figure profile(List<Histogram> runs, List<String> labels) {
    VisibleRange span = VisibleRange.of(runs, 0);
    Heading heading = runs.get(0).heading();
    List<List<Point>> points = runs.stream().map(run -> means(run, span, entries -> true)).toList();
    boolean bias = heading.name().startsWith(Columns.BIAS);
    DoubleStream values =
        DoubleStream.concat(ends(points), bias ? DoubleStream.of(0) : DoubleStream.empty());
    Panel panel = new Panel(span.scale(), Scale.around(heading.yLabel(), values, 0.1, 0.4), true);
    for (int run = 0; run < runs.size(); run++) {
      panel.points(means(runs.get(run), span, entries -> entries > 1), run, true);
      panel.hollowPoints(means(runs.get(run), span, entries -> entries == 1), run);
      panel.note(
          runs.size() > 1 ? oneLine(labels.get(run), runs.get(run)) : statistics(runs.get(run)),
          runs.size() > 1 ? PlotStyle.colour(run) : Color.BLACK);
    }
    return new Figure(heading.name(), Captions.of(heading))
        .with((bias ? panel.guide(0) : panel).showNotes(true), HEIGHT);
  }

  private static List<Point> means(Histogram profile, VisibleRange span, LongPredicate wanted) {
    List<Point> points = new ArrayList<>();
    for (Histogram.Bin bin : profile.binsInRange()) {
      Moments moments = bin.moments();
      // With negative weights, the mean of x can lie outside its bin.
      double x =
          Math.max(
              profile.x().edge(bin.x()), Math.min(profile.x().edge(bin.x() + 1), moments.meanX()));
      if (moments.weight() != 0 && wanted.test(moments.entries())) {
        points.add(new Point(span.position(x), moments.meanY(), moments.errorOfMeanY()));
      }
    }
    return points;
  }

  static DoubleStream ends(List<List<Point>> points) {
    return points.stream()
        .flatMap(List::stream)
        .flatMapToDouble(p -> DoubleStream.of(p.y() - p.error(), p.y() + p.error()));
  }

  /** Draws counts over two axes in colour; empty bins stay white. */
  static Figure map(Histogram histogram, String suffix, String label) {
    // The maps of several runs are compared by eye, so they keep their whole axes.
    boolean alone = label.isEmpty();
    VisibleRange x =
        alone ? VisibleRange.ofMap(histogram, 0) : VisibleRange.of(List.of(histogram), 0);
    VisibleRange y =
        alone ? VisibleRange.ofMap(histogram, 1) : VisibleRange.of(List.of(histogram), 1);
    Panel panel = new Panel(x.scale(), y.scale(), true);
    ColourScale colours = ColourScale.of(histogram);
    for (Histogram.Bin bin : histogram.binsInRange()) {
      panel.box(
          x.edge(bin.x()),
          y.edge(bin.y()),
          x.edge(bin.x() + 1),
          y.edge(bin.y() + 1),
          PlotStyle.shade(colours.fraction(bin.moments().weight())));
    }
    if (histogram.heading().name().equals("G_vs_truth") && !x.logarithmic() && !y.logarithmic()) {
      double from = Math.max(x.scale().from(), y.scale().from());
      double[] ends = {from, Math.max(from, Math.min(x.scale().to(), y.scale().to()))};
      panel.line(ends, ends, PlotStyle.GUIDE, PlotStyle.DOTTED);
    }
    panel.colourBar(colours.scale(), PlotStyle::shade);
    panel.note((label.isEmpty() ? "" : label + "\n") + statistics(histogram), Color.BLACK);
    int corner =
        Collections.min(
            List.of(0, 1, 2, 3),
            Comparator.comparingLong(each -> binsInCorner(histogram, x, y, each)));
    panel.showNotes(corner % 2 == 0, corner < 2);
    String caption =
        Captions.of(histogram.heading()) + (label.isEmpty() ? "" : " This is " + label + ".");
    return new Figure(histogram.heading().name() + suffix, caption).with(panel, HEIGHT);
  }

  /** Counts the filled bins that a box would hide; corners go left to right, top row first. */
  private static long binsInCorner(
      Histogram histogram, VisibleRange x, VisibleRange y, int corner) {
    return histogram.binsInRange().stream()
        .filter(bin -> Math.abs(x.fraction(bin.x()) - corner % 2) < 0.35)
        .filter(bin -> Math.abs(y.fraction(bin.y()) - (corner < 2 ? 1 : 0)) < 0.27)
        .count();
  }
}
