package org.tamce.jas3.internal;

import hep.aida.IAnalysisFactory;
import hep.aida.IAxis;
import hep.aida.IBaseHistogram;
import hep.aida.IHistogram2D;
import hep.aida.IProfile1D;
import hep.aida.IProfile2D;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tamce.jas3.internal.Plot.Look;

/**
 * The plots of the channels' health. JAIDA draws an empty bin as zero, so these copy the others.
 */
final class HealthPlots {
  /** The annotation that lists the ids, where an axis counts the channels. */
  private static final String CHANNELS = "channels";

  private final ResultFolder result;
  private final IAnalysisFactory factory;

  HealthPlots(ResultFolder result, IAnalysisFactory factory) {
    this.result = result;
    this.factory = factory;
  }

  List<Plot> plots() {
    List<Plot> plots = new ArrayList<>();
    result.find("pair_correlation", IProfile2D.class).flatMap(this::pairs).ifPresent(plots::add);
    byChannel("coherence", -1).ifPresent(plots::add);
    result.find("delay_vs_entry", IProfile2D.class).flatMap(this::delays).ifPresent(plots::add);
    byChannel("live", 0).ifPresent(plots::add);
    byChannel("saturated", 0).ifPresent(plots::add);
    return plots;
  }

  private static double centre(IAxis axis, int bin) {
    return (axis.binLowerEdge(bin) + axis.binUpperEdge(bin)) / 2;
  }

  private static int channel(IBaseHistogram histogram, IAxis axis, int bin) {
    return histogram.annotation().hasKey(CHANNELS)
        ? Integer.parseInt(histogram.annotation().value(CHANNELS).split(",", -1)[bin])
        : (int) Math.round(centre(axis, bin));
  }

  private Optional<Plot> byChannel(String quantity, double lowest) {
    return result.find(quantity + "_vs_channel", IProfile1D.class).flatMap(p -> dots(p, lowest));
  }

  private Optional<Plot> dots(IProfile1D profile, double lowest) {
    Points dots = new Points();
    IntStream.range(0, profile.axis().bins())
        .filter(bin -> profile.binEntries(bin) > 0)
        .forEach(bin -> dots.add(channel(profile, profile.axis(), bin), profile.binHeight(bin)));
    if (dots.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        new Plot(profile.title())
            .labels("Channel", "")
            .xRange(dots.xs().getMin() - 1, dots.xs().getMax() + 1)
            .yRange(lowest - 0.05, 1.05)
            .add(dots.toSet(factory, profile.title()), Look.DOTS, 0));
  }

  /** Returns the rows of a map that hold something. */
  private static List<Integer> filledRows(IProfile2D map) {
    return IntStream.range(0, map.yAxis().bins())
        .filter(y -> IntStream.range(0, map.xAxis().bins()).anyMatch(x -> map.binEntries(x, y) > 0))
        .boxed()
        .collect(Collectors.toList());
  }

  private Optional<Plot> pairs(IProfile2D stored) {
    List<Integer> bins = filledRows(stored);
    if (bins.isEmpty()) {
      return Optional.empty();
    }
    ChannelAxis axis =
        new ChannelAxis(
            bins.stream()
                .map(bin -> channel(stored, stored.yAxis(), bin))
                .collect(Collectors.toList()));
    int size = bins.size();
    double from = axis.position(0) - 0.5;
    IHistogram2D map =
        factory
            .createHistogramFactory(null)
            .createHistogram2D(
                "pairs", stored.title(), size, from, from + size, size, from, from + size);
    for (int x = 0; x < size; x++) {
      for (int y = 0; y < size; y++) {
        double r = x == y ? 1 : stored.binHeight(bins.get(x), bins.get(y));
        map.fill(from + x + 0.5, from + y + 0.5, r);
      }
    }
    return Optional.of(
        new Plot(stored.title()).labels(axis.label(), axis.label()).add(map, Look.COLOUR_MAP, 0));
  }

  private Optional<Plot> delays(IProfile2D map) {
    List<Integer> rows = filledRows(map);
    if (rows.isEmpty()) {
      return Optional.empty();
    }
    boolean named = rows.size() <= Plot.COLOUR_COUNT;
    Plot plot = new Plot("Residual delay of each channel").labels("Entry", "Delay [samples]");
    DoubleSummaryStatistics entries = new DoubleSummaryStatistics();
    DoubleSummaryStatistics delays = new DoubleSummaryStatistics();
    for (int i = 0; i < rows.size(); i++) {
      Points line = new Points();
      for (int x = 0; x < map.xAxis().bins(); x++) {
        if (map.binEntries(x, rows.get(i)) > 0) {
          double delay = map.binHeight(x, rows.get(i));
          line.addSegment(map.xAxis().binLowerEdge(x), delay, map.xAxis().binUpperEdge(x), delay);
        }
      }
      plot.add(line.toSet(factory, "" + channel(map, map.yAxis(), rows.get(i))), Look.LINE, i);
      entries.combine(line.xs());
      delays.combine(line.ys());
    }
    // The legend is tall and narrow, so its room is at the side.
    double width = (entries.getMax() - entries.getMin()) * (named ? 1.25 : 1);
    plot.xRange(entries.getMin(), entries.getMin() + width)
        .yRange(delays.getMin() - 1, delays.getMax() + 1);
    return Optional.of(named ? plot.withLegend() : plot);
  }
}
