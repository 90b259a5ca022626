package org.tamce.report.plot;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A time range of one event, to be drawn as traces over G[n] and Q[n].
 *
 * @param time the aligned time of the first sample and the first window that are shown
 * @param g G of the windows that start from there on
 * @param peak where the reported window starts
 */
record EventFigure(
    String title,
    List<EventFigure.Line> traces,
    int time,
    int length,
    List<Double> g,
    List<Double> q,
    int peak,
    int window) {

  /** A channel's samples from an aligned time on, with NaN where they are unobserved. */
  record Line(String label, double time, List<Double> samples) {}

  /** Draws the event. */
  Figure figure(String name, String caption) {
    Scale x = new Scale("Aligned time, and start of the window [samples]", time, time + length);
    Scale lanes = new Scale("", -0.6, traces.size() - 0.4);
    Panel upper = new Panel(x, lanes, false);
    upper.title(title);
    upper.box(peak, -1, peak + window, traces.size(), PlotStyle.HIGHLIGHT);
    String[] labels = new String[traces.size()];
    for (int row = 0; row < traces.size(); row++) {
      int level = traces.size() - 1 - row;
      labels[level] = traces.get(row).label();
      drawTrace(upper, traces.get(row), level);
    }
    upper.replaceY(Panel.named("Channel", List.of(labels), lanes));

    Panel lower = new Panel(x, new Scale("G[n], Q[n]", 0, 1.08, 3), true);
    lower.box(peak, 0, peak + window, 2, PlotStyle.HIGHLIGHT);
    double[] starts = IntStream.range(time, time + g.size()).asDoubleStream().toArray();
    List<List<Double>> curves = List.of(g, q);
    for (int curve = 0; curve < 2; curve++) {
      lower.line(
          starts,
          curves.get(curve).stream().mapToDouble(Double::doubleValue).toArray(),
          PlotStyle.colour(curve),
          PlotStyle.line(curve));
      lower.note(curve == 0 ? "G[n], solid" : "Q[n], dashed", PlotStyle.colour(curve));
    }
    lower.points(List.of(new Panel.Point(peak, g.get(peak - time), 0)), 0, true);
    return new Figure(name, caption)
        .with(upper, Math.max(250, 40 + 34 * traces.size()))
        .with(lower.showNotes(false), 190);
  }

  /** Each trace is centred on its median and scaled to its own lane. */
  private static void drawTrace(Panel panel, Line trace, int level) {
    double[] sorted =
        trace.samples().stream()
            .mapToDouble(Double::doubleValue)
            .filter(Double::isFinite)
            .sorted()
            .toArray();
    double median = sorted.length == 0 ? 0 : sorted[sorted.length / 2];
    double reach =
        sorted.length == 0 ? 0 : Math.max(sorted[sorted.length - 1] - median, median - sorted[0]);
    double[] x = new double[trace.samples().size()];
    double[] y = new double[x.length];
    Arrays.setAll(x, n -> trace.time() + n);
    Arrays.setAll(
        y, n -> level + 0.46 * (trace.samples().get(n) - median) / (reach > 0 ? reach : 1));
    for (int n = 0; n < x.length; ) {
      int end = n + 1;
      while (end < x.length && Double.isNaN(y[end]) == Double.isNaN(y[n])) {
        end++;
      }
      if (Double.isNaN(y[n])) {
        panel.box(x[n] - 0.5, level - 0.46, x[end - 1] + 0.5, level + 0.46, PlotStyle.GAP);
      } else if (end == n + 1) {
        panel.dot(x[n], y[n], PlotStyle.colour(0));
      }
      n = end;
    }
    panel.line(x, y, PlotStyle.colour(0), PlotStyle.THIN);
  }
}
