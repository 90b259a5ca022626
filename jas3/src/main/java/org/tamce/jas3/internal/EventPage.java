package org.tamce.jas3.internal;

import hep.aida.IAnalysisFactory;
import hep.aida.IPlotter;
import hep.aida.IPlotterFactory;
import hep.aida.IPlotterRegion;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.tamce.jas3.internal.Plot.Look;

/** A page of the session's plotter with an event's aligned traces over its G[n] and Q[n]. */
final class EventPage {
  private static final double SHARE_OF_TRACES = 0.6875;
  private static final double HALF_HEIGHT = 0.48;

  /** The axes run on past the data by this share, which keeps the legends clear of them. */
  private static final double ROOM_FOR_LEGENDS = 0.14;

  private static final int BLUE = 0;
  private static final int GREEN = 2;
  private static final int ORANGE = 4;
  private static final int BLACK = 6;
  private static final int GREY = 7;

  private final IAnalysisFactory factory;
  private final IPlotterFactory plotters;
  private final IPlotter page;
  private final IPlotterRegion above;
  private final IPlotterRegion below;

  /** Makes the page, which like all its drawing must happen on the Swing thread. */
  EventPage(IAnalysisFactory factory, String title) {
    this.factory = factory;
    plotters = factory.createPlotterFactory();
    page = plotters.create(title);
    page.destroyRegions();
    above = page.createRegion(0, 0, 1, SHARE_OF_TRACES);
    below = page.createRegion(0, SHARE_OF_TRACES, 1, 1 - SHARE_OF_TRACES);
  }

  /** Draws an event of the engine's answer, and brings the page to the front. */
  void show(JsonValue event) {
    above.clear();
    below.clear();
    traces(event).draw(above, plotters);
    series(event).draw(below, plotters);
    page.show();
  }

  private Plot traces(JsonValue event) {
    List<JsonValue> traces = event.get("traces").items();
    ChannelAxis axis =
        new ChannelAxis(
            traces.stream()
                .map(trace -> (int) trace.get("channel").number())
                .collect(Collectors.toList()));
    Points samples = new Points();
    Points truths = new Points();
    Points gaps = new Points();
    for (int i = 0; i < traces.size(); i++) {
      JsonValue trace = traces.get(i);
      double level = axis.position(i);
      double[] observed = centred(trace.get("samples").numbers());
      double[] truth = centred(trace.get("truth").numbers());
      double largest = Math.max(largest(observed), largest(truth));
      double scale = largest > 0 ? HALF_HEIGHT / largest : 0;
      append(samples, trace.get("from").number(), observed, level, scale);
      append(truths, trace.get("from").number(), truth, level, scale);
      for (JsonValue gap : trace.get("gaps").items()) {
        gaps.addSegment(gap.numbers()[0], level, gap.numbers()[1], level);
      }
    }
    String group = event.get("group").text();
    String title =
        event.get("input").text()
            + ": "
            + event.get("title").text()
            + (group.isEmpty() ? "" : ", group " + group);
    Plot plot = new Plot(title).labels("Aligned time [samples]", axis.label());
    frame(plot, event, axis.position(0) - 0.75, axis.position(traces.size()) - 0.25);
    add(plot, truths, "Truth", ORANGE);
    add(plot, samples, "Samples", BLUE);
    add(plot, gaps, "Gaps", BLACK);
    return plot;
  }

  private Plot series(JsonValue event) {
    Plot plot = new Plot("G[n] and Q[n]").labels("Start n of the window [samples]", "");
    frame(plot, event, 0, 1.05);
    JsonValue series = event.get("series");
    addSeries(plot, series, "G_truth", "True G", ORANGE);
    addSeries(plot, series, "Q", "Q", GREEN);
    addSeries(plot, series, "G", "G", BLUE);
    return plot;
  }

  /** Sets the axes and marks the peak window. An event with nothing to draw still gets axes. */
  private void frame(Plot plot, JsonValue event, double low, double high) {
    double from = event.get("from").number();
    double length = Math.max(1, event.get("to").number() - from);
    plot.withLegend().xRange(from, from + length * (1 + ROOM_FOR_LEGENDS)).yRange(low, high);
    double peak = event.get("peak").number();
    if (Double.isNaN(peak)) {
      add(plot, new Points().addSegment(from, low, from + length, low), "Not scored", GREY);
    } else {
      double end = peak + event.get("window").number();
      Points edges = new Points().addSegment(peak, low, peak, high).addSegment(end, low, end, high);
      add(plot, edges, "Peak window", GREY);
    }
  }

  private void addSeries(Plot plot, JsonValue series, String name, String title, int colour) {
    Points line = new Points();
    append(line, series.get("from").number(), series.get(name).numbers(), 0, 1);
    add(plot, line, title, colour);
  }

  private void add(Plot plot, Points line, String title, int colour) {
    if (!line.isEmpty()) {
      plot.add(line.toSet(factory, title), Look.LINE, colour);
    }
  }

  /** All traces share one set of points, as JAIDA restyles a whole plot for each that is added. */
  private static void append(
      Points line, double from, double[] values, double level, double scale) {
    for (int n = 0; n < values.length; n++) {
      line.add(from + n, level + scale * values[n]);
    }
    line.add(from, Double.NaN);
  }

  private static double[] centred(double[] values) {
    double[] sorted = Arrays.stream(values).filter(Double::isFinite).sorted().toArray();
    double median = sorted.length == 0 ? 0 : sorted[sorted.length / 2];
    return Arrays.stream(values).map(value -> value - median).toArray();
  }

  private static double largest(double[] values) {
    return Arrays.stream(values).filter(Double::isFinite).map(Math::abs).max().orElse(0);
  }
}
