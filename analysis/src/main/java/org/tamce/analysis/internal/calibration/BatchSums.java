package org.tamce.analysis.internal.calibration;

/**
 * The {@link LaggedSums} of one pair in some pieces, as transforms give them: by lag + reach, and
 * with rounding errors in proportion to each channel's energy, which is its power at no lag.
 */
record BatchSums(
    double[] products,
    double[] firstPower,
    double[] secondPower,
    double[] centredProducts,
    double[] pairs,
    double firstEnergy,
    double secondEnergy) {
  /** A power under this fraction of the energy is lost in the rounding. */
  private static final double ROUNDING = 1e-13;

  void addTo(LaggedSums sums) {
    int reach = products.length / 2;
    int lags = Math.min(reach, sums.maxLag);
    for (int lag = -lags; lag <= lags; lag++) {
      int from = lag + reach;
      int k = lag + sums.maxLag;
      // Where a channel is exactly zero, one rounding error over another would pass for a peak.
      boolean resolved =
          firstPower[from] > ROUNDING * firstEnergy && secondPower[from] > ROUNDING * secondEnergy;
      sums.products[k] += resolved ? products[from] : 0;
      sums.firstPower[k] += Math.max(firstPower[from], 0);
      sums.secondPower[k] += Math.max(secondPower[from], 0);
      sums.centredProducts[k] += centredProducts[from];
      sums.pairs[k] += Math.rint(pairs[from]);
    }
  }
}
