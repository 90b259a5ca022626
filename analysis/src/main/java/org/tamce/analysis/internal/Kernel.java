package org.tamce.analysis.internal;

/**
 * The inner loops of the estimator, over a {@link Block} that holds one event per lane.
 *
 * <p>All kernels do the same operations in the same order, without fused multiply-adds, so that a
 * result is the same to the bit on any processor and in any lane.
 */
public interface Kernel {
  /** Returns the number of events in a block. */
  int lanes();

  /** Turns the loaded channel's raw samples into its state x and support q. */
  void smooth(Block block);

  /**
   * Shifts that state into a row of the block, for the samples {@code from} up to {@code to}, and
   * adds its products with the earlier rows' support.
   */
  void align(Block block, int row, int from, int to, int whole, double fraction);

  /** Finds a row's mean and spread in each window of the tile that begins at {@code start}. */
  void centre(Block block, int row, int start, int windows);

  /** Adds a pair's squared correlation to each window of the tile. */
  void correlate(Block block, int i, int j, int start, int windows);

  /** Turns the tile's sums into G and Q. */
  void finish(Block block, int start, int windows, double pairs);
}
