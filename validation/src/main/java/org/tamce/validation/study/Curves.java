package org.tamce.validation.study;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.tamce.histograms.Heading;
import org.tamce.histograms.model.DataPoints;
import org.tamce.histograms.model.Headings;
import org.tamce.report.plot.Figure;
import org.tamce.report.plot.PointsFigure;

/** The curves of a study table's figure, which are both drawn and stored as AIDA data points. */
public record Curves(
    StudyTable.Plot plot, List<String> categories, List<PointsFigure.Curve> curves) {
  private static final Map<String, String> LABELS =
      Map.ofEntries(
          Map.entry("auc", "ROC AUC"),
          Map.entry("rmse", "RMSE of G"),
          Map.entry("bias", "Signed bias of G"),
          Map.entry("loss", "Fraction of samples lost"),
          Map.entry("risk", "RMSE of the events kept"),
          Map.entry("coverage", "Fraction of events kept"),
          Map.entry("area", "Area under risk against coverage"),
          Map.entry("delay_mae", "Mean absolute error of the delays [samples]"),
          Map.entry("timing_error", "Injected timing error, RMS [samples]"),
          Map.entry("window", "Window W [samples]"),
          Map.entry("threshold", "Threshold [noise standard deviations]"),
          Map.entry("process", "Process variance Q_K"),
          Map.entry("false_alarms", "Fraction of noise events with p ≤ 0.05"),
          Map.entry("noise_G", "Mean G of noise"),
          Map.entry("memory", "AR(1) coefficient of the noise"),
          Map.entry("power", "Efficiency at a false-alarm rate of 5%"),
          Map.entry("surrogate_power", "Fraction of coherent events with p ≤ 0.05"),
          Map.entry("bits", "Fractional bits"),
          Map.entry("log10_G_error", "log10 of the largest error of G"),
          Map.entry("log10_Q_error", "log10 of the largest error of Q"),
          Map.entry("microseconds", "Time for one event [µs]"),
          Map.entry("operations", "Operations for one sample of all channels"));

  /** Takes a figure's curves from a table, with the paper's figures after ours. */
  public static Curves of(StudyTable table, StudyTable.Plot plot) {
    List<Map<String, Object>> rows = table.rows().stream().filter(plot.rows()).toList();
    List<String> categories =
        rows.stream()
            .map(row -> row.get(plot.x()))
            .filter(String.class::isInstance)
            .map(String::valueOf)
            .distinct()
            .toList();
    Map<String, List<Map<String, Object>>> bySeries =
        rows.stream()
            .collect(
                Collectors.groupingBy(
                    row -> label(plot, row), LinkedHashMap::new, Collectors.toList()));
    List<PointsFigure.Curve> curves = new ArrayList<>();
    for (boolean paper : List.of(false, true)) {
      int style = 0;
      for (Map.Entry<String, List<Map<String, Object>>> series : bySeries.entrySet()) {
        List<List<DataPoints.Measurement>> points = new ArrayList<>();
        for (Map<String, Object> row : series.getValue()) {
          Object x =
              categories.isEmpty()
                  ? row.get(plot.x())
                  : categories.indexOf(String.valueOf(row.get(plot.x())));
          DataPoints.Measurement y = measurement(row.get((paper ? "paper_" : "") + plot.y()));
          if (!Double.isNaN(y.value())) {
            points.add(List.of(measurement(x), y));
          }
        }
        if (!points.isEmpty()) {
          curves.add(new PointsFigure.Curve(series.getKey(), style, paper, points));
        }
        style++;
      }
    }
    return new Curves(plot, categories, curves);
  }

  private static String label(StudyTable.Plot plot, Map<String, Object> row) {
    Object value = row.getOrDefault(plot.series(), "ours");
    return value instanceof Number ? plot.series() + " " + value : value.toString();
  }

  private static DataPoints.Measurement measurement(@Nullable Object cell) {
    if (cell instanceof Estimate estimate) {
      double error = Double.isNaN(estimate.error()) ? 0 : estimate.error();
      return new DataPoints.Measurement(estimate.value(), error, error);
    }
    return new DataPoints.Measurement(
        cell instanceof Number number ? number.doubleValue() : Double.NaN, 0, 0);
  }

  private static String axisLabel(String column) {
    boolean symbol = column.contains("eps");
    return LABELS.getOrDefault(
        column,
        symbol
            ? column
            : Character.toUpperCase(column.charAt(0)) + column.substring(1).replace('_', ' '));
  }

  /** Returns the figure. */
  public Figure figure() {
    return PointsFigure.of(
        plot.name(), axisLabel(plot.x()), axisLabel(plot.y()), categories, curves);
  }

  /** Returns a data point set for each curve, in a folder named after the figure. */
  public List<DataPoints> dataPoints() {
    Map<String, String> labels = new LinkedHashMap<>();
    labels.put(
        Headings.X_LABEL,
        axisLabel(plot.x())
            + (categories.isEmpty() ? "" : ", from 0: " + String.join(", ", categories)));
    labels.put(Headings.Y_LABEL, axisLabel(plot.y()));
    return curves.stream()
        .map(
            curve -> {
              String title = (curve.published() ? "paper " : "") + curve.label();
              return new DataPoints(
                  new Heading("/" + plot.name() + "/", title.replace(' ', '_'), title, labels),
                  curve.points());
            })
        .toList();
  }
}
