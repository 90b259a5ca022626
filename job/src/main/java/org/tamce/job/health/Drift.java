package org.tamce.job.health;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Tests the channels' delays for a steady trend, and for any range of the run that differs from the
 * rest. The tests are on ranks, which the stray delays of events without a pulse hardly disturb.
 */
final class Drift {
  // In standard deviations. There is one trend, but there are over a hundred ranges.
  private static final double TREND = 3.7;
  private static final double RANGE = 4.6;

  /** The least difference between two parts of the run that counts, in samples. */
  private static final double LEAST_SHIFT = 0.5;

  private final ChannelHistory history;
  private final List<Contrast> contrasts = new ArrayList<>();

  /**
   * One comparison of some segments with the others.
   *
   * @param shifts for each channel, its median in one part less that in the other
   * @param common the median shift of the related channels
   */
  private record Contrast(
      IntToDoubleFunction weight, double threshold, List<Double> shifts, double common) {}

  Drift(ChannelHistory history, int channels, IntPredicate related) {
    this.history = history;
    int count = history.size();
    add(k -> k, TREND, k -> k >= count / 2, channels, related);
    for (ChannelHistory.SegmentRange range : history.ranges()) {
      add(k -> range.test(k) ? 1 : 0, RANGE, range, channels, related);
    }
  }

  private void add(
      IntToDoubleFunction weight,
      double threshold,
      IntPredicate part,
      int channels,
      IntPredicate related) {
    List<Double> shifts =
        IntStream.range(0, channels)
            .mapToObj(
                i ->
                    history.medianDelay(i, part).value()
                        - history.medianDelay(i, part.negate()).value())
            .toList();
    double[] all =
        IntStream.range(0, channels)
            .filter(related)
            .mapToDouble(shifts::get)
            .filter(Double::isFinite)
            .sorted()
            .toArray();
    if (all.length > 0) {
      contrasts.add(
          new Contrast(
              weight, threshold, shifts, (all[(all.length - 1) / 2] + all[all.length / 2]) / 2));
    }
  }

  /**
   * Returns the largest clear shift of a channel, in samples. A channel that drifts shifts the
   * reference that the others are measured against, so the part of a shift that all have in common
   * does not count.
   */
  Optional<Double> of(int channel) {
    Ranks ranks = new Ranks(channel);
    double largest = 0;
    for (Contrast contrast : contrasts) {
      double shift = contrast.shifts().get(channel);
      double own = Math.min(Math.abs(shift), Math.abs(shift - contrast.common()));
      if (own > LEAST_SHIFT
          && ranks.significance(contrast.weight()) * own / Math.abs(shift) > contrast.threshold()) {
        largest = Math.max(largest, own);
      }
    }
    return Optional.of(largest).filter(shift -> shift > 0);
  }

  /** A channel's ranks, from -1/2 to 1/2, summed in each segment. */
  private final class Ranks {
    private final double[] sums = new double[history.size()];
    private final double[] events = new double[sums.length];
    private final double total;
    private double variance;

    Ranks(int channel) {
      long[] all = history.delays(channel, k -> true);
      total = (double) Arrays.stream(all).sum();
      double[] rank = new double[all.length];
      double below = 0;
      for (int bin = 0; bin < all.length; bin++) {
        rank[bin] = (below + (double) all[bin] / 2) / total - 0.5;
        variance += (double) all[bin] * rank[bin] * rank[bin] / (total - 1);
        below += (double) all[bin];
      }
      for (int k = 0; k < sums.length; k++) {
        long[] counts = history.delays(channel, new ChannelHistory.SegmentRange(k, k + 1));
        for (int bin = 0; bin < all.length; bin++) {
          sums[k] += (double) counts[bin] * rank[bin];
          events[k] += (double) counts[bin];
        }
      }
    }

    /** Returns the size of a weighted sum, in deviations of what any order of events gives. */
    double significance(IntToDoubleFunction weight) {
      double mean = sum(k -> events[k] * weight.applyAsDouble(k)) / total;
      double spread = sum(k -> events[k] * Math.pow(weight.applyAsDouble(k) - mean, 2));
      return Math.abs(sum(k -> sums[k] * weight.applyAsDouble(k))) / Math.sqrt(variance * spread);
    }

    private double sum(IntToDoubleFunction term) {
      return IntStream.range(0, sums.length).mapToDouble(term).sum();
    }
  }
}
