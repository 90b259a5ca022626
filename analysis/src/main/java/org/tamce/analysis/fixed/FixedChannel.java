package org.tamce.analysis.fixed;

import static org.tamce.analysis.fixed.Arithmetic.divide;
import static org.tamce.analysis.fixed.Arithmetic.multiply;

import org.tamce.analysis.WordWidths;

/** One channel's recursion, held back until it lines up with the others. */
final class FixedChannel {
  private final Constants constants;
  private final WordWidths widths;
  private final Arithmetic arithmetic;
  private final long pedestal;
  private final long fraction;
  private final long[] states;
  private final long[] weights;
  private int oldest;
  private long b;
  private long q;

  FixedChannel(Constants constants, int row, long pedestal, Arithmetic arithmetic) {
    this.constants = constants;
    this.pedestal = pedestal;
    this.arithmetic = arithmetic;
    widths = constants.widths();
    fraction = constants.fractions().get(row);
    states = new long[constants.latency() - constants.wholeDelays().get(row) + 1];
    weights = new long[states.length];
  }

  void push(long sample, boolean observed) {
    int bits = widths.input() + widths.state();
    long z = observed ? arithmetic.clip((sample << widths.state()) - pedestal, bits) : 0;
    b += multiply(z - b, constants.intake(), widths.coefficient());
    q +=
        multiply(
            (observed ? 1L << widths.support() : 0) - q, constants.intake(), widths.coefficient());
    states[oldest] =
        arithmetic.clip(divide(b, widths.support(), Math.max(q, constants.floor())), bits);
    weights[oldest] = q;
    oldest = (oldest + 1) % states.length;
  }

  void clear() {
    b = 0;
    q = 0;
  }

  long x() {
    return aligned(states);
  }

  long q() {
    return aligned(weights);
  }

  private long aligned(long[] line) {
    return line[oldest]
        + multiply(line[(oldest + 1) % line.length] - line[oldest], fraction, widths.coefficient());
  }
}
