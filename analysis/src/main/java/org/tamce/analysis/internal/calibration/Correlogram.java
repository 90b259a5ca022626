package org.tamce.analysis.internal.calibration;

import org.tamce.analysis.internal.kernel.Level;

/** One channel's lagged sums with the reference and with itself, pooled over events. */
final class Correlogram {

  /** A lag with fewer jointly observed samples correlates perfectly by chance. */
  private static final int FEWEST_PAIRS = 8;

  /** The noise's own correlation is followed at least this far, however short the search. */
  private static final int SHORTEST_MEMORY = 32;

  private final int maxLag;
  private final double epsC;
  private double gain = Double.NaN;

  // With the reference, indexed by lag + maxLag.
  private final double[] products;
  private final double[] referencePower;
  private final double[] power;
  private final double[] centredProducts;
  private final double[] pairs;

  // With itself, indexed by lag.
  private final double[] ownProducts;
  private final double[] ownPairs;

  Correlogram(int maxLag, double epsC) {
    this.epsC = epsC;
    this.maxLag = maxLag;
    products = new double[2 * maxLag + 1];
    referencePower = new double[products.length];
    power = new double[products.length];
    centredProducts = new double[products.length];
    pairs = new double[products.length];
    ownProducts = new double[Math.max(maxLag, SHORTEST_MEMORY) + 1];
    ownPairs = new double[ownProducts.length];
  }

  /** One gain for all events: it keeps eps_c negligible, and leaves their weights as they are. */
  double gain(Level level) {
    if (Double.isNaN(gain)) {
      gain = level.gain();
    }
    return gain;
  }

  void addCross(CalibrationTrace reference, CalibrationTrace trace) {
    for (int lag = -maxLag; lag <= maxLag; lag++) {
      double ab = 0;
      double aa = 0;
      double bb = 0;
      double centred = 0;
      double count = 0;
      for (int n = Math.max(0, -lag); n < Math.min(trace.length, trace.length - lag); n++) {
        double a = reference.signal[n];
        double b = trace.signal[n + lag];
        ab += a * b;
        aa += a * a * trace.mask[n + lag];
        bb += b * b * reference.mask[n];
        centred += reference.centred[n] * trace.centred[n + lag];
        count += reference.mask[n] * trace.mask[n + lag];
      }
      products[lag + maxLag] += ab;
      referencePower[lag + maxLag] += aa;
      power[lag + maxLag] += bb;
      centredProducts[lag + maxLag] += centred;
      pairs[lag + maxLag] += count;
    }
  }

  void addOwn(CalibrationTrace trace) {
    for (int lag = 0; lag < ownProducts.length; lag++) {
      double sum = 0;
      double count = 0;
      for (int n = lag; n < trace.length; n++) {
        sum += trace.centred[n] * trace.centred[n - lag];
        count += trace.mask[n] * trace.mask[n - lag];
      }
      ownProducts[lag] += sum;
      ownPairs[lag] += count;
    }
  }

  int maxLag() {
    return maxLag;
  }

  /** The paper's masked normalised cross-correlation; NaN where too few samples overlap. */
  double correlation(int lag) {
    int k = lag + maxLag;
    return pairs[k] < FEWEST_PAIRS
        ? Double.NaN
        : products[k] / (Math.sqrt(referencePower[k]) * Math.sqrt(power[k]) + epsC);
  }

  /** The same without each event's mean, so that errors of the pedestals are no evidence. */
  double centredCorrelation(int lag, Correlogram reference) {
    int k = lag + maxLag;
    double scale = Math.sqrt(autocovariance(0)) * Math.sqrt(reference.autocovariance(0));
    return centredProducts[k] / pairs[k] / scale;
  }

  /** How many independent samples the pairs at a lag are worth, by Bartlett's formula. */
  double independentPairs(int lag, Correlogram reference) {
    double inflation = 1;
    for (int k = 1; k < ownProducts.length; k++) {
      inflation += 2 * autocorrelation(k) * reference.autocorrelation(k);
    }
    return pairs[lag + maxLag] / Math.max(inflation, 1);
  }

  private double autocovariance(int lag) {
    return ownProducts[lag] / ownPairs[lag];
  }

  private double autocorrelation(int lag) {
    return ownPairs[lag] < FEWEST_PAIRS ? 0 : autocovariance(lag) / autocovariance(0);
  }
}
