package org.tamce.analysis.internal.scoring;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.Stream;
import org.tamce.analysis.Event;
import org.tamce.analysis.Result;
import org.tamce.analysis.internal.kernel.Samples;

/**
 * Copies of an event in which the channels no longer belong together. Each channel keeps its mask,
 * and its observed values are rotated among the observed places: sliding the mask too would break
 * up shared gaps, which raise G by themselves.
 */
public final class Surrogates {
  private final List<Event> pool = new ArrayList<>();
  private int[] places = {};

  /**
   * Returns the fraction of an event and its surrogates that reach its G, scoring some at once.
   *
   * @param stopAfter ends the draws once so many surrogates have reached the event's G
   */
  public double probability(
      Event event,
      int count,
      int stopAfter,
      long seed,
      int atOnce,
      Function<List<Event>, List<Result>> scorer) {
    SplittableRandom random = new SplittableRandom(seed);
    // The event itself takes a lane of the first block.
    List<Event> first = new ArrayList<>(List.of(event));
    first.addAll(draw(event, Math.min(count, atOnce - 1), random));
    Iterator<Result> results = scorer.apply(first).iterator();
    double g = results.next().g();
    if (Double.isNaN(g)) {
      return Double.NaN;
    }
    int asHigh = 0;
    for (int seen = 0; seen < count; seen++) {
      if (!results.hasNext()) {
        results = scorer.apply(draw(event, Math.min(count - seen, atOnce), random)).iterator();
      }
      if (results.next().g() >= g && ++asHigh == stopAfter) {
        return stoppedProbability(asHigh, seen + 1, count, seed);
      }
    }
    return (asHigh + 1.0) / (count + 1.0);
  }

  /**
   * Besag and Clifford's p-value is h / l, and noise stops at l with the probability h / l - h / (l
   * + 1). A uniform draw from that step, rounded up to a value of the full test, therefore gives
   * noise the full test's flat distribution, where h / l alone would give a comb.
   */
  private static double stoppedProbability(double h, int l, int count, long seed) {
    // A generator of its own, since the other has drawn for the rest of the block too.
    double p = new SplittableRandom(~seed).nextDouble(h / (l + 1.0), h / l);
    return (Math.floor(p * (count + 1.0)) + 1) / (count + 1.0);
  }

  /** Returns some surrogates, which hold until the next call. */
  public List<Event> draw(Event event, int count, SplittableRandom random) {
    while (pool.size() < count) {
      pool.add(new Event());
    }
    if (places.length < event.length()) {
      places = new int[event.length()];
    }
    List<Event> drawn = pool.subList(0, count);
    drawn.forEach(surrogate -> surrogate.copyFrom(event));
    // A stream for each surrogate makes the draws the same however many are asked for at once.
    List<SplittableRandom> streams =
        Stream.generate(() -> new SplittableRandom(random.nextLong())).limit(count).toList();
    for (int row = 0; row < event.channelCount(); row++) {
      int observed = findObserved(event.samples(row), event.length());
      for (int k = 0; k < count && observed > 0; k++) {
        // No turn at all is one of the turns, or the event would not be one among equals.
        int turn = Math.floorMod(streams.get(k).nextLong(), observed);
        rotate(event.samples(row), drawn.get(k).samples(row), observed, turn);
      }
    }
    return drawn;
  }

  private int findObserved(double[] samples, int length) {
    int count = 0;
    for (int n = 0; n < length; n++) {
      places[count] = n;
      count -= (int) Samples.observedBits(samples[n]);
    }
    return count;
  }

  private void rotate(double[] samples, double[] into, int observed, int turn) {
    for (int k = 0; k < observed; k++) {
      into[places[k]] = samples[places[k + turn < observed ? k + turn : k + turn - observed]];
    }
  }
}
