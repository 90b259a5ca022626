package org.tamce.report.plot;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tamce.histograms.model.DataPoints.Measurement;
import org.tamce.job.health.ChannelHealth;
import org.tamce.job.health.Health;

/** Draws the health of a run's channels. */
final class HealthFigures {
  private static final int MOST_TRACKS = 8;
  private static final int MOST_NAMED = 16;

  private HealthFigures() {}

  /** Returns the figures, with a suffix to their names; none for a result without health. */
  static List<Figure> of(Health health, String suffix) {
    List<ChannelHealth> channels = health.judge();
    return channels.isEmpty()
        ? List.of()
        : Stream.concat(
                Stream.of(map(health, suffix), channelMeans(channels, suffix)),
                tracks(health, channels, suffix).stream())
            .toList();
  }

  private static List<String> names(List<Integer> channels) {
    int step = (channels.size() + MOST_NAMED - 1) / MOST_NAMED;
    return IntStream.range(0, channels.size())
        .mapToObj(i -> i % step == 0 ? channels.get(i).toString() : "")
        .toList();
  }

  private static Figure map(Health health, String suffix) {
    int size = health.channels().size();
    Scale scale = new Scale("Channel", -0.5, size - 0.5);
    Panel panel = new Panel(scale, scale, true);
    panel.replaceX(Panel.sparselyNamed(names(health.channels()), scale));
    panel.replaceY(Panel.sparselyNamed(names(health.channels()), scale));
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        double r = health.correlation(i, j);
        panel.box(
            i - 0.5,
            j - 0.5,
            i + 0.5,
            j + 0.5,
            Double.isNaN(r) ? PlotStyle.GAP : PlotStyle.signedShade(r));
      }
    }
    panel.colourBar(
        new Scale("Mean R", -1, 1, 5), fraction -> PlotStyle.signedShade(2 * fraction - 1));
    return new Figure(
            "pair_correlation" + suffix,
            "Mean R of each pair in the peak window; grey where there is none.")
        .with(panel, HistogramFigures.HEIGHT);
  }

  private static Figure channelMeans(List<ChannelHealth> channels, String suffix) {
    return PointsFigure.of(
            "channel_health" + suffix,
            "Channel",
            "Mean over the run",
            names(channels.stream().map(ChannelHealth::channel).toList()),
            List.of(
                byChannel("observed fraction", 0, channels, ChannelHealth::live),
                byChannel("saturated fraction", 1, channels, ChannelHealth::saturated),
                byChannel("R with the others", 2, channels, ChannelHealth::coherence)))
        .captioned("What each channel recorded, and how well it agrees with the others.");
  }

  private static PointsFigure.Curve byChannel(
      String label,
      int style,
      List<ChannelHealth> channels,
      ToDoubleFunction<ChannelHealth> value) {
    return new PointsFigure.Curve(
        label,
        style,
        false,
        IntStream.range(0, channels.size())
            .mapToObj(i -> point(i, value.applyAsDouble(channels.get(i)), 0))
            .toList());
  }

  /** Drifting channels come first, and then those that share most with the rest. */
  private static Optional<Figure> tracks(
      Health health, List<ChannelHealth> channels, String suffix) {
    List<PointsFigure.Curve> curves = new ArrayList<>();
    IntStream.range(0, channels.size())
        .boxed()
        .filter(
            i ->
                !channels.get(i).has(ChannelHealth.Fault.UNRELATED)
                    && !health.history().delaysAlong(i).isEmpty())
        .sorted(
            Comparator.comparing((Integer i) -> !channels.get(i).has(ChannelHealth.Fault.DRIFTING))
                .thenComparing(i -> -Math.abs(channels.get(i).coherence())))
        .limit(MOST_TRACKS)
        .sorted()
        .forEach(
            i ->
                curves.add(
                    new PointsFigure.Curve(
                        "channel " + channels.get(i).channel(),
                        curves.size(),
                        false,
                        health.history().delaysAlong(i).entrySet().stream()
                            .map(
                                at ->
                                    point(
                                        at.getKey().doubleValue(),
                                        at.getValue().value(),
                                        at.getValue().error()))
                            .toList())));
    return curves.isEmpty()
        ? Optional.empty()
        : Optional.of(
            PointsFigure.of(
                    "delay_along_run" + suffix,
                    "Row of the ntuple",
                    "Median residual delay [samples]",
                    List.of(),
                    curves)
                .captioned(
                    "Residual delay of each channel against the others, with standard errors."));
  }

  private static List<Measurement> point(double x, double y, double error) {
    return List.of(new Measurement(x, 0, 0), new Measurement(y, error, error));
  }
}
