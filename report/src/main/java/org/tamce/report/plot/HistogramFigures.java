package org.tamce.report.plot;

import java.awt.Color;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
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
    VisibleRange span = VisibleRange.of(runs, 0);
    List<List<Point>> heights = runs.stream().map(run -> heights(run, span, overlay)).toList();
    List<Point> all = heights.stream().flatMap(List::stream).toList();
    Scale counts =
        countScale(
            overlay ? "Fraction of events" : countLabel(runs),
            heights,
            overlay ? 0.3 + 0.1 * runs.size() : 0.3);
    Panel panel = new Panel(span.scale(), counts, !overlay);
    StringBuilder caption = new StringBuilder(runs.get(0).heading().title() + ".");
    for (int run = 0; run < runs.size(); run++) {
      steps(panel, span, heights.get(run), run);
      panel.points(
          heights.get(run).stream().filter(point -> point.error() > 0).toList(), run, overlay);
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
        all.stream().max(Comparator.comparingDouble(Point::y)).map(Point::x).orElse(0.0);
    panel.showNotes(tallest > (span.scale().from() + span.scale().to()) / 2);
    Figure figure = new Figure(runs.get(0).heading().name(), caption.toString());
    return overlay
        ? figure.with(panel, HEIGHT - 70).with(ratios(span, heights), RATIO_HEIGHT)
        : figure.with(panel, HEIGHT);
  }

  /** Draws counts of the same events, which no test of independent samples applies to. */
  static Figure together(String name, String of, List<Histogram> histograms, List<String> labels) {
    VisibleRange span = VisibleRange.of(histograms, 0);
    List<List<Point>> heights = histograms.stream().map(one -> heights(one, span, false)).toList();
    Panel panel =
        new Panel(
            span.scale(),
            countScale(countLabel(histograms), heights, 0.15 + 0.08 * labels.size()),
            true);
    for (int i = 0; i < labels.size(); i++) {
      steps(panel, span, heights.get(i), i);
      panel.points(heights.get(i).stream().filter(point -> point.error() > 0).toList(), i, false);
      panel.note(oneLine(labels.get(i), histograms.get(i)), PlotStyle.colour(i));
    }
    return new Figure(name, span.label() + ", " + of + ".").with(panel.showNotes(true), HEIGHT);
  }

  private static String countLabel(List<Histogram> histograms) {
    return histograms.stream().anyMatch(Histogram::isWeighted) ? "Weighted events" : "Events";
  }

  /**
   * Returns a scale from zero, or from under the lowest negative bin, with room above for notes.
   */
  private static Scale countScale(String label, List<List<Point>> heights, double room) {
    List<Point> all = heights.stream().flatMap(List::stream).toList();
    double bottom =
        all.stream()
            .filter(point -> point.y() < 0)
            .mapToDouble(point -> 1.1 * (point.y() - point.error()))
            .min()
            .orElse(0);
    double top = Math.max(0, ends(heights).max().orElse(0));
    double span = top > bottom ? top - bottom : 1;
    return new Scale(label, bottom, bottom + span * (1 + room));
  }

  private static List<Point> heights(Histogram histogram, VisibleRange span, boolean normalised) {
    double total = normalised && histogram.allWeight() != 0 ? histogram.allWeight() : 1;
    List<Point> points = new ArrayList<>();
    IntStream.range(span.first(), span.end())
        .forEach(bin -> points.add(new Point(span.centre(bin), 0, 0)));
    for (Histogram.Bin bin : histogram.binsInRange()) {
      Moments moments = bin.moments();
      points.set(
          bin.x() - span.first(),
          new Point(
              span.centre(bin.x()), moments.weight() / total, moments.error() / Math.abs(total)));
    }
    return points;
  }

  private static void steps(Panel panel, VisibleRange span, List<Point> heights, int run) {
    double[] x = new double[2 * heights.size()];
    double[] y = new double[x.length];
    Arrays.setAll(x, k -> span.edge(span.first() + (k + 1) / 2));
    Arrays.setAll(y, k -> heights.get(k / 2).y());
    panel.line(x, y, PlotStyle.colour(run), PlotStyle.line(run));
  }

  private static Panel ratios(VisibleRange span, List<List<Point>> heights) {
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
            span.scale(),
            new Scale("Ratio to A", 0, Math.max(2.2, Math.min(5.5, 1.15 * largest)), 3),
            true);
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
    List<List<Point>> points = runs.stream().map(run -> means(run, span)).toList();
    boolean bias = heading.name().startsWith(Columns.BIAS);
    DoubleStream values =
        DoubleStream.concat(ends(points), bias ? DoubleStream.of(0) : DoubleStream.empty());
    Panel panel = new Panel(span.scale(), Scale.around(heading.yLabel(), values, 0.1, 0.4), true);
    for (int run = 0; run < runs.size(); run++) {
      panel.points(points.get(run), run, true);
      panel.note(
          runs.size() > 1 ? oneLine(labels.get(run), runs.get(run)) : statistics(runs.get(run)),
          runs.size() > 1 ? PlotStyle.colour(run) : Color.BLACK);
    }
    return new Figure(heading.name(), heading.title() + ", with standard errors.")
        .with((bias ? panel.guide(0) : panel).showNotes(true), HEIGHT);
  }

  private static List<Point> means(Histogram profile, VisibleRange span) {
    List<Point> points = new ArrayList<>();
    for (Histogram.Bin bin : profile.binsInRange()) {
      Moments moments = bin.moments();
      // With negative weights, the mean of x can lie outside its bin.
      double x =
          Math.max(
              profile.x().edge(bin.x()), Math.min(profile.x().edge(bin.x() + 1), moments.meanX()));
      if (moments.weight() != 0) {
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
    VisibleRange x = VisibleRange.of(List.of(histogram), 0);
    VisibleRange y = VisibleRange.of(List.of(histogram), 1);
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
      panel.line(new double[] {0, 1}, new double[] {0, 1}, PlotStyle.GUIDE, PlotStyle.DOTTED);
    }
    panel.colourBar(colours.scale(), PlotStyle::shade);
    panel.note((label.isEmpty() ? "" : label + "\n") + statistics(histogram), Color.BLACK);
    int corner =
        Collections.min(
            List.of(0, 1, 2, 3), Comparator.comparingLong(each -> binsInCorner(histogram, each)));
    panel.showNotes(corner % 2 == 0, corner < 2);
    String caption = histogram.heading().title() + (label.isEmpty() ? "." : ", " + label + ".");
    return new Figure(histogram.heading().name() + suffix, caption).with(panel, HEIGHT);
  }

  /** Counts the filled bins that a box would hide; corners go left to right, top row first. */
  private static long binsInCorner(Histogram histogram, int corner) {
    return histogram.binsInRange().stream()
        .filter(bin -> Math.abs((bin.x() + 0.5) / histogram.x().bins() - corner % 2) < 0.35)
        .filter(
            bin -> Math.abs((bin.y() + 0.5) / histogram.y().bins() - (corner < 2 ? 1 : 0)) < 0.27)
        .count();
  }
}
