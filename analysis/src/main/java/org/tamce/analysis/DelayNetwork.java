package org.tamce.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.tamce.analysis.ChannelTiming.Quality;

/** The delays that best fit the clear peaks of some pairs of channels, which are counted from 0. */
final class DelayNetwork {
  /** A pair that misses the fit by more samples than this has found another peak than the rest. */
  private static final double LARGEST_RESIDUAL = 2;

  private final int size;
  private final List<Link> all;
  private final List<Link> used;
  private final int origin;

  /** Each channel's polarity against the origin's; zero for one that nothing ties to it. */
  private final int[] signs;

  private double[] delays;

  /** The peak of one channel's delay behind another. */
  record Link(int from, int to, ChannelTiming peak) {
    /** The variance of a delay falls with the square of its peak's significance. */
    double weight() {
      return peak.significance() * peak.significance();
    }

    boolean touches(int channel) {
      return from == channel || to == channel;
    }
  }

  DelayNetwork(int size, List<Link> links, int preferredOrigin) {
    this.size = size;
    all = links.stream().sorted(Comparator.comparingDouble(Link::weight).reversed()).toList();
    used = new ArrayList<>(all);
    used.removeIf(link -> link.peak().quality() != Quality.GOOD);
    origin = inLargestGroup(preferredOrigin);
    signs = polarities(origin);
    used.removeIf(link -> signs[link.from()] == 0);
    delays = solve();
    // The only link between two groups has no residual, so dropping the worst never parts them.
    for (Optional<Link> worst = outlier(); worst.isPresent(); worst = outlier()) {
      used.remove(worst.get());
      delays = solve();
    }
  }

  private int inLargestGroup(int preferred) {
    long[] sizes = new long[size];
    Arrays.setAll(
        sizes, channel -> Arrays.stream(polarities(channel)).filter(sign -> sign != 0).count());
    int best = preferred;
    for (int channel = 0; channel < size; channel++) {
      best = sizes[channel] > sizes[best] ? channel : best;
    }
    return best;
  }

  /** Spreads from one channel, always along the strongest link to a new one. */
  private int[] polarities(int start) {
    int[] found = new int[size];
    found[start] = 1;
    while (true) {
      Optional<Link> next =
          used.stream()
              .filter(link -> (found[link.from()] == 0) != (found[link.to()] == 0))
              .findFirst();
      if (next.isEmpty()) {
        return found;
      }
      Link link = next.get();
      int known = found[link.from()] + found[link.to()];
      found[found[link.from()] == 0 ? link.from() : link.to()] =
          link.peak().inverted() ? -known : known;
    }
  }

  private Optional<Link> outlier() {
    ToDoubleFunction<Link> residual =
        link -> Math.abs(delays[link.to()] - delays[link.from()] - link.peak().delay());
    return used.stream()
        .max(Comparator.comparingDouble(residual))
        .filter(link -> residual.applyAsDouble(link) > LARGEST_RESIDUAL);
  }

  /** The normal equations, with their right side as the last column. They need no pivoting. */
  private double[] solve() {
    double[][] rows = new double[size][size + 1];
    for (Link link : used) {
      rows[link.to()][link.to()] += link.weight();
      rows[link.to()][link.from()] -= link.weight();
      rows[link.to()][size] += link.weight() * link.peak().delay();
      rows[link.from()][link.from()] += link.weight();
      rows[link.from()][link.to()] -= link.weight();
      rows[link.from()][size] -= link.weight() * link.peak().delay();
    }
    for (int i = 0; i < size; i++) {
      if (i == origin || signs[i] == 0) {
        Arrays.fill(rows[i], 0);
        rows[i][i] = 1;
      }
    }
    for (int pivot = 0; pivot < size; pivot++) {
      for (int i = 0; i < size; i++) {
        double factor = i == pivot ? 0 : rows[i][pivot] / rows[pivot][pivot];
        for (int j = pivot; j <= size; j++) {
          rows[i][j] -= factor * rows[pivot][j];
        }
      }
    }
    return IntStream.range(0, size).mapToDouble(i -> rows[i][size] / rows[i][i]).toArray();
  }

  /** Returns the channel whose delay is zero. */
  int origin() {
    return origin;
  }

  /** Returns a channel's delay, with the evidence of its most significant pair. */
  ChannelTiming timing(int channel, int id) {
    if (channel == origin) {
      return new ChannelTiming(id, 0, 1, Double.NaN, Quality.REFERENCE);
    }
    boolean tied = signs[channel] != 0;
    return (tied ? used : all)
        .stream()
            .filter(
                link -> link.touches(channel) && (signs[link.from()] != 0 || signs[link.to()] != 0))
            .findFirst()
            .map(Link::peak)
            .map(
                best ->
                    new ChannelTiming(
                        id,
                        delays[channel],
                        tied ? signs[channel] * Math.abs(best.height()) : best.height(),
                        best.significance(),
                        best.quality()))
            .orElse(new ChannelTiming(id, 0, Double.NaN, Double.NaN, Quality.NO_DATA));
  }
}
