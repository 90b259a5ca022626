package org.tamce.histograms.model;

import java.util.List;
import org.tamce.histograms.Heading;

/** An AIDA data point set: for each point, a measurement in each dimension. */
public record DataPoints(Heading heading, List<List<DataPoints.Measurement>> points) {
  /** A value and its errors. */
  public record Measurement(double value, double errorPlus, double errorMinus) {}
}
