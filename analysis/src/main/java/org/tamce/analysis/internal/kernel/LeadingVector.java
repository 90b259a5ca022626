package org.tamce.analysis.internal.kernel;

import java.util.Arrays;

/** The pattern that the channels of a correlation matrix share most. */
final class LeadingVector {
  private static final int STEPS = 6;

  private LeadingVector() {}

  /**
   * Returns the leading eigenvector, of unit length and either sign, by some steps of the power
   * method. The diagonal counts as one and NaN as zero; a channel with only NaN gets zero.
   */
  static double[] of(double[][] correlations) {
    int size = correlations.length;
    double[][] others = new double[size][size];
    int best = 0;
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        others[i][j] = i == j || Double.isNaN(correlations[i][j]) ? 0 : correlations[i][j];
      }
      best = dot(others[i], others[i]) > dot(others[best], others[best]) ? i : best;
    }
    // The best connected channel is near the answer already, whatever the signs of the rest.
    double[] vector = new double[size];
    vector[best] = dot(others[best], others[best]) > 0 ? 1 : 0;
    for (int step = 0; step < STEPS; step++) {
      double[] last = vector.clone();
      Arrays.setAll(vector, i -> last[i] + dot(others[i], last));
      double length = Math.max(Double.MIN_NORMAL, Math.sqrt(dot(vector, vector)));
      Arrays.setAll(vector, i -> vector[i] / length);
    }
    return vector;
  }

  private static double dot(double[] first, double[] second) {
    double sum = 0;
    for (int i = 0; i < first.length; i++) {
      sum += first[i] * second[i];
    }
    return sum;
  }
}
