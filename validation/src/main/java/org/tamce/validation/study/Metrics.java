package org.tamce.validation.study;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.hipparchus.stat.StatUtils;
import org.hipparchus.stat.descriptive.rank.Percentile;
import org.hipparchus.stat.inference.TTest;
import org.tamce.simulation.generator.Seeds;

/** The measures that the studies share. */
public final class Metrics {
  private static final int RESAMPLES = 10_000;

  private Metrics() {}

  /**
   * A paired comparison.
   *
   * @param low the lower end of the 95% bootstrap interval
   * @param effect the mean difference, in standard deviations of the differences
   */
  public record Difference(
      Estimate mean, double low, double high, double probability, double effect) {}

  /** Compares two quantities that were measured on the same replications. */
  public static Difference paired(double[] first, double[] second) {
    double[] differences =
        IntStream.range(0, first.length).mapToDouble(i -> first[i] - second[i]).toArray();
    double[] interval =
        bootstrap(
            first.length,
            picked ->
                Arrays.stream(picked).mapToDouble(i -> differences[i]).average().orElseThrow());
    return new Difference(
        Estimate.of(differences),
        interval[0],
        interval[1],
        new TTest().pairedTTest(first, second),
        StatUtils.mean(differences) / Math.sqrt(StatUtils.variance(differences)));
  }

  /** Returns the 95% percentile interval of a statistic of items that are drawn again by index. */
  static double[] bootstrap(int items, ToDoubleFunction<int[]> statistic) {
    UniformRandomProvider random = Seeds.generator(items);
    double[] values = new double[RESAMPLES];
    Arrays.setAll(
        values, resample -> statistic.applyAsDouble(random.ints(items, 0, items).toArray()));
    Percentile percentile = new Percentile().withEstimationType(Percentile.EstimationType.R_7);
    return new double[] {percentile.evaluate(values, 2.5), percentile.evaluate(values, 97.5)};
  }

  /** Returns the RMS error of the most confident item, of the two most confident, and so on. */
  public static double[] risks(double[] confidence, double[] errors) {
    List<Integer> order =
        IntStream.range(0, errors.length)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> -confidence[i]))
            .toList();
    double[] risks = new double[errors.length];
    double squares = 0;
    for (int kept = 0; kept < risks.length; kept++) {
      squares += errors[order.get(kept)] * errors[order.get(kept)];
      risks[kept] = Math.sqrt(squares / (kept + 1));
    }
    return risks;
  }

  /** Returns the risk at a fraction of the items. */
  static double riskAt(double[] risks, double coverage) {
    return risks[(int) Math.max(1, Math.round(coverage * risks.length)) - 1];
  }
}
