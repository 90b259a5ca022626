package org.tamce.histograms;

import java.util.Collections;
import java.util.List;

/**
 * The bins along one direction. Each holds its lower edge, and the last its upper edge too: Q is 1
 * in most complete events, and belongs in the plot and not in the overflow.
 *
 * @param innerEdges the edges between the bins; empty if they are all of one width
 */
public record Axis(int bins, double min, double max, List<Double> innerEdges) {
  /** The index under the first bin. That past the last is the number of bins. */
  public static final int UNDERFLOW = -1;

  /** Refuses an axis with no bins, or with edges that do not rise. */
  public Axis {
    innerEdges = List.copyOf(innerEdges);
    if (bins < 1 || !(min < max) || !Double.isFinite(max - min)) {
      throw new IllegalArgumentException(
          "an axis needs a bin or more and a rising range, not "
              + bins
              + " from "
              + min
              + " to "
              + max);
    }
    double previous = min;
    for (double edge : innerEdges) {
      if (!(edge > previous && edge < max) || innerEdges.size() != bins - 1) {
        throw new IllegalArgumentException("the edges of an axis do not rise from bin to bin");
      }
      previous = edge;
    }
  }

  /** Returns an axis of equal bins. */
  public static Axis uniform(int bins, double min, double max) {
    return new Axis(bins, min, max, List.of());
  }

  /** Returns an axis with all of the given edges. */
  public static Axis withEdges(List<Double> edges) {
    int last = edges.size() - 1;
    return new Axis(last, edges.get(0), edges.get(last), edges.subList(1, last));
  }

  /** Returns whether the bins are all of one width. */
  public boolean isUniform() {
    return innerEdges.isEmpty();
  }

  /** Returns the bin of a value that is not NaN. */
  public int index(double value) {
    if (value < min || value > max) {
      return value < min ? UNDERFLOW : bins;
    }
    if (isUniform()) {
      return Math.min(bins - 1, (int) (bins * (value - min) / (max - min)));
    }
    int found = Collections.binarySearch(innerEdges, value + 0.0);
    return found >= 0 ? found + 1 : -found - 1;
  }

  /** Returns whether an index is that of a bin, and not of the underflow or the overflow. */
  public boolean contains(int index) {
    return index >= 0 && index < bins;
  }

  /** Returns the lower edge of a bin, or of the overflow. */
  public double edge(int index) {
    if (index == 0 || index == bins) {
      return index == 0 ? min : max;
    }
    return isUniform() ? min + (max - min) * index / bins : innerEdges.get(index - 1);
  }

  /** Returns the middle of a bin. */
  public double centre(int index) {
    return (edge(index) + edge(index + 1)) / 2;
  }
}
