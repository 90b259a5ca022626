package org.tamce.analysis.internal.calibration;

import java.util.Set;
import java.util.stream.IntStream;
import org.tamce.analysis.ChannelTiming;

/** The correlation of one channel with another, by lag. It is valid until more events are added. */
public final class Correlogram {
  /** The noise's own correlation is followed at least this far, however short the search. */
  static final int SHORTEST_MEMORY = 32;

  /** Up to this lag, the overlap is taken to be that of the whole record. */
  static final int NEAR = 64;

  /** A lag with fewer jointly observed samples correlates perfectly by chance. */
  private static final int FEWEST_PAIRS = 8;

  private final LaggedSums sums;
  private final double epsC;
  private final double scale;
  private final double inflation;

  Correlogram(LaggedSums sums, LaggedSums first, LaggedSums second, double epsC) {
    this.sums = sums;
    this.epsC = epsC;
    scale = Math.sqrt(autocovariance(first, 0)) * Math.sqrt(autocovariance(second, 0));
    inflation = inflation(first, second);
  }

  /**
   * How many times the variance of a correlation exceeds that for white noise, by Bartlett's
   * formula. The terms of far lags are mostly errors, so they count by their overlap, and only if
   * they raise the sum.
   */
  private static double inflation(LaggedSums first, LaggedSums second) {
    double near = 1;
    double far = 0;
    for (int lag = 1; lag <= first.maxLag; lag++) {
      double term = 2 * autocorrelation(first, lag) * autocorrelation(second, lag);
      if (lag <= NEAR) {
        near += term;
      } else {
        far += term * first.pairs[first.maxLag + lag] / first.pairs[first.maxLag];
      }
    }
    return Math.max(far > 0 ? near + far : near, 1);
  }

  private static double autocovariance(LaggedSums own, int lag) {
    return own.centredProducts[own.maxLag + lag] / own.pairs[own.maxLag + lag];
  }

  private static double autocorrelation(LaggedSums own, int lag) {
    return own.pairs[own.maxLag + lag] < FEWEST_PAIRS
        ? 0
        : autocovariance(own, lag) / autocovariance(own, 0);
  }

  /** Returns the id of the channel that the lags are counted from. */
  public int first() {
    return sums.first;
  }

  /** Returns the id of the channel that is late at a positive lag. */
  public int second() {
    return sums.second;
  }

  int maxLag() {
    return sums.maxLag;
  }

  /** The paper's masked normalised cross-correlation; NaN where too few samples overlap. */
  double correlation(int lag) {
    int k = lag + sums.maxLag;
    return sums.pairs[k] < FEWEST_PAIRS
        ? Double.NaN
        : sums.products[k]
            / (Math.sqrt(sums.firstPower[k]) * Math.sqrt(sums.secondPower[k]) + epsC);
  }

  /** Returns that for every lag, of the other channel behind one of the two. */
  public double[] behind(int channel) {
    int sign = channel == first() ? 1 : -1;
    return IntStream.rangeClosed(-maxLag(), maxLag())
        .mapToDouble(lag -> correlation(sign * lag))
        .toArray();
  }

  /** The correlation without each event's mean, so that errors of the pedestals are no evidence. */
  double centredCorrelation(int lag) {
    int k = lag + sums.maxLag;
    return sums.centredProducts[k] / sums.pairs[k] / scale;
  }

  /** How many independent samples the pairs at a lag are worth. */
  double independentPairs(int lag) {
    return sums.pairs[lag + sums.maxLag] / inflation;
  }

  /** Returns the second channel's peak, with its polarity found from the data. */
  public ChannelTiming peak() {
    return new PeakFinder(this).find(PeakFinder.Polarity.UNKNOWN);
  }

  /** Does the same, given the ids of all channels that are inverted. */
  public ChannelTiming peak(Set<Integer> inverted) {
    return new PeakFinder(this)
        .find(
            inverted.contains(first()) == inverted.contains(second())
                ? PeakFinder.Polarity.SAME
                : PeakFinder.Polarity.OPPOSITE);
  }
}
