package org.tamce.analysis.internal.calibration;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.tamce.analysis.ChannelTiming;
import org.tamce.analysis.ChannelTiming.Quality;

/** The delays that best fit the peaks of some pairs of channels, which are counted from 0. */
public final class DelayNetwork {
  /** The significance that noise reaches in about one pair of 200. */
  private static final double USABLE = 4;

  /** A pair that misses the fit by more samples than this has found another peak than the rest. */
  private static final double LARGEST_RESIDUAL = 2;

  private final int size;
  private final List<Link> all;
  private final List<Link> used;
  private final int origin;

  /** How each channel is tied to the origin; one that is not has no entry. */
  private Map<Integer, Chain> chains;

  private double[] delays;

  /** The peak of one channel's delay behind another. */
  public record Link(int from, int to, ChannelTiming peak) {
    /** The variance of a delay falls with the square of its peak's significance. */
    double weight() {
      return peak.significance() * peak.significance();
    }

    /** A peak that is too low to be trusted by itself still helps among others. */
    boolean isUsable() {
      return peak.quality() == Quality.GOOD
          || (peak.quality() == Quality.NOISE && peak.significance() > USABLE);
    }

    boolean touches(int channel) {
      return from == channel || to == channel;
    }
  }

  /** A chain of links: the polarity at its end, and its weakest link unless it has none. */
  private record Chain(int sign, Optional<Link> weakest) {
    Chain then(Link link) {
      return new Chain(
          link.peak().inverted() ? -sign : sign,
          weakest.filter(other -> other.weight() < link.weight()).or(() -> Optional.of(link)));
    }
  }

  /** Fits the delays of a number of channels. */
  public DelayNetwork(int size, List<Link> links, int preferredOrigin) {
    this.size = size;
    all = links.stream().sorted(Comparator.comparingDouble(Link::weight).reversed()).toList();
    used = new ArrayList<>(all);
    used.removeIf(link -> !link.isUsable());
    origin = inLargestGroup(preferredOrigin);
    chains = chainsFrom(origin, used);
    used.removeIf(link -> !chains.containsKey(link.from()));
    delays = solve();
    // The only link between two groups has no residual, so dropping the worst never parts them.
    for (Optional<Link> worst = outlier(); worst.isPresent(); worst = outlier()) {
      used.remove(worst.get());
      delays = solve();
    }
    chains = chainsFrom(origin, used);
  }

  private int inLargestGroup(int preferred) {
    List<Link> clear = used.stream().filter(link -> link.peak().quality() == Quality.GOOD).toList();
    int[] sizes =
        IntStream.range(0, size).map(channel -> chainsFrom(channel, clear).size()).toArray();
    int best = preferred;
    for (int channel = 0; channel < size; channel++) {
      best = sizes[channel] > sizes[best] ? channel : best;
    }
    return best;
  }

  /** Spreads from one channel, always along the strongest link to a new one. */
  private static Map<Integer, Chain> chainsFrom(int start, List<Link> strongestFirst) {
    Map<Integer, Chain> found = new HashMap<>(Map.of(start, new Chain(1, Optional.empty())));
    while (true) {
      Optional<Link> next =
          strongestFirst.stream()
              .filter(link -> found.containsKey(link.from()) != found.containsKey(link.to()))
              .findFirst();
      if (next.isEmpty()) {
        return found;
      }
      Link link = next.get();
      int known = found.containsKey(link.from()) ? link.from() : link.to();
      found.put(link.from() + link.to() - known, requireNonNull(found.get(known)).then(link));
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
      if (i == origin || !chains.containsKey(i)) {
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
  public int origin() {
    return origin;
  }

  /** Returns a channel's delay. It is no surer than the weakest link that ties it to the origin. */
  public ChannelTiming timing(int channel, int id) {
    if (channel == origin) {
      return new ChannelTiming(id, 0, 1, Double.NaN, Quality.REFERENCE);
    }
    Optional<Link> bestTry = bestTry(channel);
    Chain chain = chains.getOrDefault(channel, new Chain(1, bestTry));
    // A peak at the edge or with a rival is no guide for the fit, but is the best guess there is.
    double delay =
        bestTry
            .filter(link -> !chains.containsKey(channel) && link.peak().quality() != Quality.NOISE)
            .map(
                link ->
                    link.to() == channel
                        ? delays[link.from()] + link.peak().delay()
                        : delays[link.to()] - link.peak().delay())
            .orElse(delays[channel]);
    return chain
        .weakest()
        .map(Link::peak)
        .map(
            peak ->
                new ChannelTiming(
                    id,
                    delay,
                    chain.sign() * Math.abs(peak.height()),
                    peak.significance(),
                    peak.quality()))
        .orElse(new ChannelTiming(id, 0, Double.NaN, Double.NaN, Quality.NO_DATA));
  }

  private Optional<Link> bestTry(int channel) {
    return all.stream()
        .filter(
            link -> link.touches(channel) && chains.containsKey(link.from() + link.to() - channel))
        .findFirst();
  }
}
