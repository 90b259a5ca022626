package org.tamce.report.plot;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tamce.histograms.model.DataPoints.Measurement;
import org.tamce.job.ChannelGroup;
import org.tamce.job.health.ChannelHealth;
import org.tamce.job.health.Health;

/** Draws the health of a run's channels. */
final class HealthFigures {
  private static final int MOST_TRACKS = 8;

  /** Noise gives a channel a point or two by chance, with errors that would set the scale. */
  private static final int FEWEST_POINTS = 3;

  private HealthFigures() {}

  /** Returns the figures, with a suffix to their names; none for a result without health. */
  static List<Figure> of(Health health, List<ChannelGroup> groups, String suffix) {
    List<ChannelHealth> channels = health.judge();
    return channels.isEmpty()
        ? List.of()
        : Stream.concat(
                Stream.of(map(health, groups, suffix), channelMeans(channels, suffix)),
                tracks(health, channels, suffix).stream())
            .toList();
  }

  private static Figure map(Health health, List<ChannelGroup> groups, String suffix) {
    List<Integer> scored = groups.stream().flatMap(group -> group.channels().stream()).toList();
    // A channel that is in no group is in no pair either.
    List<Integer> paired =
        IntStream.range(0, health.channels().size())
            .boxed()
            .filter(i -> scored.isEmpty() || scored.contains(health.channels().get(i)))
            .toList();
    List<Integer> channels = paired.stream().map(health.channels()::get).toList();
    int size = paired.size();
    Scale scale = new Scale("Channel", -0.5, size - 0.5);
    Panel panel = new Panel(scale, scale, true);
    panel.replaceX(Panel.channelAxis(channels, scale));
    panel.replaceY(Panel.channelAxis(channels, scale));
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        double r = health.correlation(paired.get(i), paired.get(j));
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
            "The mean correlation R of each pair in the peak window; grey where there is none."
                + " Channels that share a signal form a red block, an inverted channel is a blue"
                + " cross, and an unrelated one stays white.")
        .with(panel, HistogramFigures.HEIGHT);
  }

  private static Figure channelMeans(List<ChannelHealth> channels, String suffix) {
    return PointsFigure.of(
            "channel_health" + suffix,
            "Channel",
            "Mean over the run",
            Panel.channelNames(channels.stream().map(ChannelHealth::channel).toList()),
            List.of(
                byChannel("observed fraction", 0, channels, ChannelHealth::live),
                byChannel("saturated fraction", 1, channels, ChannelHealth::saturated),
                byChannel("R with the others", 2, channels, ChannelHealth::coherence)))
        .captioned(
            "What each channel recorded, and how well it agrees with the others. A sound channel is"
                + " fully observed, is never saturated, and has about the same R as its"
                + " neighbours.");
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
                    && health.history().delaysAlong(i).size()
                        >= (channels.get(i).has(ChannelHealth.Fault.DRIFTING) ? 1 : FEWEST_POINTS))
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
                    "The delay that is left after alignment, for each channel against the others,"
                        + " with standard errors. A flat line at 0 is a good calibration, an offset"
                        + " is a wrong delay, and a slope or a step is a drift."));
  }

  private static List<Measurement> point(double x, double y, double error) {
    return List.of(new Measurement(x, 0, 0), new Measurement(y, error, error));
  }
}
