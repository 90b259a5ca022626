package org.tamce.histograms.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tamce.histograms.Axis;
import org.tamce.histograms.Heading;
import org.tamce.histograms.Histogram;

/** Fills a histogram or a profile. */
public final class HistogramFiller {
  private final Histogram.Kind kind;
  private final Heading heading;
  private final List<Axis> axes;
  private final Accumulator total = new Accumulator();
  private final @Nullable Accumulator[] cells;
  private final int width;

  /** Starts with empty bins. */
  public HistogramFiller(Histogram.Kind kind, Heading heading, Axis... axes) {
    this.kind = kind;
    this.heading = heading;
    this.axes = List.of(axes);
    width = axes[0].bins() + 2;
    cells = new Accumulator[Math.multiplyExact(width, axes.length == 2 ? axes[1].bins() + 2 : 1)];
  }

  /**
   * Adds a point, unless a coordinate or the weight is not finite. With one dimension, y is zero.
   */
  public void fill(double x, double y, double weight) {
    fill(x, y, y, weight);
  }

  /** Adds a value to a map of means, unless it is not a finite number. */
  public void fillMap(double x, double y, double value, double weight) {
    fill(x, y, value, weight);
  }

  private void fill(double x, double y, double value, double weight) {
    if (!Double.isFinite(x)
        || !Double.isFinite(y)
        || !Double.isFinite(value)
        || !Double.isFinite(weight)) {
      return;
    }
    int column = axes.get(0).index(x);
    int cell = column + 1;
    boolean inRange = axes.get(0).contains(column);
    if (axes.size() == 2) {
      int row = axes.get(1).index(y);
      cell += width * (row + 1);
      inRange &= axes.get(1).contains(row);
    }
    bin(cell).add(x, value, weight);
    if (inRange) {
      total.add(x, value, weight);
    }
  }

  private Accumulator bin(int cell) {
    Accumulator bin = cells[cell];
    if (bin == null) {
      bin = new Accumulator();
      cells[cell] = bin;
    }
    return bin;
  }

  /** Returns what names the histogram. */
  public Heading heading() {
    return heading;
  }

  /** Returns the content, once all has been filled. */
  public HistogramSums sums() {
    Map<Integer, Accumulator> filled = new HashMap<>();
    for (int cell = 0; cell < cells.length; cell++) {
      if (cells[cell] != null) {
        filled.put(cell, bin(cell));
      }
    }
    return new HistogramSums(total, filled);
  }

  /** Returns x, and for two dimensions y. */
  public List<Axis> axes() {
    return axes;
  }

  /** Adds the content of a filler with the same axes. */
  public void add(HistogramSums sums) {
    total.add(sums.total());
    sums.cells().forEach((cell, content) -> bin(cell).add(content));
  }

  /** Returns what has been filled so far. */
  public Histogram histogram() {
    List<Histogram.Bin> bins = new ArrayList<>();
    for (int cell = 0; cell < cells.length; cell++) {
      Accumulator bin = cells[cell];
      if (bin != null) {
        bins.add(
            new Histogram.Bin(
                cell % width - 1, axes.size() == 2 ? cell / width - 1 : 0, bin.moments()));
      }
    }
    return new Histogram(kind, heading, axes, total.moments(), bins);
  }
}
