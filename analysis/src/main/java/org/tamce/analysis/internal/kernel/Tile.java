package org.tamce.analysis.internal.kernel;

import java.util.Arrays;
import java.util.List;

/**
 * The steps of the work on up to W windows of a {@link Block}, whatever the precision and the
 * kernel. In all arrays, sample or window n of the event in lane l is at {@code n * lanes + l}.
 *
 * <p>All windows of a tile hold its sample W - 1, the anchor, so each window sum is a suffix sum up
 * to that sample plus a prefix sum after it. The cost per sample does not depend on W, and nothing
 * is ever subtracted: a huge pulse leaves no trace once it has passed. The W samples up to the
 * anchor are the early stretch. Those after it are the late one, and the next tile's early one.
 *
 * <p>A stretch is steady if q is 1 all through it in every channel, and a tile if both of its
 * stretches are. It then needs no weights, and one sum for a pair in place of four.
 */
abstract class Tile implements PairOrder.Visitor {
  final Parameters parameters;
  final int lanes;

  /** The first window, counted from the block's first, and the number of windows. */
  int start;

  int windows;
  boolean earlySteady;
  boolean lateSteady;

  // For each lane.
  final double[] sumOfQ;
  final double[] sumOfG;
  final double[] countedInG;
  final int[] peaks;

  /** Whether single precision may be wrong for the event. */
  final boolean[] doubtful;

  Tile(Parameters parameters, int lanes) {
    this.parameters = parameters;
    this.lanes = lanes;
    sumOfQ = new double[lanes];
    sumOfG = new double[lanes];
    countedInG = new double[lanes];
    peaks = new int[lanes];
    doubtful = new boolean[lanes];
  }

  /** Goes to before the records of some rows, and makes room for the results of some windows. */
  void begin(List<ChannelRow> channels, double pairs, int allWindows) {
    Arrays.fill(sumOfQ, 0);
    Arrays.fill(doubtful, false);
    earlySteady = false;
    lateSteady = false;
  }

  /** Moves on by W samples. */
  void moveTo(int start, int windows, boolean steadyAhead) {
    this.start = start;
    this.windows = windows;
    earlySteady = lateSteady;
    lateSteady = steadyAhead;
  }

  final boolean isSteady() {
    return earlySteady && lateSteady;
  }

  /** Returns the largest relative error of rounding a number. */
  abstract double rounding();

  /** Reads a row's samples from one on. They may lie outside the lanes' records. */
  abstract void read(ChannelRow channel, int first, int count, int[] lengths);

  /** Turns some of the samples that were read into a row's late x and u. */
  abstract void smooth(int row, int from, int to);

  /** Ends a lane's recursion, as x and q are zero outside the record. */
  abstract void forget(int row, int lane);

  /** Takes a lane's late x and u from elsewhere. */
  abstract void setStates(int row, int lane, AlignedStates states, int first, int count);

  /** Finds a row's v, and its shift, scale and sum of q in each window. */
  abstract void centre(int row);

  /** Finds Q of each window, and if wanted its size and its depleted pairs. */
  abstract void findSupport(boolean withSizes);

  /** Adds the squared correlation of two rows to each window. */
  @Override
  public abstract void correlate(int i, int j);

  /** Empties some of a lane's windows, which lie outside its range. */
  abstract void clear(int lane, int from, int to);

  /** Finds G of each window. */
  abstract void findCoherence();

  /** Adds the windows from one on to the sums of Q and to the largest sizes. */
  abstract void survey(int from);

  /**
   * Finds the peaks and the sums of G, once all tiles are surveyed. Windows are counted from the
   * block's first, and a lane with no peak gets -1.
   */
  abstract void rank(WindowRange range, WindowRange gate, boolean extendsEdges);

  abstract double g(int lane, int window);

  abstract void setG(int lane, int window, double g);

  abstract double q(int lane, int window);
}
