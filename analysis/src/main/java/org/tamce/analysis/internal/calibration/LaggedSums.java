package org.tamce.analysis.internal.calibration;

/**
 * The sums over n of a[n] and b[n + lag] for two channels, pooled over events. The arrays are
 * indexed by lag + maxLag, and count only the samples that both channels observed.
 */
final class LaggedSums {
  /** A power under this fraction of the whole record's is lost in the transforms' rounding. */
  private static final double ROUNDING = 1e-13;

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

  /** Adds sums from transforms, given each channel's energy, which sets their rounding errors. */
  void addTransformed(LaggedSums more, double firstEnergy, double secondEnergy) {
    int lags = Math.min(more.maxLag, maxLag);
    for (int lag = -lags; lag <= lags; lag++) {
      int from = lag + more.maxLag;
      int k = lag + maxLag;
      // Where a channel is exactly zero, one rounding error over another would pass for a peak.
      boolean resolved =
          more.firstPower[from] > ROUNDING * firstEnergy
              && more.secondPower[from] > ROUNDING * secondEnergy;
      products[k] += resolved ? more.products[from] : 0;
      firstPower[k] += Math.max(more.firstPower[from], 0);
      secondPower[k] += Math.max(more.secondPower[from], 0);
      centredProducts[k] += more.centredProducts[from];
      pairs[k] += Math.rint(more.pairs[from]);
    }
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
