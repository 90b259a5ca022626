package org.tamce.histograms;

/**
 * What was filled into a bin, or into all bins that are in range. Means are weighted, and an rms is
 * the population's spread about the mean.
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
    double covariance) {

  /** Returns the error of the sum of weights. */
  public double error() {
    return Math.sqrt(squaredWeight);
  }

  /** Returns the standard error of the mean of y. */
  public double errorOfMeanY() {
    return weight == 0 ? 0 : rmsY * error() / weight;
  }
}
