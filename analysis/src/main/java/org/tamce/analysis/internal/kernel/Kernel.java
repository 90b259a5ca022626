package org.tamce.analysis.internal.kernel;

/**
 * The inner loops of the estimator, over a {@link Tile} that holds one event per lane.
 *
 * <p>All kernels do the same operations in the same order, without fused multiply-adds, so that a
 * result is the same to the bit on any processor and in any lane.
 */
public abstract class Kernel {
  Kernel() {}

  /** Returns the number of events in a block. */
  public abstract int lanes();

  /** Counts the observed samples, or returns -1 if one lies further from a centre. */
  public abstract int countWithin(double[] samples, int length, double centre, double reach);

  /** Copies each lane's values {@code first + from} up to {@code first + to} to those places. */
  abstract void interleave(double[][] byLane, int first, double[] into, int from, int to);

  /**
   * Turns the tile's raw samples into a row's late x and u, and adds the products of its support
   * with that of the earlier rows.
   */
  abstract void smooth(Tile tile, ChannelRow row, int from, int to);

  /** Finds a row's v, and its mean, spread and support in each window. */
  abstract void centre(Tile tile, ChannelRow row);

  /** Adds a pair's squared correlation to each window. */
  abstract void correlate(Tile tile, ChannelRow i, ChannelRow j);

  /** Does so for two pairs with a row in common, which need be read only once. */
  void correlateWithTwo(Tile tile, ChannelRow i, ChannelRow j, ChannelRow k) {
    correlate(tile, i, j);
    correlate(tile, i, k);
  }

  /** Writes G of the tile's windows to their place in the record. */
  abstract void findCoherence(Tile tile, double pairs, double[] into);

  /** Writes Q of the tile's windows to their place in the record. */
  abstract void findSupport(Tile tile, double pairs, double[] into);
}
