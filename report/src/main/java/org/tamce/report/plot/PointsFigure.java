package org.tamce.report.plot;

import java.awt.Color;
import java.util.List;
import org.jfree.chart.LegendItem;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.axis.SymbolAxis;
import org.jfree.chart.title.LegendTitle;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.tamce.histograms.model.DataPoints.Measurement;
import org.tamce.report.plot.Panel.Point;

/** Draws points with error bars, against a number or over named categories. */
public final class PointsFigure {
  private static final int MOST_MARKERS = 30;

  private PointsFigure() {}

  /**
   * Some points, each as its x and its y.
   *
   * @param style which colour and marker it has
   * @param published whether these are someone else's figures, which are drawn hollow
   */
  public record Curve(String label, int style, boolean published, List<List<Measurement>> points) {}

  /** Draws curves. With categories, x is the index of one. */
  public static Figure of(
      String name, String xLabel, String yLabel, List<String> categories, List<Curve> curves) {
    int styles = curves.stream().mapToInt(Curve::style).max().orElse(0) + 1;
    List<List<Point>> points =
        curves.stream().map(curve -> points(curve, categories.isEmpty() ? 0 : styles)).toList();
    Scale x =
        categories.isEmpty()
            ? Scale.around(
                xLabel, points.stream().flatMap(List::stream).mapToDouble(Point::x), 0.06, 0.06)
            : new Scale(xLabel, -0.5, categories.size() - 0.5);
    Panel panel =
        new Panel(x, Scale.around(yLabel, HistogramFigures.ends(points), 0.08, 0.08), true);
    if (!categories.isEmpty()) {
      SymbolAxis names =
          Panel.named(xLabel, categories.size() > 5 ? shortened(categories) : categories, x);
      names.setTickLabelFont(PlotStyle.NOTE.deriveFont(categories.size() > 5 ? 10f : 12f));
      panel.replaceX(names);
    }
    LegendItemCollection legend = new LegendItemCollection();
    for (int i = 0; i < curves.size(); i++) {
      Curve curve = curves.get(i);
      List<Point> own = points.get(i);
      if (curve.published()) {
        panel.hollowPoints(own, curve.style());
        continue;
      }
      if (categories.isEmpty()) {
        panel.line(
            own.stream().mapToDouble(Point::x).toArray(),
                own.stream().mapToDouble(Point::y).toArray(),
            PlotStyle.colour(curve.style()), PlotStyle.line(curve.style()));
      }
      panel.points(own, curve.style(), !categories.isEmpty() || own.size() <= MOST_MARKERS);
      legend.add(
          new LegendItem(
              curve.label(),
              null,
              null,
              null,
              PlotStyle.marker(curve.style()),
              PlotStyle.colour(curve.style())));
    }
    if (curves.stream().anyMatch(Curve::published)) {
      legend.add(
          new LegendItem(
              "open markers: published",
              null,
              null,
              null,
              PlotStyle.hollowMarker(0),
              Color.WHITE,
              PlotStyle.THIN,
              Color.BLACK));
    }
    LegendTitle title = new LegendTitle(() -> legend);
    title.setPosition(RectangleEdge.TOP);
    title.setItemFont(PlotStyle.NOTE);
    title.setMargin(6, 60, 0, 10);
    title.setItemLabelPadding(new RectangleInsets(1, 2, 1, 10));
    panel.subtitle(title);
    return new Figure(name, yLabel + " against " + xLabel).with(panel, HistogramFigures.HEIGHT);
  }

  /** Cuts a long first word short, where many names must stand side by side. */
  private static List<String> shortened(List<String> names) {
    return names.stream().map(name -> name.replaceFirst("^(\\w{5})\\w{5,}-", "$1.-")).toList();
  }

  /** Over a category the curves stand side by side, with a published point just right of ours. */
  private static List<Point> points(Curve curve, int sideBySide) {
    double shift =
        sideBySide == 0
            ? 0
            : 0.8 * ((curve.style() + (curve.published() ? 0.68 : 0.4)) / sideBySide - 0.5);
    return curve.points().stream()
        .map(p -> new Point(p.get(0).value() + shift, p.get(1).value(), p.get(1).errorPlus()))
        .toList();
  }
}
