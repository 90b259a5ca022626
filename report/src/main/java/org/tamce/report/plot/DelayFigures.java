package org.tamce.report.plot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.tamce.analysis.Delays;
import org.tamce.common.Text;
import org.tamce.io.InputOptions;
import org.tamce.job.DelayInterval;
import org.tamce.job.DelaySource;
import org.tamce.job.JobConfig;
import org.tamce.job.JobOptions;
import org.tamce.job.engine.ImpliedOptions;
import org.tamce.report.plot.Panel.Point;

/** The delays that a job applied, as a figure and a table. */
final class DelayFigures {
  private final JobConfig config;

  /** One set, or one for each half of the events or for each interval. */
  private final List<Delays> sets;

  private final List<Integer> channels;
  private final String explanation;

  DelayFigures(JobConfig config) {
    this.config = config;
    DelaySource source = config.find(JobOptions.DELAYS).orElse(null);
    if (source instanceof DelaySource.ByHalf halves) {
      sets = List.of(halves.first(), halves.second());
      explanation =
          " The job found them itself, twice, from the two halves of its events. A bar spans the"
              + " two values, and a long one marks a delay that is poorly known. A channel"
              + " without a clear peak has 0, and a warning names it.";
    } else if (source instanceof DelaySource.ByInterval table) {
      sets = table.intervals().stream().map(DelayInterval::delays).toList();
      explanation =
          " They change along the run, and a bar spans a channel's values in the "
              + Text.count(sets.size(), "interval")
              + ".";
    } else {
      sets = List.of(config.settings().get(0).delays());
      explanation = "";
    }
    channels = Arrays.stream(sets.get(0).channels()).boxed().toList();
  }

  private DoubleSummaryStatistics values(int channel) {
    return sets.stream().mapToDouble(set -> set.forChannel(channel)).summaryStatistics();
  }

  /** Returns the figure; none if the job had no delays. */
  List<Figure> figures(String suffix) {
    if (channels.isEmpty()) {
      return List.of();
    }
    List<Point> points = IntStream.range(0, channels.size()).mapToObj(this::point).toList();
    Scale x = new Scale("Channel", -0.5, channels.size() - 0.5);
    DoubleStream shown =
        DoubleStream.concat(HistogramFigures.ends(List.of(points)), DoubleStream.of(-0.5, 0.5));
    Panel panel = new Panel(x, Scale.around("Delay [samples]", shown, 0.08, 0.08), true);
    panel.replaceX(Panel.channelAxis(channels, x));
    String own =
        config
            .find(InputOptions.EVENT_DELAYS)
            .map(
                names ->
                    " Each event's own delays, from " + String.join(",", names) + ", are added.")
            .orElse("");
    return List.of(
        new Figure(
                "delays" + suffix,
                "The delay by which each channel was aligned. A late channel has a positive one."
                    + explanation
                    + own)
            .with(panel.guide(0).points(points, 0, true), HistogramFigures.HEIGHT));
  }

  private Point point(int position) {
    DoubleSummaryStatistics all = values(channels.get(position));
    return new Point(
        position, (all.getMin() + all.getMax()) / 2, (all.getMax() - all.getMin()) / 2);
  }

  /** Returns every channel's delay, of which the summary has only the first few. */
  List<List<String>> table() {
    if (channels.isEmpty()) {
      return List.of();
    }
    Optional<Double> period = ImpliedOptions.nanosecondsPerSample(config);
    List<String> head = new ArrayList<>(List.of("Channel", "Delay [samples]"));
    period.ifPresent(ns -> head.add("Delay [ns]"));
    List<List<String>> rows = new ArrayList<>(List.of(head));
    for (int channel : channels) {
      List<String> row = new ArrayList<>(List.of(Integer.toString(channel), text(channel, d -> d)));
      period.ifPresent(ns -> row.add(text(channel, d -> d * ns)));
      rows.add(row);
    }
    return rows;
  }

  private String text(int channel, DoubleUnaryOperator inUnit) {
    String least = Text.format("%.2f", inUnit.applyAsDouble(values(channel).getMin()));
    String most = Text.format("%.2f", inUnit.applyAsDouble(values(channel).getMax()));
    return least.equals(most) ? least : least + " to " + most;
  }
}
