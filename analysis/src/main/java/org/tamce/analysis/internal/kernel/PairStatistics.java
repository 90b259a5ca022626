package org.tamce.analysis.internal.kernel;

/** Makes one G of each window's correlations. */
public final class PairStatistics {
  /** Windows are taken in stretches whose correlations fill no more numbers than this. */
  private static final int MOST_NUMBERS = 1 << 21;

  private final PairCorrelations correlations;
  private double[][] byPair = {};

  /** Summarises the given correlations. */
  public PairStatistics(PairCorrelations correlations) {
    this.correlations = correlations;
  }

  private interface Summary {
    double of(int window, int pairs);
  }

  /** Writes the mean of |R| to a power, to the inverse of that power: 1 or 2. */
  public void powerMean(AlignedStates states, boolean squared, double[] into, int windows) {
    forEachWindow(
        states,
        into,
        windows,
        (window, pairs) -> {
          double sum = 0;
          for (int pair = 0; pair < pairs; pair++) {
            double r = byPair[pair][window];
            sum += squared ? r * r : Math.abs(r);
          }
          double mean = sum / pairs;
          return squared ? Math.sqrt(mean) : mean;
        });
  }

  /** Writes the largest eigenvalue of R, whose diagonal is one, less one and over N - 1. */
  public void spectral(AlignedStates states, double[] into, int windows) {
    int rows = states.rows();
    double[][] matrix = new double[rows][rows];
    LargestEigenvalue eigenvalue = new LargestEigenvalue(rows);
    forEachWindow(
        states,
        into,
        windows,
        (window, pairs) -> {
          for (int i = 0, pair = 0; i < rows; i++) {
            matrix[i][i] = 0;
            for (int j = i + 1; j < rows; j++, pair++) {
              matrix[i][j] = byPair[pair][window];
              matrix[j][i] = byPair[pair][window];
            }
          }
          return eigenvalue.of(matrix) / (rows - 1);
        });
  }

  private void forEachWindow(AlignedStates states, double[] into, int windows, Summary summary) {
    int rows = states.rows();
    int pairs = rows * (rows - 1) / 2;
    int stretch = Math.max(1, Math.min(windows, MOST_NUMBERS / Math.max(16, pairs)));
    if (byPair.length < pairs || (pairs > 0 && byPair[0].length < stretch)) {
      byPair = new double[pairs][stretch];
    }
    for (int start = 0; start < windows; start += stretch) {
      int count = Math.min(stretch, windows - start);
      correlations.moveTo(states, start, count);
      for (int i = 0, pair = 0; i < rows; i++) {
        for (int j = i + 1; j < rows; j++) {
          correlations.correlate(i, j, byPair[pair++]);
        }
      }
      for (int n = 0; n < count; n++) {
        into[start + n] = Math.max(0, Math.min(1, summary.of(n, pairs)));
      }
    }
  }
}
