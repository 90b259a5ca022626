package org.tamce.jas3.internal;

import static org.tamce.jas3.internal.HistogramPlots.rounded;

import hep.aida.IAnalysisFactory;
import hep.aida.IDataPointSet;
import hep.aida.IHistogram1D;
import hep.aida.IHistogram2D;
import hep.aida.IMeasurement;
import hep.aida.ITuple;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tamce.jas3.internal.Plot.Look;

/** Chooses the plots for what a result holds. */
final class ResultPages {
  private static final int MOST_DOTS = 20_000;

  private final ResultFolder result;
  private final IAnalysisFactory factory;

  ResultPages(ResultFolder result, IAnalysisFactory factory) {
    this.result = result;
    this.factory = factory;
  }

  /**
   * Returns the plots of each page, by the end of its title. The overview is last, and in front.
   */
  Map<String, List<Plot>> pages() {
    Map<String, List<Plot>> pages = new LinkedHashMap<>();
    pages.put(" groups", comparison("group", result.groups()));
    pages.put(" methods", comparison("method", result.methods()));
    pages.put(" health", new HealthPlots(result, factory).plots());
    pages.put(" signal", signal());
    pages.values().removeIf(List::isEmpty);
    pages.put("", overview());
    return pages;
  }

  /** Returns a histogram that is more than one bar, as those of complete data are. */
  private Optional<IHistogram1D> varying(String name) {
    return result.filled(name).filter(histogram -> !HistogramPlots.isOneBar(histogram));
  }

  private List<Plot> overview() {
    List<Plot> plots = new ArrayList<>();
    result.find("G", IHistogram1D.class).ifPresent(g -> plots.add(HistogramPlots.single(g, "G")));
    result.find("events", ITuple.class).flatMap(this::alongTheRun).ifPresent(plots::add);
    varying("Q").ifPresent(q -> plots.add(HistogramPlots.single(q, "Q")));
    varying("Q")
        .flatMap(q -> result.find("G_vs_Q", IHistogram2D.class))
        .ifPresent(map -> plots.add(countMap(map)));
    result.filled("bias").ifPresent(bias -> plots.add(HistogramPlots.single(bias, "Bias")));
    result.filled("p_value").ifPresent(p -> plots.add(HistogramPlots.single(p, "p-value")));
    varying("peak").ifPresent(peak -> plots.add(HistogramPlots.single(peak, "Peak")));
    varying("live").ifPresent(live -> plots.add(HistogramPlots.single(live, "Observed")));
    varying("failed_cut").ifPresent(cut -> plots.add(new Plot(cut.title()).add(cut, Look.BARS, 0)));
    return plots;
  }

  private static Plot countMap(IHistogram2D map) {
    return new Plot("Events by G and Q").withoutEmptyCells().add(map, Look.COLOUR_MAP, 0);
  }

  /** Draws each event's G, so that an outlier can be looked up in the event browser. */
  private Optional<Plot> alongTheRun(ITuple events) {
    if (events.rows() > MOST_DOTS) {
      return Optional.empty();
    }
    int entry = events.findColumn("entry");
    int g = events.findColumn("G");
    Points dots = new Points();
    events.start();
    while (events.next()) {
      dots.add((double) events.getLong(entry), events.getDouble(g));
    }
    if (dots.isEmpty()) {
      return Optional.empty();
    }
    String support =
        result
            .filled("Q")
            .filter(HistogramPlots::isOneBar)
            .map(q -> "; Q is about " + rounded(q.mean()) + " in all")
            .orElse("");
    return Optional.of(
        new Plot("G of each event" + support)
            .labels("Entry", "Coherence G")
            .yRange(0, 1.05)
            .add(dots.toSet(factory, "G"), Look.DOTS, 0));
  }

  private List<IHistogram1D> filled(Stream<String> names) {
    return names
        .map(result::filled)
        .filter(Optional::isPresent)
        .map(Optional::get)
        .collect(Collectors.toList());
  }

  private List<Plot> comparison(String kind, List<String> members) {
    List<Plot> plots = new ArrayList<>();
    for (String column : Arrays.asList("G", "Q", "bias", "p_value")) {
      List<IHistogram1D> each = filled(members.stream().map(member -> column + "_" + member));
      if (!column.equals("Q") || !each.stream().allMatch(HistogramPlots::isOneBar)) {
        HistogramPlots.overlay(column + " of each " + kind, each).ifPresent(plots::add);
      }
    }
    return plots;
  }

  private List<Plot> signal() {
    List<Plot> plots = new ArrayList<>();
    for (String column : Arrays.asList("G", "bias")) {
      HistogramPlots.overlay(
              column + " of signal and background",
              filled(Stream.of("signal_" + column, "background_" + column)))
          .ifPresent(plots::add);
    }
    result.find("roc", IDataPointSet.class).ifPresent(roc -> plots.add(roc(roc)));
    for (List<String> members : Arrays.asList(result.groups(), result.methods())) {
      overlay("ROC curves", members.stream().map(member -> "roc_" + member), Look.LINE)
          .ifPresent(plot -> plots.add(plot.xRange(0, 1)));
    }
    for (String column : result.matches("efficiency_\\w{1,3}pct_vs_(.+)")) {
      Stream<String> names =
          Stream.of("5", "1", "0p1").map(level -> "efficiency_" + level + "pct_vs_" + column);
      overlay("Signal efficiency against " + column, names, Look.DOTS).ifPresent(plots::add);
    }
    return plots;
  }

  private Plot roc(IDataPointSet curve) {
    String area =
        result
            .find("auc", IDataPointSet.class)
            .map(auc -> ": AUC " + withError(auc.point(0).coordinate(1)))
            .orElse("");
    Plot plot = new Plot("ROC curve" + area).xRange(0, 1).yRange(0, 1.05).add(curve, Look.LINE, 0);
    result
        .find("working_points", IDataPointSet.class)
        .ifPresent(points -> plot.add(points, Look.DOTS, 1));
    return plot;
  }

  private static String withError(IMeasurement area) {
    return String.format(Locale.ROOT, "%.4f +/- %.4f", area.value(), area.errorPlus());
  }

  /** Draws efficiencies over one another, below their legend. */
  private Optional<Plot> overlay(String title, Stream<String> names, Look look) {
    List<IDataPointSet> sets = new ArrayList<>();
    names.forEach(name -> result.find(name, IDataPointSet.class).ifPresent(sets::add));
    Plot plot = new Plot(title).withLegend().yRange(0, HistogramPlots.belowLegend(sets.size()));
    for (int i = 0; i < sets.size(); i++) {
      plot.add(sets.get(i), look, i);
    }
    return sets.isEmpty() ? Optional.empty() : Optional.of(plot);
  }
}
