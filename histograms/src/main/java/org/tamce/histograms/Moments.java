package org.tamce.histograms;

/**
 * What was filled into a bin, or into all bins that are in range. Means are weighted, and an rms is
 * the population's spread about the mean. If the weights sum to zero, both are zero.
 *
 * @param squaredWeight the sum of the squares of the weights
 * @param covariance that of x and y
 */
public record Moments(
    long entries,
    double weight,
    double squaredWeight,
    double meanX,
    double rmsX,
    double meanY,
    double rmsY,
    double covariance,
    WeightedSums sums) {
  /** Makes moments whose sums follow from the rest, as they do if no weight is negative. */
  public Moments(
      long entries,
      double weight,
      double squaredWeight,
      double meanX,
      double rmsX,
      double meanY,
      double rmsY,
      double covariance) {
    this(
        entries,
        weight,
        squaredWeight,
        meanX,
        rmsX,
        meanY,
        rmsY,
        covariance,
        new WeightedSums(
            weight * meanX,
            weight * (rmsX * rmsX + meanX * meanX),
            weight * meanY,
            weight * (rmsY * rmsY + meanY * meanY),
            weight * (covariance + meanX * meanY)));
  }

  /** Returns the error of the sum of weights. */
  public double error() {
    return Math.sqrt(squaredWeight);
  }

  /** Returns the standard error of the mean of y. */
  public double errorOfMeanY() {
    return weight == 0 ? 0 : rmsY * error() / Math.abs(weight);
  }
}
