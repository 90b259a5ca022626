package org.tamce.histograms.model;

import java.util.Arrays;
import java.util.stream.DoubleStream;

/**
 * The area under a ROC curve: the chance that a signal scores above a background. A tie counts as
 * half.
 *
 * @param error DeLong's standard error, with weights; NaN if a class has a single event
 * @param tied the fraction of the pairs that tie
 */
public record RocArea(double value, double error, double tied) {
  /** Returns the area for two classes whose scores have the same levels. */
  public static RocArea of(LevelWeights signal, LevelWeights background) {
    double[] signalBelow = weightBelow(signal);
    double[] backgroundBelow = weightBelow(background);
    double wins = 0;
    double ties = 0;
    for (int level = 0; level < signal.levels(); level++) {
      wins += signal.weight(level) * backgroundBelow[level];
      ties += signal.weight(level) * background.weight(level);
    }
    double pairs = signal.weight() * background.weight();
    double area = wins / pairs;
    double variance =
        variance(signal, backgroundBelow, background.weight(), area)
            + variance(background, signalBelow, signal.weight(), 1 - area);
    return new RocArea(area, Math.sqrt(variance), ties / pairs);
  }

  /** Returns the area for the scores of events without weights. */
  public static RocArea of(double[] signal, double[] background) {
    double[] levels =
        DoubleStream.concat(Arrays.stream(signal), Arrays.stream(background)).sorted().toArray();
    if (levels.length > 0 && Double.isNaN(levels[levels.length - 1])) {
      throw new IllegalArgumentException("a score that is NaN has no rank");
    }
    return of(ranked(signal, levels), ranked(background, levels));
  }

  /** Equal scores take the same path through the search, and so get the same level. */
  private static LevelWeights ranked(double[] scores, double[] levels) {
    LevelWeights weights = new LevelWeights(levels.length);
    Arrays.stream(scores).forEach(score -> weights.add(Arrays.binarySearch(levels, score), 1));
    return weights;
  }

  /** Returns the weight under each level, with half of the level's own. */
  private static double[] weightBelow(LevelWeights weights) {
    double[] below = new double[weights.levels()];
    double sum = 0;
    for (int level = 0; level < below.length; level++) {
      below[level] = sum + weights.weight(level) / 2;
      sum += weights.weight(level);
    }
    return below;
  }

  /** Returns the variance of the mean, over one class, of the fraction of the other below it. */
  private static double variance(
      LevelWeights own, double[] otherBelow, double otherWeight, double mean) {
    double scatter = 0;
    for (int level = 0; level < otherBelow.length; level++) {
      double offset = otherBelow[level] / otherWeight - mean;
      scatter += own.squaredWeight(level) * offset * offset;
    }
    double divisor = own.weight() * own.weight() - own.squaredWeight();
    return divisor > 0 ? scatter / divisor : Double.NaN;
  }
}
