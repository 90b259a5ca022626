package org.tamce.validation.study;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.hipparchus.distribution.continuous.TDistribution;
import org.hipparchus.stat.descriptive.DescriptiveStatistics;

/** A value, and the half-width of its 95% interval. */
public record Estimate(double value, double error) {
  /** Returns the mean of independent values, with Student's interval. */
  public static Estimate of(double... values) {
    DescriptiveStatistics sample = new DescriptiveStatistics(values);
    if (values.length < 2) {
      return new Estimate(sample.getMean(), Double.NaN);
    }
    double quantile = new TDistribution(values.length - 1).inverseCumulativeProbability(0.975);
    return new Estimate(
        sample.getMean(), quantile * sample.getStandardDeviation() / Math.sqrt(values.length));
  }

  /** Returns the mean of some quantity of each item. */
  static <T> Estimate of(List<T> items, ToDoubleFunction<T> quantity) {
    return of(items.stream().mapToDouble(quantity).toArray());
  }

  /**
   * Returns the root mean square, with the interval of the mean square carried through the root.
   */
  static Estimate rootMeanSquare(double... values) {
    Estimate square = of(Arrays.stream(values).map(value -> value * value).toArray());
    double root = Math.sqrt(square.value());
    return new Estimate(root, root == 0 ? 0 : square.error() / (2 * root));
  }
}
