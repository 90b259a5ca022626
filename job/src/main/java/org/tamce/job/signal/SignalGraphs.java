package org.tamce.job.signal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.tamce.histograms.Heading;
import org.tamce.histograms.model.DataPoints;
import org.tamce.histograms.model.DataPoints.Measurement;
import org.tamce.histograms.model.Headings;
import org.tamce.histograms.result.Columns;
import org.tamce.job.Efficiency;
import org.tamce.job.Separation;
import org.tamce.job.WorkingPoint;

/** Turns a separation into the sets of points that a result stores. None of them is empty. */
final class SignalGraphs {
  private static final String SIGNAL = "Signal efficiency";
  private static final String BACKGROUND = "Background efficiency";

  private SignalGraphs() {}

  static List<DataPoints> of(Separation found) {
    String g = found.column();
    String suffix = g.substring(Columns.G.length());
    List<DataPoints> sets = new ArrayList<>();
    sets.add(
        points(
            Headings.of("roc" + suffix, "ROC curve of " + g, BACKGROUND, SIGNAL),
            found.roc(),
            point -> List.of(exact(point.background()), exact(point.signal()))));
    sets.add(
        new DataPoints(
            Headings.of("auc" + suffix, "Area under the ROC curve of " + g, "", "AUC"),
            List.of(
                List.of(
                    exact(0), new Measurement(found.auc(), found.aucError(), found.aucError())))));
    sets.add(
        points(
            Headings.of("working_points" + suffix, "Working points of " + g, BACKGROUND, SIGNAL),
            found.workingPoints(),
            point -> List.of(measured(point.background()), measured(point.signal()))));
    sets.add(
        points(
            Headings.of(
                "thresholds" + suffix,
                "Cuts on " + g,
                "Background allowed",
                "Lowest G that passes"),
            found.workingPoints(),
            point -> List.of(exact(point.target()), exact(point.threshold()))));
    for (WorkingPoint point : found.workingPoints()) {
      point.versus().forEach(curve -> sets.add(efficiency(g, point, curve)));
    }
    sets.removeIf(set -> set.points().isEmpty());
    return sets;
  }

  private static DataPoints efficiency(
      String g, WorkingPoint point, WorkingPoint.EfficiencyCurve curve) {
    String percent = SignalText.target(point.target());
    String name =
        String.join(
            "_",
            "efficiency" + g.substring(Columns.G.length()),
            percent.replace(".", "p").replace("%", "pct"),
            "vs",
            curve.column());
    String title = "Efficiency of " + SignalText.cut(g, point) + ", for " + percent + " background";
    return points(
        Headings.of(name, title, Columns.label(curve.column()), SIGNAL),
        curve.bins(),
        bin -> {
          double half = (bin.to() - bin.from()) / 2;
          return List.of(
              new Measurement(bin.from() + half, half, half), measured(bin.efficiency()));
        });
  }

  private static <T> DataPoints points(
      Heading heading, List<T> items, Function<T, List<Measurement>> point) {
    return new DataPoints(heading, items.stream().map(point).toList());
  }

  private static Measurement exact(double value) {
    return new Measurement(value, 0, 0);
  }

  private static Measurement measured(Efficiency efficiency) {
    double value = efficiency.value();
    return new Measurement(value, efficiency.high() - value, value - efficiency.low());
  }
}
