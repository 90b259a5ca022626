package org.tamce.analysis.internal.calibration;

/**
 * The sums over n of a[n] and b[n + lag] for two channels, pooled over events. The arrays are
 * indexed by lag + maxLag, and count only the samples that both channels observed.
 */
final class LaggedSums {
  final int first;
  final int second;
  final int maxLag;
  final double[] products;
  final double[] firstPower;
  final double[] secondPower;
  final double[] centredProducts;
  final double[] pairs;

  /** Starts the sums of two channels, given by id. They may be the same. */
  LaggedSums(int first, int second, int maxLag) {
    this.first = first;
    this.second = second;
    this.maxLag = maxLag;
    products = new double[2 * maxLag + 1];
    firstPower = new double[products.length];
    secondPower = new double[products.length];
    centredProducts = new double[products.length];
    pairs = new double[products.length];
  }

  /** Adds a piece term by term, as the definition has it. */
  void addDirectly(RecordPiece piece) {
    CalibrationTrace a = piece.inside.get(first);
    CalibrationTrace b = piece.around.get(second);
    if (a == null || b == null) {
      return;
    }
    int reach = Math.min(maxLag, piece.reach);
    for (int lag = -reach; lag <= reach; lag++) {
      int k = lag + maxLag;
      for (int n = Math.max(a.start, b.start - lag); n < Math.min(a.end(), b.end() - lag); n++) {
        int i = n - a.start;
        int j = n + lag - b.start;
        products[k] += a.signal[i] * b.signal[j];
        firstPower[k] += a.signal[i] * a.signal[i] * b.mask[j];
        secondPower[k] += b.signal[j] * b.signal[j] * a.mask[i];
        centredProducts[k] += a.centred[i] * b.centred[j];
        pairs[k] += a.mask[i] * b.mask[j];
      }
    }
  }
}
