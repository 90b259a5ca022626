package org.tamce.report.plot;

import java.awt.Color;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.tamce.analysis.Calibration;
import org.tamce.analysis.ChannelTiming;
import org.tamce.common.Text;
import org.tamce.job.engine.DelayHistory;

/** Draws each channel's delay along a run, in a panel of its own. */
final class DelayHistoryFigures {
  private static final int PANELS_IN_A_FIGURE = 4;
  private static final int PANEL_HEIGHT = 145;
  private static final int AXIS_HEIGHT = 42;

  private final DelayHistory history;
  private final double[] edges;
  private final Scale x;

  private DelayHistoryFigures(DelayHistory history) {
    this.history = history;
    List<DelayHistory.IntervalFit> fits = history.fits();
    boolean oneAxis =
        fits.stream().map(DelayHistory.IntervalFit::fingerprint).distinct().count() == 1;
    // A time since 1970 has more digits than a tick's label.
    double origin = Math.abs(fits.get(0).from()) < 1e6 ? 0 : fits.get(0).from();
    edges = new double[2 * fits.size()];
    for (int i = 0; i < fits.size(); i++) {
      edges[2 * i] = oneAxis ? fits.get(i).from() - origin : i;
      edges[2 * i + 1] = oneAxis ? fits.get(i).to() - origin : i + 1;
    }
    String name = history.scalar().isEmpty() ? "Entry" : history.scalar();
    String label = name + (origin == 0 ? "" : Text.format(" - %.0f", origin));
    x =
        new Scale(
            oneAxis ? label : "Interval, counted through the inputs",
            edges[0],
            edges[edges.length - 1]);
  }

  /** Returns the figures of all channels but the reference. */
  static List<Figure> of(DelayHistory history) {
    DelayHistoryFigures drawer = new DelayHistoryFigures(history);
    Calibration whole = history.whole();
    int[] shown =
        IntStream.range(0, whole.channels().size())
            .filter(position -> whole.channels().get(position).channel() != whole.reference())
            .toArray();
    List<Figure> figures = new ArrayList<>();
    for (int from = 0; from < shown.length; from += PANELS_IN_A_FIGURE) {
      Figure figure =
          new Figure(
              "delays_along_run_" + (figures.size() + 1),
              "Delays against channel "
                  + whole.reference()
                  + " in each interval. An interval whose"
                  + " delay is not trusted is grey.");
      int to = Math.min(shown.length, from + PANELS_IN_A_FIGURE);
      for (int i = from; i < to; i++) {
        boolean lowest = i == to - 1;
        figure.with(drawer.panel(shown[i], lowest), PANEL_HEIGHT + (lowest ? AXIS_HEIGHT : 0));
      }
      figures.add(figure);
    }
    return figures;
  }

  private Panel panel(int position, boolean lowest) {
    double[] delays = new double[edges.length];
    Arrays.setAll(
        delays,
        edge -> {
          ChannelTiming timing = history.fits().get(edge / 2).timings().get(position);
          return DelayHistory.isTrusted(timing) ? timing.delay() : Double.NaN;
        });
    Scale y =
        Scale.around(
            "Delay [samples]",
            Arrays.stream(delays).flatMap(d -> DoubleStream.of(d - 0.25, d + 0.25)),
            0.1,
            0.45);
    Panel panel = new Panel(x, y.withTicks(4), lowest);
    List<Panel.Point> points = new ArrayList<>();
    for (int edge = 0; edge < edges.length; edge += 2) {
      if (Double.isNaN(delays[edge])) {
        panel.box(edges[edge], y.from(), edges[edge + 1], y.to(), Color.LIGHT_GRAY);
      } else {
        points.add(new Panel.Point((edges[edge] + edges[edge + 1]) / 2, delays[edge], 0));
      }
    }
    ChannelTiming timing = history.whole().channels().get(position);
    return panel
        .line(edges, delays, PlotStyle.colour(0), PlotStyle.line(0))
        .points(points, 0, true)
        .note(
            "Channel "
                + timing.channel()
                + (points.size() < history.fits().size() ? "; grey: not trusted" : ""),
            Color.BLACK)
        .showNotes(true);
  }
}
