package org.tamce.analysis.internal.kernel;

import java.util.Arrays;
import java.util.List;

/**
 * How the observed data are spread over time and over the channels, in each window of a {@link
 * Block}. Q alone cannot tell samples lost at random from a shared gap, or from a dead group of
 * channels, and only the last two make noise look coherent.
 *
 * <p>All follows from S_i, the sum of a channel's q over the window. Every kernel runs these same
 * loops, which are simple enough for the compiler to turn into vector code.
 */
final class WindowSupport {
  /** A channel is depleted in so far as its S is under this fraction of the typical S. */
  private static final double DEPLETED = 0.75;

  /** Keeps 0 / 0 out of an empty window. */
  private static final double TINY = 1e-200;

  private final int lanes;
  private final int window;

  // For each window of a tile.
  private double[] sums = {};
  private double[] squares = {};
  private double[] products = {};
  private double[] terms = {};

  // For each window of the block.
  private double[] duration = {};
  private double[] filling = {};
  private double[] depletedPairs = {};

  WindowSupport(int lanes, int window) {
    this.lanes = lanes;
    this.window = window;
  }

  void begin(int windows) {
    if (sums.length == 0) {
      sums = new double[window * lanes];
      squares = new double[sums.length];
      products = new double[sums.length];
      terms = new double[sums.length];
    }
    if (duration.length < windows * lanes) {
      duration = new double[windows * lanes];
      filling = new double[duration.length];
      depletedPairs = new double[duration.length];
    }
  }

  /** Measures a tile's windows, from the centred rows in use and the block's Q. */
  void measure(Tile tile, List<ChannelRow> rows, int used, double pairs, double[] support) {
    int count = tile.windows * lanes;
    int origin = tile.start * lanes;
    Arrays.fill(sums, 0);
    Arrays.fill(squares, 0);
    Arrays.fill(products, 0);
    for (int i = 0; i < used; i++) {
      addRow(rows.get(i).support, count);
    }
    System.arraycopy(support, origin, terms, 0, count);
    findDurations(1 / (pairs * window * window), count);
    System.arraycopy(terms, 0, duration, origin, count);
    System.arraycopy(products, 0, filling, origin, count);

    double[] perLimit = findLimits(count);
    Arrays.fill(sums, 0);
    Arrays.fill(products, 0);
    for (int i = 0; i < used; i++) {
      ChannelRow row = rows.get(i);
      spareDeadLanes(row, count);
      addDepletion(row.support, perLimit, count);
    }
    scale(products, 1 / pairs, count);
    System.arraycopy(products, 0, depletedPairs, origin, count);
  }

  private void addRow(double[] support, int count) {
    double[] sum = sums;
    double[] square = squares;
    double[] product = products;
    for (int n = 0; n < count; n++) {
      double s = support[n];
      double earlier = sum[n];
      product[n] += s * earlier;
      sum[n] = earlier + s;
      square[n] += s * s;
    }
  }

  /** Turns the terms from Q into the duration, and the products into the filling. */
  private void findDurations(double perProduct, int count) {
    double[] term = terms;
    double[] product = products;
    for (int n = 0; n < count; n++) {
      double mean = product[n] * perProduct;
      double q = term[n];
      // The least of 1 and mean / Q, but zero where no two channels overlap.
      term[n] = Math.min(mean, q) / (q + TINY);
      product[n] = Math.sqrt(mean);
    }
  }

  /** The typical S is their mean weighted by S, which a dead majority does not drag down. */
  private double[] findLimits(int count) {
    double[] sum = sums;
    double[] square = squares;
    for (int n = 0; n < count; n++) {
      square[n] = (sum[n] + TINY) / (DEPLETED * square[n] + TINY);
    }
    return square;
  }

  /** A channel with no sample in the whole event adds nothing to G, so it is not depleted. */
  private void spareDeadLanes(ChannelRow row, int count) {
    for (int lane = 0; lane < lanes; lane++) {
      if (row.dead[lane]) {
        for (int n = lane; n < count; n += lanes) {
          row.support[n] = Double.POSITIVE_INFINITY;
        }
      }
    }
  }

  private void addDepletion(double[] support, double[] perLimit, int count) {
    double[] sum = sums;
    double[] product = products;
    for (int n = 0; n < count; n++) {
      double depletion = Math.max(0, 1 - support[n] * perLimit[n]);
      double earlier = sum[n];
      product[n] += depletion * earlier;
      sum[n] = earlier + depletion;
    }
  }

  private static void scale(double[] values, double factor, int count) {
    for (int n = 0; n < count; n++) {
      values[n] *= factor;
    }
  }

  /**
   * Returns the fraction of a window over which the data extend. A shared gap shortens it, and
   * samples lost at random do not.
   */
  double duration(int at) {
    return duration[at];
  }

  /** Returns the observed fraction of a window: the root of the mean of S_i S_j, over W. */
  double filling(int at) {
    return filling[at];
  }

  /** Returns the fraction of the pairs in which both channels have far less data than the rest. */
  double depletedPairs(int at) {
    return depletedPairs[at];
  }
}
