package org.tamce.job.signal;

import org.hipparchus.distribution.continuous.BetaDistribution;
import org.tamce.histograms.model.LevelWeights;
import org.tamce.job.Efficiency;

/** The sums of the weights, and of their squares, of the events that pass a cut and that fail. */
record PassingWeight(double passed, double passedSquares, double failed, double failedSquares) {
  /** The probability beyond one standard deviation, on one side. */
  private static final double TAIL = 0.15865525393145707;

  /** Splits some events at the lowest level that passes. */
  static PassingWeight at(LevelWeights events, int lowest) {
    double[] sums = new double[4];
    for (int level = 0; level < events.levels(); level++) {
      int side = level >= lowest ? 0 : 2;
      sums[side] += events.weight(level);
      sums[side + 1] += events.squaredWeight(level);
    }
    return new PassingWeight(sums[0], sums[1], sums[2], sums[3]);
  }

  /** Returns the number of equal weights that would measure as well as all of these. */
  double effectiveEvents() {
    return (passed + failed) * (passed + failed) / (passedSquares + failedSquares);
  }

  /** The same, for those that pass. */
  double effectivePassed() {
    return passed > 0 ? passed * passed / passedSquares : 0;
  }

  /**
   * Returns the fraction that passes. Its interval is that of the count without weights which has
   * the same fraction and variance. Unlike value +/- error, it has a width at 0 and at 1.
   */
  Efficiency efficiency() {
    double total = passed + failed;
    double value = passed / total;
    double variance =
        (passedSquares * (1 - value) * (1 - value) + failedSquares * value * value)
            / (total * total);
    if (value > 0 && value < 1) {
      return clopperPearson(value, value * (1 - value) / variance);
    }
    // Only negative weights give a variance here, or a value beyond the ends.
    Efficiency atEnd = clopperPearson(value <= 0 ? 0 : 1, effectiveEvents());
    double error = Math.sqrt(variance);
    return new Efficiency(
        value, Math.min(atEnd.low(), value - error), Math.max(atEnd.high(), value + error));
  }

  private static Efficiency clopperPearson(double value, double events) {
    double passing = value * events;
    double failing = (1 - value) * events;
    return new Efficiency(
        value,
        value == 0 ? 0 : Math.min(value, quantile(passing, failing + 1, TAIL)),
        value == 1 ? 1 : Math.max(value, quantile(passing + 1, failing, 1 - TAIL)));
  }

  private static double quantile(double alpha, double beta, double probability) {
    return new BetaDistribution(alpha, beta, 1e-13).inverseCumulativeProbability(probability);
  }
}
