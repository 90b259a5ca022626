package org.tamce.analysis.internal.kernel;

import java.util.Arrays;

/**
 * What the rows of a {@link Block} share while up to W windows are computed. In all of a tile's
 * arrays, sample or window n of the event in lane l is at {@code n * lanes + l}.
 *
 * <p>All windows of a tile hold its sample W - 1, the anchor, so each window sum is a suffix sum up
 * to that sample plus a prefix sum after it. The cost per sample does not depend on W, and nothing
 * is ever subtracted: a huge pulse leaves no trace once it has passed.
 */
final class Tile {
  final Parameters parameters;
  int start;
  int windows;

  /** The samples that a row is to smooth next. */
  final double[] raw;

  // For each sample, the sum of q_i over the rows so far, and that of q_i q_j.
  final double[] supportSum;
  double[] earlyProducts;
  double[] lateProducts;

  /** Up to three sums from each sample to the anchor. */
  final double[][] suffix;

  /** For each window, the sum of the squared correlations. */
  final double[] squares;

  Tile(Parameters parameters, int lanes) {
    this.parameters = parameters;
    int size = parameters.window() * lanes;
    raw = new double[size];
    supportSum = new double[size];
    earlyProducts = new double[size];
    lateProducts = new double[size];
    suffix = new double[3][size];
    squares = new double[size];
  }

  /** Moves on by W samples, and clears the sums of the new ones. */
  void moveTo(int start, int windows) {
    this.start = start;
    this.windows = windows;
    double[] free = earlyProducts;
    earlyProducts = lateProducts;
    lateProducts = free;
    Arrays.fill(lateProducts, 0);
    Arrays.fill(supportSum, 0);
    Arrays.fill(squares, 0);
  }
}
