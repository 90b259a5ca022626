package org.tamce.report.plot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.tamce.common.Text;
import org.tamce.histograms.result.Columns;
import org.tamce.job.display.EventDisplay;
import org.tamce.job.display.EventDisplay.AlignedTrace;
import org.tamce.job.display.EventDisplay.TimeSpan;

/** Draws a span of one event: its aligned traces, over G[n] and Q[n]. */
final class EventFigure {
  /** What the captions of several events need not repeat. */
  static final String HOW_TO_READ =
      "Each trace is shifted by its delay and has its own scale, which is given on the right in the"
          + " units of the samples. Gaps are grey, and the peak window is yellow. G[n] and Q[n]"
          + " belong to the window that starts at n, so the event's G is the dot at the left edge"
          + " of the peak window. Where G[n] is higher than the dot, the window has too little data"
          + " or is outside the gate. A long record has a strip at the bottom, in which the part"
          + " that is shown above is shaded.";

  private static final int MOST_CHANNELS = 32;
  private static final double HALF_LANE = 0.46;
  private static final int RIGHT_MARGIN = 62;

  private final EventDisplay event;
  private final TimeSpan span;

  private EventFigure(EventDisplay event, TimeSpan span) {
    this.event = event;
    this.span = span;
  }

  /** Draws an event. Its title and caption start with why it was chosen, unless that is empty. */
  static Figure of(EventDisplay event, TimeSpan span, String name, String reason) {
    return new EventFigure(event, span).draw(name, reason.isEmpty() ? "" : reason + ": ");
  }

  private Figure draw(String name, String prefix) {
    List<AlignedTrace> traces = event.traces(span).stream().limit(MOST_CHANNELS).toList();
    boolean enlarged = !span.equals(event.whole());
    Panel upper = traces(traces);
    upper.title(
        prefix + (event.group().isEmpty() ? "" : "group " + event.group() + ", ") + event.title());
    int lane = traces.size() > 12 ? 22 : 34;
    Figure figure =
        new Figure(name, (prefix.isEmpty() ? "Event " : prefix + "event ") + caption(traces.size()))
            .with(upper, Math.max(220, 60 + lane * traces.size()))
            .with(series(), 200);
    return enlarged ? figure.with(overview(), 112) : figure;
  }

  private String caption(int channelsShown) {
    int channels = event.measured().waveforms().channelCount();
    double period = event.nanosecondsPerSample();
    return event.integer(Columns.EVENT)
        + " of "
        + event.input()
        + (channelsShown < channels
            ? Text.format(", first %d of %d channels", channelsShown, channels)
            : "")
        + "."
        + event
            .peak()
            .filter(peak -> !Double.isNaN(period))
            .map(
                peak ->
                    Text.format(
                        " The peak window starts at %.1f ns, and a sample is %.4g ns.",
                        peak.from() * period, period))
            .orElse("");
  }

  private static Scale time(String label, TimeSpan shown) {
    return new Scale(label, shown.from(), Math.max(shown.to(), shown.from() + 1));
  }

  private Panel panel(Scale x, Scale y, boolean lowest) {
    Panel panel = new Panel(x, y, lowest);
    panel.rightMargin(RIGHT_MARGIN);
    return panel;
  }

  private void markPeak(Panel panel, Scale y) {
    event
        .peak()
        .ifPresent(
            peak -> panel.box(peak.from(), y.from(), peak.to(), y.to(), PlotStyle.HIGHLIGHT));
  }

  private Panel traces(List<AlignedTrace> traces) {
    Scale lanes = new Scale("Channel", -0.55, Math.max(1, traces.size()) - 0.45);
    Panel panel = panel(time("", span), lanes, false);
    markPeak(panel, lanes);
    List<String> channels = new ArrayList<>();
    List<String> reaches = new ArrayList<>();
    for (int level = 0; level < traces.size(); level++) {
      AlignedTrace trace = traces.get(traces.size() - 1 - level);
      channels.add(Integer.toString(trace.channel()));
      reaches.add(drawTrace(panel, trace, level));
    }
    panel.replaceY(Panel.sparselyNamed(channels, lanes));
    panel.labelRightSide(reaches);
    if (event.truth().isPresent()) {
      panel.key("measured", PlotStyle.colour(0), PlotStyle.THIN);
      panel.key("truth", PlotStyle.TRUTH, PlotStyle.THIN);
    }
    return panel;
  }

  /** Centres a trace on its median, scales it to its lane, and returns the label of that scale. */
  private static String drawTrace(Panel panel, AlignedTrace trace, int level) {
    double[] samples = toArray(trace.samples());
    double[] truth = toArray(trace.truth());
    // Noise-free waveforms need not sit on the digitiser's pedestal.
    double truthOffset = median(differences(truth, samples));
    double centre = median(samples);
    double truthCentre = Double.isNaN(truthOffset) ? median(truth) : centre + truthOffset;
    double reach = Math.max(reach(samples, centre), reach(truth, truthCentre));
    double scale = HALF_LANE / (reach > 0 ? reach : 1);
    double[] x = IntStream.range(0, samples.length).mapToDouble(n -> trace.from() + n).toArray();
    for (List<Double> gap : trace.gaps()) {
      panel.box(gap.get(0), level - HALF_LANE, gap.get(1), level + HALF_LANE, PlotStyle.GAP);
    }
    if (truth.length > 0) {
      double[] y = Arrays.stream(truth).map(v -> level + scale * (v - truthCentre)).toArray();
      panel.line(x, y, PlotStyle.TRUTH, PlotStyle.THIN);
    }
    double[] y = Arrays.stream(samples).map(v -> level + scale * (v - centre)).toArray();
    panel.line(x, y, PlotStyle.colour(0), PlotStyle.THIN);
    return Double.isNaN(centre)
        ? "no data"
        : reach == 0 ? "flat" : "±" + Digits.significant(reach, 2);
  }

  private static double[] differences(double[] from, double[] other) {
    return IntStream.range(0, from.length).mapToDouble(n -> from[n] - other[n]).toArray();
  }

  private static double median(double[] values) {
    double[] sorted = Arrays.stream(values).filter(Double::isFinite).sorted().toArray();
    return sorted.length == 0 ? Double.NaN : sorted[sorted.length / 2];
  }

  private static double reach(double[] values, double centre) {
    return Arrays.stream(values)
        .map(value -> Math.abs(value - centre))
        .filter(Double::isFinite)
        .max()
        .orElse(0);
  }

  private static double[] toArray(List<Double> values) {
    return values.stream().mapToDouble(Double::doubleValue).toArray();
  }

  private static double[] starts(TimeSpan shown) {
    return IntStream.range(shown.from(), shown.to()).asDoubleStream().toArray();
  }

  /** Some statistics of the pairs can be negative. */
  private static Scale coherence(String label, double[] g) {
    boolean negative = Arrays.stream(g).anyMatch(value -> value < 0);
    return new Scale(label, negative ? -1.08 : 0, 1.08, 3);
  }

  private Panel series() {
    double[] g = toArray(event.measured().g(span));
    Scale y = coherence("G[n], Q[n]", g);
    Panel panel = panel(time("Aligned time n [samples]", span), y, true);
    markPeak(panel, y);
    double[] x = starts(span);
    panel.key("G[n]", PlotStyle.colour(0), PlotStyle.line(0));
    panel.key("Q[n]", PlotStyle.colour(1), PlotStyle.line(1));
    if (event.truth().isPresent()) {
      panel.line(x, toArray(event.truth().get().g(span)), PlotStyle.TRUTH, PlotStyle.THIN);
      panel.key("true G[n]", PlotStyle.TRUTH, PlotStyle.THIN);
    }
    panel.line(x, toArray(event.measured().q(span)), PlotStyle.colour(1), PlotStyle.line(1));
    panel.line(x, g, PlotStyle.colour(0), PlotStyle.line(0));
    return withPeak(panel);
  }

  private Panel withPeak(Panel panel) {
    List<Panel.Point> peak =
        event.peak().stream()
            .map(window -> new Panel.Point(window.from(), event.ofGroup(Columns.G), 0))
            .toList();
    return panel.points(peak, 0, true);
  }

  private Panel overview() {
    TimeSpan whole = event.whole();
    double[] g = toArray(event.measured().g(whole));
    Scale y = coherence("G[n]", g).withTicks(1);
    boolean all = whole.to() - whole.from() >= event.measured().waveforms().length();
    Panel panel =
        panel(
            time(all ? "The whole record [samples]" : "More of the record [samples]", whole),
            y,
            true);
    panel.box(span.from(), y.from(), span.to(), y.to(), PlotStyle.SHOWN);
    return withPeak(panel.line(starts(whole), g, PlotStyle.colour(0), PlotStyle.THIN));
  }
}
