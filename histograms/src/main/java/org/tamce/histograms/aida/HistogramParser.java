package org.tamce.histograms.aida;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import javax.xml.stream.XMLStreamException;
import org.tamce.common.DataException;
import org.tamce.histograms.Axis;
import org.tamce.histograms.Heading;
import org.tamce.histograms.Histogram;
import org.tamce.histograms.Moments;
import org.tamce.histograms.model.Accumulator;

/** Reads the children of a histogram or a profile, supplying what JAIDA leaves out. */
final class HistogramParser {
  private static final int MOST_BINS = 1 << 24;

  private final XmlElement element;
  private final Histogram.Kind kind;
  private final List<Axis> axes = new ArrayList<>();
  private final List<Histogram.Bin> bins = new ArrayList<>();
  private final double[] means = new double[2];
  private final double[] spreads = new double[2];

  HistogramParser(XmlElement element, Histogram.Kind kind) {
    this.element = element;
    this.kind = kind;
  }

  void readChild(String name) throws IOException, XMLStreamException {
    switch (name) {
      case "axis" -> axes.add(readAxis());
      case "statistics" -> element.forEachChild(child -> readStatistic());
      case "data1d", "data2d" -> {
        requireAxes();
        element.forEachChild(child -> bins.add(readBin()));
      }
      default -> {}
    }
  }

  private void requireAxes() throws DataException {
    if (axes.size() != kind.axes()) {
      throw element.problem("a " + Aida.element(kind) + " has " + axes.size() + " axes");
    }
  }

  private Axis readAxis() throws IOException, XMLStreamException {
    long count = element.integer("numberOfBins");
    double min = element.number("min");
    double max = element.number("max");
    List<Double> edges = new ArrayList<>();
    element.forEachChild(child -> edges.add(element.number("value")));
    try {
      return new Axis(count > MOST_BINS ? 0 : (int) Math.max(0, count), min, max, edges);
    } catch (IllegalArgumentException e) {
      throw element.problem(String.valueOf(e.getMessage()));
    }
  }

  private void readStatistic() throws DataException {
    int direction = element.text("direction", "x").equals("x") ? 0 : 1;
    means[direction] = element.number("mean");
    spreads[direction] = element.number("rms");
  }

  private Histogram.Bin readBin() throws DataException {
    long entries = element.integer("entries");
    double height = element.number("height", (double) entries);
    double error = element.number("error", Math.sqrt((double) entries));
    if (kind == Histogram.Kind.TWO_DIMENSIONS) {
      return new Histogram.Bin(
          index("binNumX", axes.get(0)),
          index("binNumY", axes.get(1)),
          new Moments(
              entries,
              height,
              error * error,
              element.number("weightedMeanX", 0),
              element.number("weightedRmsX", 0),
              element.number("weightedMeanY", 0),
              element.number("weightedRmsY", 0),
              0));
    }
    boolean map = kind == Histogram.Kind.PROFILE_MAP;
    int index = index(map ? "binNumX" : "binNum", axes.get(0));
    double meanX = element.number(map ? "weightedMeanX" : "weightedMean", 0);
    if (kind == Histogram.Kind.ONE_DIMENSION) {
      return new Histogram.Bin(
          index,
          0,
          new Moments(
              entries, height, error * error, meanX, element.number("weightedRms", 0), 0, 0, 0));
    }
    double weight =
        element.has("error") && error != 0 ? Math.abs(height / error) : (double) entries;
    if (height == Aida.UNDERFLOWING) {
      weight /= Aida.UNDERFLOW_SCALE;
    }
    double meanY = height == Aida.ALMOST_ZERO || height == Aida.UNDERFLOWING ? 0 : height;
    double squaredWeight = weight * weight / (double) Math.max(1, entries);
    return new Histogram.Bin(
        index,
        map ? index("binNumY", axes.get(1)) : 0,
        new Moments(entries, weight, squaredWeight, meanX, 0, meanY, element.number("rms", 0), 0));
  }

  private int index(String attribute, Axis axis) throws DataException {
    long index =
        switch (element.text(attribute)) {
          case "UNDERFLOW", "-2" -> Axis.UNDERFLOW;
          case "OVERFLOW", "-1" -> axis.bins();
          default -> element.integer(attribute);
        };
    if (index < Axis.UNDERFLOW || index > axis.bins()) {
      throw element.problem("there is no bin " + index + " on an axis of " + axis.bins());
    }
    return (int) index;
  }

  /** The count in the statistics is ignored and made again from the bins, as JAIDA does. */
  Histogram finish(Heading heading) throws DataException {
    requireAxes();
    Moments none = new Accumulator().moments();
    List<Moments> inRange =
        new Histogram(kind, heading, axes, none, bins)
            .binsInRange().stream().map(Histogram.Bin::moments).toList();
    Moments total =
        new Moments(
            inRange.stream().mapToLong(Moments::entries).sum(),
            inRange.stream().mapToDouble(Moments::weight).sum(),
            inRange.stream().mapToDouble(Moments::squaredWeight).sum(),
            means[0],
            spreads[0],
            means[1],
            spreads[1],
            0);
    return new Histogram(kind, heading, List.copyOf(axes), total, List.copyOf(bins));
  }
}
