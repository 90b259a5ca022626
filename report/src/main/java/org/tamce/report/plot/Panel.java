package org.tamce.report.plot;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Stroke;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.LegendItem;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.annotations.XYBoxAnnotation;
import org.jfree.chart.annotations.XYLineAnnotation;
import org.jfree.chart.annotations.XYTextAnnotation;
import org.jfree.chart.annotations.XYTitleAnnotation;
import org.jfree.chart.axis.AxisLocation;
import org.jfree.chart.axis.AxisSpace;
import org.jfree.chart.axis.LogarithmicAxis;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTickUnit;
import org.jfree.chart.axis.SymbolAxis;
import org.jfree.chart.block.BlockBorder;
import org.jfree.chart.block.BlockContainer;
import org.jfree.chart.block.ColumnArrangement;
import org.jfree.chart.plot.DatasetRenderingOrder;
import org.jfree.chart.plot.ValueMarker;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.LookupPaintScale;
import org.jfree.chart.renderer.xy.XYErrorRenderer;
import org.jfree.chart.renderer.xy.XYItemRenderer;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.title.CompositeTitle;
import org.jfree.chart.title.LegendTitle;
import org.jfree.chart.title.PaintScaleLegend;
import org.jfree.chart.title.TextTitle;
import org.jfree.chart.title.Title;
import org.jfree.chart.ui.HorizontalAlignment;
import org.jfree.chart.ui.Layer;
import org.jfree.chart.ui.RectangleAnchor;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.ui.TextAnchor;
import org.jfree.data.Range;
import org.jfree.data.xy.DefaultXYDataset;
import org.jfree.data.xy.XYDataset;
import org.jfree.data.xy.YIntervalSeries;
import org.jfree.data.xy.YIntervalSeriesCollection;

/** One box with axes, in the field's manner: white ground, and inward ticks on all four sides. */
final class Panel {
  private static final double LEFT = 74;
  private static final double RIGHT = 22;
  private static final double LABELLED_BOTTOM = 48;
  private static final int SHADES = 64;
  private static final int MOST_NAMED = 16;

  private final XYPlot plot = new XYPlot();
  private final JFreeChart chart = new JFreeChart(null, null, plot, false);
  private final XYLineAndShapeRenderer background = new XYLineAndShapeRenderer();
  private final BlockContainer notes = new BlockContainer(new ColumnArrangement());
  private final AxisSpace sides = new AxisSpace();
  private final LegendItemCollection keys = new LegendItemCollection();
  private int layers;

  /** A value with its error. */
  record Point(double x, double y, double error) {}

  /** Makes an empty panel. One that stands on another leaves the labels of x to that one. */
  Panel(Scale x, Scale y, boolean lowest) {
    plot.setDomainAxis(0, x.axis(lowest));
    plot.setDomainAxis(1, x.axis(false));
    plot.setRangeAxis(0, y.axis(true));
    plot.setRangeAxis(1, y.axis(false));
    plot.setBackgroundPaint(null);
    plot.setOutlinePaint(Color.BLACK);
    plot.setOutlineStroke(PlotStyle.THIN);
    plot.setDomainGridlinesVisible(false);
    plot.setRangeGridlinesVisible(false);
    plot.setAxisOffset(RectangleInsets.ZERO_INSETS);
    plot.setDatasetRenderingOrder(DatasetRenderingOrder.FORWARD);
    plot.setInsets(new RectangleInsets(8, 0, 0, 0));
    // Fixed margins line stacked panels up, however wide their labels are.
    sides.setLeft(LEFT);
    sides.setRight(RIGHT);
    plot.setFixedRangeAxisSpace(sides);
    AxisSpace ends = new AxisSpace();
    ends.setBottom(lowest ? LABELLED_BOTTOM : 6);
    plot.setFixedDomainAxisSpace(ends);
    chart.setBackgroundPaint(Color.WHITE);
    add(new DefaultXYDataset(), background);
  }

  private void add(XYDataset data, XYItemRenderer renderer) {
    plot.setDataset(layers, data);
    plot.setRenderer(layers++, renderer);
  }

  /** Draws a line, which breaks at each NaN. A point that has no neighbour becomes a dot. */
  Panel line(double[] x, double[] y, Color colour, Stroke stroke) {
    DefaultXYDataset data = new DefaultXYDataset();
    int end = 0;
    while (end < x.length) {
      int start = end;
      while (end < x.length && !Double.isNaN(y[end])) {
        end++;
      }
      if (end == start + 1) {
        dot(x[start], y[start], colour);
      } else if (end > start) {
        data.addSeries(
            start,
            new double[][] {Arrays.copyOfRange(x, start, end), Arrays.copyOfRange(y, start, end)});
      }
      end++;
    }
    XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer(true, false);
    renderer.setDrawSeriesLineAsPath(true);
    renderer.setAutoPopulateSeriesPaint(false);
    renderer.setAutoPopulateSeriesStroke(false);
    renderer.setDefaultPaint(colour);
    renderer.setDefaultStroke(stroke);
    add(data, renderer);
    return this;
  }

  /** Draws error bars, with or without a run's markers. */
  Panel points(List<Point> points, int run, boolean marked) {
    addPoints(points, run).setDefaultShapesVisible(marked);
    return this;
  }

  /** Draws error bars with a run's markers in outline. */
  void hollowPoints(List<Point> points, int run) {
    XYErrorRenderer renderer = addPoints(points, run);
    renderer.setSeriesShape(0, PlotStyle.hollowMarker(run));
    renderer.setDefaultShapesFilled(false);
  }

  private XYErrorRenderer addPoints(List<Point> points, int run) {
    YIntervalSeries series = new YIntervalSeries("points");
    // Cut here, since not every format of picture honours the clip.
    Range range = plot.getRangeAxis().getRange();
    points.stream()
        .filter(p -> range.contains(p.y()))
        .forEach(
            p ->
                series.add(
                    p.x(),
                    p.y(),
                    range.constrain(p.y() - p.error()),
                    range.constrain(p.y() + p.error())));
    YIntervalSeriesCollection data = new YIntervalSeriesCollection();
    data.addSeries(series);
    XYErrorRenderer renderer = new XYErrorRenderer();
    renderer.setDrawXError(false);
    renderer.setCapLength(0);

    renderer.setSeriesPaint(0, PlotStyle.colour(run));
    renderer.setSeriesShape(0, PlotStyle.marker(run));
    add(data, renderer);
    return renderer;
  }

  private void dot(double x, double y, Color colour) {
    Stroke round = new BasicStroke(1.8f, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND);
    plot.addAnnotation(new XYLineAnnotation(x - 0.01, y, x + 0.01, y, round, colour));
  }

  /** Fills a rectangle behind the data. */
  void box(double left, double bottom, double right, double top, Color colour) {
    Range x = plot.getDomainAxis().getRange();
    Range y = plot.getRangeAxis().getRange();
    background.addAnnotation(
        new XYBoxAnnotation(
            x.constrain(left),
            y.constrain(bottom),
            x.constrain(right),
            y.constrain(top),
            null,
            null,
            colour),
        Layer.BACKGROUND);
  }

  /** Draws a dotted line across the panel. */
  Panel guide(double y) {
    plot.addRangeMarker(new ValueMarker(y, PlotStyle.GUIDE, PlotStyle.DOTTED));
    return this;
  }

  /** Draws a dotted line up the panel, with a label some lines of text under the top. */
  void mark(double x, String text, int line) {
    ValueMarker marker = new ValueMarker(x, PlotStyle.GUIDE, PlotStyle.DOTTED);
    marker.setLabel(text);
    marker.setLabelFont(PlotStyle.NOTE);
    marker.setLabelBackgroundColor(Color.WHITE);
    marker.setLabelAnchor(RectangleAnchor.TOP_LEFT);
    marker.setLabelTextAnchor(TextAnchor.TOP_RIGHT);
    marker.setLabelOffset(new RectangleInsets(10 + 14 * line, 3, 0, 3));
    plot.addDomainMarker(marker);
  }

  /** Writes a few words above and to the left of a point. */
  void label(double x, double y, String text) {
    label(x, y, text, TextAnchor.BOTTOM_RIGHT);
  }

  private void label(double x, double y, String text, TextAnchor anchor) {
    XYTextAnnotation annotation = new XYTextAnnotation(text, x, y);
    annotation.setFont(PlotStyle.NOTE);
    annotation.setTextAnchor(anchor);
    plot.addAnnotation(annotation);
  }

  /** Writes them above and to the right of it. */
  void labelToTheRight(double x, double y, String text) {
    label(x, y, text, TextAnchor.BOTTOM_LEFT);
  }

  /** Adds lines to the statistics box. */
  Panel note(String text, Color colour) {
    notes.add(text(text, PlotStyle.NOTE, colour));
    return this;
  }

  private static TextTitle text(String text, Font font, Color colour) {
    TextTitle title = new TextTitle(text, font);
    title.setPaint(colour);
    title.setTextAlignment(HorizontalAlignment.LEFT);
    title.setHorizontalAlignment(HorizontalAlignment.LEFT);
    return title;
  }

  /** Puts the statistics box in an upper corner. */
  Panel showNotes(boolean onTheLeft) {
    return showNotes(onTheLeft, true);
  }

  /** Puts the statistics box in any corner. */
  Panel showNotes(boolean onTheLeft, boolean atTheTop) {
    if (!notes.isEmpty()) {
      CompositeTitle box = new CompositeTitle(notes);
      box.setBackgroundPaint(Color.WHITE);
      box.setFrame(new BlockBorder(0.6, 0.6, 0.6, 0.6));
      box.setPadding(3, 5, 3, 5);
      RectangleAnchor upper = onTheLeft ? RectangleAnchor.TOP_LEFT : RectangleAnchor.TOP_RIGHT;
      RectangleAnchor lower =
          onTheLeft ? RectangleAnchor.BOTTOM_LEFT : RectangleAnchor.BOTTOM_RIGHT;
      plot.addAnnotation(
          new XYTitleAnnotation(
              onTheLeft ? 0.025 : 0.975, atTheTop ? 0.965 : 0.035, box, atTheTop ? upper : lower));
    }
    return this;
  }

  void title(String text) {
    TextTitle title = text(text, PlotStyle.TICK, Color.BLACK);
    title.setPadding(6, LEFT, 0, 0);
    chart.setTitle(title);
  }

  /** Adds a scale of colours, which are given for fractions from 0 to 1. */
  void colourBar(Scale scale, DoubleFunction<Color> colour) {
    LookupPaintScale shades = new LookupPaintScale(scale.from(), scale.to(), Color.WHITE);
    for (int step = 0; step < SHADES; step++) {
      shades.add(
          scale.from() + (scale.to() - scale.from()) * step / SHADES,
          colour.apply((step + 0.5) / SHADES));
    }
    PaintScaleLegend legend = new PaintScaleLegend(shades, scale.axis(true));
    legend.setPosition(RectangleEdge.RIGHT);
    legend.setAxisLocation(AxisLocation.TOP_OR_RIGHT);
    legend.setSubdivisionCount(SHADES);
    legend.setStripWidth(14);
    legend.setMargin(8, 4, LABELLED_BOTTOM, 6);
    sides.setRight(8);
    chart.addSubtitle(legend);
  }

  /** Names a kind of line in the legend, which stands above the panel and hides nothing. */
  Panel key(String label, Color colour, Stroke stroke) {
    return key(
        new LegendItem(label, null, null, null, new Line2D.Double(-9, 0, 9, 0), stroke, colour));
  }

  /** Adds any item to that legend. */
  Panel key(LegendItem item) {
    if (keys.getItemCount() == 0) {
      LegendTitle legend = new LegendTitle(() -> keys);
      legend.setPosition(RectangleEdge.TOP);
      legend.setHorizontalAlignment(HorizontalAlignment.LEFT);
      legend.setItemFont(PlotStyle.NOTE);
      legend.setMargin(4, LEFT, 0, RIGHT);
      legend.setItemLabelPadding(new RectangleInsets(1, 2, 1, 12));
      chart.addSubtitle(legend);
      plot.setInsets(new RectangleInsets(3, 0, 0, 0));
    }
    keys.add(item);
    return this;
  }

  void subtitle(Title title) {
    chart.addSubtitle(title);
  }

  void rightMargin(double points) {
    sides.setRight(points);
  }

  /** Writes a text beside the panel at each whole number of y. */
  void labelRightSide(List<String> texts) {
    Range range = plot.getRangeAxis().getRange();
    NumberAxis axis =
        sparselyNamed(texts, new Scale("", range.getLowerBound(), range.getUpperBound()));
    axis.setTickLabelFont(PlotStyle.NOTE);
    axis.setTickLabelPaint(PlotStyle.GUIDE);
    plot.setRangeAxis(1, axis);
  }

  /** Returns an axis with a name at each whole number. */
  static SymbolAxis named(String label, List<String> names, Scale scale) {
    SymbolAxis axis = Scale.styled(new SymbolAxis(label, names.toArray(String[]::new)));
    axis.setGridBandsVisible(false);
    axis.setMinorTickMarksVisible(false);
    axis.setRange(scale.from(), scale.to());
    axis.setAutoTickUnitSelection(false);
    return axis;
  }

  /** Returns such an axis with only the names that are not empty, all of which are shown. */
  static NumberAxis sparselyNamed(List<String> names, Scale scale) {
    NumberAxis axis = Scale.styled(new NumberAxis(scale.label()));
    axis.setRange(scale.from(), scale.to());
    axis.setMinorTickMarksVisible(false);
    axis.setTickUnit(
        new NumberTickUnit(1) {
          @Override
          public String valueToString(double value) {
            long index = Math.round(value);
            return index >= 0 && index < names.size() ? names.get((int) index) : "";
          }
        });
    return axis;
  }

  /** Returns an axis with a channel at each whole number, and as many names as fit. */
  static NumberAxis channelAxis(List<Integer> channels, Scale scale) {
    return sparselyNamed(channelNames(channels), scale);
  }

  static List<String> channelNames(List<Integer> channels) {
    int step = (channels.size() + MOST_NAMED - 1) / MOST_NAMED;
    return IntStream.range(0, channels.size())
        .mapToObj(i -> i % step == 0 ? channels.get(i).toString() : "")
        .toList();
  }

  /** Makes y logarithmic, before anything is drawn. */
  void logarithmicY(Scale y) {
    for (int side = 0; side < 2; side++) {
      LogarithmicAxis axis = Scale.styled(new LogarithmicAxis(side == 0 ? y.label() : null));
      axis.setExpTickLabelsFlag(true);
      axis.setRange(y.from(), y.to());
      axis.setTickMarkInsideLength(4);
      axis.setTickLabelsVisible(side == 0);
      plot.setRangeAxis(side, axis);
    }
  }

  void hideY() {
    plot.getRangeAxis(0).setVisible(false);
    plot.getRangeAxis(1).setVisible(false);
  }

  void replaceX(NumberAxis axis) {
    plot.setDomainAxis(0, axis);
    plot.getDomainAxis(1).setVisible(false);
  }

  void replaceY(NumberAxis axis) {
    plot.setRangeAxis(0, axis);
    plot.getRangeAxis(1).setVisible(false);
  }

  void draw(Graphics2D graphics, Rectangle2D area) {
    chart.draw(graphics, area);
  }
}
