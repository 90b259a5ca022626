package org.tamce.analysis.internal.kernel;

import java.util.Arrays;

/** One channel of a {@link Block}: where its samples are, and its part of the current tile. */
final class ChannelRow {
  final double[][] samples;
  final double[] pedestal;
  final double[] gain;
  final boolean[] dead;
  int whole;
  double fraction;

  /**
   * By its place in the events, so that no order of a sum depends on what is dead in other lanes.
   */
  int group;

  // The recursion so far, and the last x and q that it gave, which alignment interpolates from.
  final double[] b;
  final double[] q;
  final double[] lastState;
  final double[] lastWeight;

  /** The W samples up to the anchor. */
  AlignedSamples early;

  /** Those after it, which are the early ones of the next tile. */
  AlignedSamples late;

  // For each window.
  final double[] mean;
  final double[] spread;

  /** The sum of q. */
  final double[] support;

  /** Aligned samples: x, u = sqrt(q), and v = u (x - anchor). */
  static final class AlignedSamples {
    final double[] x;
    final double[] u;
    final double[] v;

    AlignedSamples(int size) {
      x = new double[size];
      u = new double[size];
      v = new double[size];
    }
  }

  ChannelRow(int lanes, int window) {
    samples = new double[lanes][0];
    pedestal = new double[lanes];
    gain = new double[lanes];
    dead = new boolean[lanes];
    b = new double[lanes];
    q = new double[lanes];
    lastState = new double[lanes];
    lastWeight = new double[lanes];
    early = new AlignedSamples(window * lanes);
    late = new AlignedSamples(window * lanes);
    mean = new double[window * lanes];
    spread = new double[window * lanes];
    support = new double[window * lanes];
  }

  /** Goes back to before the record. */
  void rewind() {
    forget();
    Arrays.fill(lastState, 0);
    Arrays.fill(lastWeight, 0);
  }

  /** Ends the recursion, as x and q are zero outside the record. */
  void forget() {
    Arrays.fill(b, 0);
    Arrays.fill(q, 0);
  }

  void nextTile() {
    AlignedSamples free = early;
    early = late;
    late = free;
  }
}
