package org.tamce.jas3.internal;

import hep.aida.IAnalysisFactory;
import hep.aida.IDataPointSet;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;

/** Collects the points of a line or a scatter plot. A line breaks where y is NaN. */
final class Points {
  private final List<double[]> points = new ArrayList<>();

  Points add(double x, double y) {
    points.add(new double[] {x, y});
    return this;
  }

  /** Adds a straight line that joins no other. */
  Points addSegment(double x0, double y0, double x1, double y1) {
    return add(x0, y0).add(x1, y1).add(x1, Double.NaN);
  }

  boolean isEmpty() {
    return points.stream().allMatch(point -> Double.isNaN(point[1]));
  }

  DoubleSummaryStatistics xs() {
    return points.stream().mapToDouble(point -> point[0]).summaryStatistics();
  }

  DoubleSummaryStatistics ys() {
    return points.stream()
        .mapToDouble(point -> point[1])
        .filter(y -> !Double.isNaN(y))
        .summaryStatistics();
  }

  /** Returns a set that is in no tree. A legend shows its title. */
  IDataPointSet toSet(IAnalysisFactory factory, String title) {
    double[] x = points.stream().mapToDouble(point -> point[0]).toArray();
    double[] y = points.stream().mapToDouble(point -> point[1]).toArray();
    double[] noErrors = new double[x.length];
    return factory
        .createDataPointSetFactory(null)
        .createXY("points", title, x, y, noErrors, noErrors);
  }
}
