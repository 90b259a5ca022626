package org.tamce.report.plot;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jfree.chart.LegendItem;
import org.tamce.histograms.result.Columns;
import org.tamce.job.Efficiency;
import org.tamce.job.Separation;
import org.tamce.job.Separation.RocPoint;
import org.tamce.job.WorkingPoint;
import org.tamce.job.WorkingPoint.EfficiencyBin;
import org.tamce.job.signal.SignalText;
import org.tamce.report.plot.Panel.Point;

/** Draws ROC curves, and efficiencies against a column. */
final class SeparationFigures {
  private static final String SIGNAL = "Signal efficiency";
  private static final String BACKGROUND = "Background efficiency";
  private static final double MARGIN = 0.03;
  private static final int CHANCE_POINTS = 60;

  /** The separation of a run, a method or a group. The label is empty if there is only one. */
  record Labelled(String label, Separation found) {}

  private SeparationFigures() {}

  /** Returns the whole curves, and their tight ends if there are events enough for a cut there. */
  static List<Figure> rocCurves(String suffix, List<Labelled> curves) {
    Figure whole =
        new Figure(
                "roc" + suffix,
                "The ROC curve: the fractions of the background and of the signal that pass as a"
                    + " cut on G is loosened. Higher is better. Its area, the AUC, is 1 for a"
                    + " perfect cut, and 0.5 on the dotted line, where G tells nothing.")
            .with(
                roc(curves, new Scale(BACKGROUND, -MARGIN, 1 + MARGIN), 0, x -> x),
                HistogramFigures.HEIGHT);
    double tightest =
        curves.stream()
            .flatMap(curve -> curve.found().workingPoints().stream())
            .mapToDouble(WorkingPoint::target)
            .min()
            .orElse(1);
    if (tightest == 1) {
      return List.of(whole);
    }
    double lowest = tightest / 4;
    Scale x = new Scale("log10(" + BACKGROUND + ")", Math.log10(lowest), MARGIN);
    return List.of(
        whole,
        new Figure(
                "roc_log" + suffix,
                "The ROC curve for tight cuts. Markers are the working points of the summary, with"
                    + " their 68% intervals. To the left of them, the curve rests on few"
                    + " background events.")
            .with(roc(curves, x, lowest, Math::log10), HistogramFigures.HEIGHT));
  }

  private static Panel roc(
      List<Labelled> curves, Scale x, double lowest, DoubleUnaryOperator position) {
    DoubleStream heights =
        curves.stream()
            .flatMap(curve -> curve.found().roc().stream())
            .mapToDouble(RocPoint::signal);
    Panel panel = new Panel(x, fractions(heights), true);
    double[] chance =
        IntStream.rangeClosed(0, CHANCE_POINTS)
            .mapToDouble(i -> lowest + (1 - lowest) * Math.pow(i / (double) CHANCE_POINTS, 3))
            .toArray();
    panel.line(
        DoubleStream.of(chance).map(position).toArray(), chance, PlotStyle.GUIDE, PlotStyle.DOTTED);
    for (int style = 0; style < curves.size(); style++) {
      Labelled curve = curves.get(style);
      List<RocPoint> points = lowest > 0 ? from(lowest, curve.found().roc()) : curve.found().roc();
      panel.line(
          points.stream().mapToDouble(RocPoint::background).map(position).toArray(),
          points.stream().mapToDouble(RocPoint::signal).toArray(),
          PlotStyle.colour(style),
          PlotStyle.line(style));
      for (WorkingPoint point : curve.found().workingPoints()) {
        Efficiency kept = point.background();
        if (kept.value() >= lowest) {
          DoubleUnaryOperator place = value -> position.applyAsDouble(Math.max(lowest, value));
          cross(
              panel,
              style,
              DoubleStream.of(kept.low(), kept.value(), kept.high()).map(place).toArray(),
              point.signal());
        }
      }
      panel.key(
          (curve.label().isEmpty() ? "" : curve.label() + ": ")
              + "AUC "
              + SignalText.area(curve.found()).replace("+/-", "±"),
          PlotStyle.colour(style),
          PlotStyle.line(style));
    }
    return panel;
  }

  /**
   * Returns the curve from some background on. A long step, as ties make, is straight only on a
   * linear axis, and so gets more points.
   */
  private static List<RocPoint> from(double lowest, List<RocPoint> curve) {
    List<RocPoint> points = new ArrayList<>();
    for (int i = 1; i < curve.size(); i++) {
      RocPoint start = curve.get(i - 1);
      RocPoint end = curve.get(i);
      double slope = (end.signal() - start.signal()) / (end.background() - start.background());
      for (double x = Math.max(lowest, 1.2 * start.background()); x < end.background(); x *= 1.2) {
        points.add(new RocPoint(x, start.signal() + slope * (x - start.background())));
      }
      if (end.background() >= lowest) {
        points.add(end);
      }
    }
    return points;
  }

  /** From 0 to 1, or as far beyond as negative weights go. */
  private static Scale fractions(DoubleStream values) {
    return Scale.around(SIGNAL, DoubleStream.concat(values, DoubleStream.of(0, 1)), MARGIN, MARGIN);
  }

  /** Draws a marker with a bar each way. The three values of x are its ends and its middle. */
  private static void cross(Panel panel, int style, double[] x, Efficiency y) {
    panel.line(
        new double[] {x[0], x[2], Double.NaN, x[1], x[1]},
        new double[] {y.value(), y.value(), Double.NaN, y.low(), y.high()},
        PlotStyle.colour(style),
        PlotStyle.THIN);
    panel.points(List.of(new Point(x[1], y.value(), 0)), style, true);
  }

  /** Returns a figure for each column of {@code --versus}, with all the working points. */
  static List<Figure> efficiencies(String suffix, Separation found) {
    List<WorkingPoint> points = found.workingPoints();
    return IntStream.range(0, points.isEmpty() ? 0 : points.get(0).versus().size())
        .filter(index -> !points.get(0).versus().get(index).bins().isEmpty())
        .mapToObj(index -> efficiency(suffix, points, index))
        .toList();
  }

  private static Figure efficiency(String suffix, List<WorkingPoint> points, int index) {
    WorkingPoint.EfficiencyCurve first = points.get(0).versus().get(index);
    EfficiencyBin low = first.bins().get(0);
    EfficiencyBin high = first.bins().get(first.bins().size() - 1);
    boolean widening = high.to() - high.from() > 2 * (low.to() - low.from());
    boolean logarithmic = widening && low.from() > 0 && high.to() > 30 * low.from();
    DoubleUnaryOperator position = logarithmic ? Math::log10 : x -> x;
    String label = Columns.label(first.column());
    Panel panel =
        new Panel(
            Scale.around(
                logarithmic ? "log10(" + label + ")" : label,
                DoubleStream.of(low.from(), high.to()).map(position),
                MARGIN,
                MARGIN),
            fractions(
                points.stream()
                    .flatMap(point -> point.versus().get(index).bins().stream())
                    .map(EfficiencyBin::efficiency)
                    .flatMapToDouble(one -> DoubleStream.of(one.low(), one.high()))),
            true);
    for (int style = 0; style < points.size(); style++) {
      WorkingPoint point = points.get(style);
      // The markers stand side by side in a bin, so that their bars do not hide one another.
      double along = (style + 2.0) / (points.size() + 3);
      for (EfficiencyBin bin : point.versus().get(index).bins()) {
        double from = position.applyAsDouble(bin.from());
        double to = position.applyAsDouble(bin.to());
        cross(panel, style, new double[] {from, from + along * (to - from), to}, bin.efficiency());
      }
      panel.key(
          new LegendItem(
              SignalText.cut(Columns.G, point).replace(">=", "≥")
                  + " ("
                  + SignalText.target(point.target())
                  + ")",
              null,
              null,
              null,
              PlotStyle.marker(style),
              PlotStyle.colour(style)));
    }
    return new Figure(
            "efficiency_vs_" + first.column() + suffix,
            "The fraction of the signal that passes each cut on G, in bins of "
                + first.column()
                + ", with 68% binomial intervals. The legend gives the background that a cut"
                + " allows in the whole sample. A long bar means few events.")
        .with(panel, HistogramFigures.HEIGHT);
  }
}
