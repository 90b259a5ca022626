package org.tamce.job.health;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.tamce.common.Text;
import org.tamce.histograms.Moments;
import org.tamce.histograms.model.Accumulator;
import org.tamce.job.health.ChannelHealth.Diagnosis;
import org.tamce.job.health.ChannelHealth.Fault;

/**
 * Each channel's mean R with the signal that most share. The others are weighted by their R with
 * the best connected one, so that channels of noise, or inverted ones, do not hide it.
 */
final class CommonSignal {
  static final int FEWEST_EVENTS = 10;

  /** Under this, a mean R can come from pickup alone. */
  static final double LEAST_CORRELATION = 0.05;

  /** A channel with less than this fraction of the best channels' R is unrelated. */
  static final double WEAK = 0.25;

  private final double[] strength;
  private final double[] error;

  /** What the second best channel has, as it takes two to share a signal. */
  private final double typical;

  CommonSignal(int size, BiFunction<Integer, Integer, Moments> pair) {
    double[][] map = new double[size][size];
    double[][] errors = new double[size][size];
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        Moments moments = i == j ? new Accumulator().moments() : pair.apply(i, j);
        map[i][j] = moments.entries() < FEWEST_EVENTS ? Double.NaN : moments.meanY();
        errors[i][j] = moments.errorOfMeanY();
      }
    }
    double[] pattern = pattern(map);
    strength = new double[size];
    error = new double[size];
    for (int i = 0; i < size; i++) {
      weigh(i, pattern, map[i], errors[i]);
    }
    typical =
        IntStream.range(0, size)
            .filter(this::isSignificant)
            .mapToObj(i -> Math.abs(strength[i]))
            .sorted(Comparator.reverseOrder())
            .skip(1)
            .findFirst()
            .orElse(0.0);
    orient();
  }

  /**
   * Returns the best connected channel's row, with its own place filled and no NaN. Calibration
   * uses the leading eigenvector for the like purpose, but that weighs the channels differently,
   * and the thresholds here hold for these weights.
   */
  private static double[] pattern(double[][] map) {
    double[][] rows =
        Arrays.stream(map)
            .map(row -> Arrays.stream(row).map(r -> Double.isNaN(r) ? 0 : r).toArray())
            .toArray(double[][]::new);
    return IntStream.range(0, rows.length)
        .boxed()
        .max(Comparator.comparingDouble(i -> Arrays.stream(rows[i]).map(r -> r * r).sum()))
        .map(
            best -> {
              rows[best][best] = Arrays.stream(rows[best]).map(Math::abs).max().orElse(0);
              return rows[best];
            })
        .orElse(new double[0]);
  }

  /** The pairs of a channel share its noise, so their errors add in full. */
  private void weigh(int i, double[] pattern, double[] correlations, double[] errors) {
    double total = 0;
    for (int j = 0; j < pattern.length; j++) {
      if (!Double.isNaN(correlations[j])) {
        strength[i] += pattern[j] * correlations[j];
        error[i] += Math.abs(pattern[j]) * errors[j];
        total += Math.abs(pattern[j]);
      }
    }
    strength[i] /= total;
    error[i] /= total;
  }

  /** The polarity of most channels is the upright one, and on a tie that of the first. */
  private void orient() {
    double[] signs =
        IntStream.range(0, strength.length)
            .filter(this::isRelated)
            .mapToDouble(i -> Math.signum(strength[i]))
            .toArray();
    if (signs.length > 0 && Arrays.stream(signs).sum() + signs[0] / 2 < 0) {
      Arrays.setAll(strength, i -> -strength[i]);
    }
  }

  private boolean isSignificant(int i) {
    return Math.abs(strength[i]) > Median.SIGNIFICANT * error[i];
  }

  boolean isClear() {
    return typical >= LEAST_CORRELATION;
  }

  boolean isRelated(int i) {
    return isClear() && Math.abs(strength[i]) >= WEAK * typical;
  }

  Optional<Diagnosis> diagnose(int i) {
    String evidence =
        Text.format(
            "mean R %.2f with the other channels, where %.2f is typical", strength[i], typical);
    if (isRelated(i)) {
      return strength[i] < -3 * error[i]
          ? Optional.of(new Diagnosis(Fault.INVERTED, evidence))
          : Optional.empty();
    }
    return isClear() && typical - Math.abs(strength[i]) > Median.SIGNIFICANT * error[i]
        ? Optional.of(new Diagnosis(Fault.UNRELATED, evidence))
        : Optional.empty();
  }
}
