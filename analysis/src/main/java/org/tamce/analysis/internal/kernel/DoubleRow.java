package org.tamce.analysis.internal.kernel;

import static org.tamce.analysis.internal.kernel.DoubleNumbers.round;

import java.util.Arrays;

/** One channel's part of a {@link Tile}. */
final class DoubleRow {
  double fraction;

  // For each lane. A channel with no sample in the whole event has a live of 0, and others of 1.
  final double[] pedestal;
  final double[] gain;
  final double[] live;

  // The recursion so far, and the last x and q that it gave, which alignment interpolates from.
  final double[] b;
  final double[] q;
  final double[] lastState;
  final double[] lastWeight;

  /** For each lane of a steady tile, eps_R times the anchor. */
  final double[] pull;

  DoubleStretch early;
  DoubleStretch late;

  // For each window.
  final double[] shift;
  final double[] scale;

  /** The sum of q, unless the tile is steady. */
  final double[] sum;

  /** Aligned samples: x, u = sqrt(q), and v = u (x - anchor). */
  static final class DoubleStretch {
    final double[] x;
    final double[] u;
    final double[] v;

    DoubleStretch(int size) {
      x = new double[size];
      u = new double[size];
      v = new double[size];
    }
  }

  DoubleRow(int lanes, int window) {
    pedestal = new double[lanes];
    gain = new double[lanes];
    live = new double[lanes];
    b = new double[lanes];
    q = new double[lanes];
    lastState = new double[lanes];
    lastWeight = new double[lanes];
    pull = new double[lanes];
    early = new DoubleStretch(window * lanes);
    late = new DoubleStretch(window * lanes);
    shift = new double[window * lanes];
    scale = new double[window * lanes];
    sum = new double[window * lanes];
  }

  /** Goes to before a channel's record. */
  void begin(ChannelRow channel) {
    fraction = round(channel.fraction);
    for (int lane = 0; lane < live.length; lane++) {
      pedestal[lane] = DoubleNumbers.intoLane(channel.pedestals[lane], channel.pedestals[lane]);
      gain[lane] = round(channel.gains[lane]);
      live[lane] = channel.dead[lane] ? 0 : 1;
    }
    Arrays.fill(b, 0);
    Arrays.fill(q, 0);
    Arrays.fill(lastState, 0);
    Arrays.fill(lastWeight, 0);
  }

  void nextTile() {
    DoubleStretch free = early;
    early = late;
    late = free;
  }
}
