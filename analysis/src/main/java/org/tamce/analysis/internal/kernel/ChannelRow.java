package org.tamce.analysis.internal.kernel;

/** One channel of a {@link Block}: its samples and level in each lane, and its delay. */
final class ChannelRow {
  final double[][] samples;
  final double[] pedestals;
  final double[] gains;
  final boolean[] dead;
  int whole;
  double fraction;

  /** Its place in the events. Sums are ordered by it, and not by what is dead in other lanes. */
  int place;

  ChannelRow(int lanes) {
    samples = new double[lanes][0];
    pedestals = new double[lanes];
    gains = new double[lanes];
    dead = new boolean[lanes];
  }
}
