package org.tamce.histograms.model;

import java.util.LinkedHashMap;
import java.util.Map;
import org.tamce.histograms.Heading;
import org.tamce.histograms.Histogram;

/** Makes the headings of histograms and ntuples. */
public final class Headings {
  /** The key under which AIDA's plotters look for the label of the x axis. */
  public static final String X_LABEL = "xAxisLabel";

  /** The key for the label of the y axis. */
  public static final String Y_LABEL = "yAxisLabel";

  private Headings() {}

  /** Returns the heading of an object in the top folder. */
  public static Heading of(String name, String title) {
    return new Heading("/", name, title, Map.of());
  }

  /** Returns the heading of a histogram in the top folder, with the labels of its axes. */
  public static Heading of(String name, String title, String xLabel, String yLabel) {
    return annotate(annotate(of(name, title), X_LABEL, xLabel), Y_LABEL, yLabel);
  }

  /** Returns a heading with one more annotation. */
  public static Heading annotate(Heading heading, String key, String value) {
    Map<String, String> more = new LinkedHashMap<>(heading.annotations());
    more.put(key, value);
    return new Heading(heading.folder(), heading.name(), heading.title(), more);
  }

  /** Returns a histogram's content under another heading. */
  public static Histogram replace(Histogram histogram, Heading heading) {
    return new Histogram(
        histogram.kind(), heading, histogram.axes(), histogram.total(), histogram.bins());
  }
}
