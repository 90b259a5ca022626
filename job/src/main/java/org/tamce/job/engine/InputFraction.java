package org.tamce.job.engine;

import java.io.IOException;
import java.io.Serializable;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import org.tamce.io.input.EntryReader;
import org.tamce.io.input.Input;
import org.tamce.job.Shard;
import org.tamce.option.Range;

/**
 * A part of one input's selected events, from {@code from / whole} up to {@code to / whole} of
 * them. The fractions are exact, so that jobs on different machines agree on every cut.
 *
 * @param shard the length of a shard in the same units, however much of it is in this input
 */
public record InputFraction(BigInteger from, BigInteger to, BigInteger whole, BigInteger shard)
    implements Serializable {
  /** Every event. */
  public static final InputFraction ALL =
      new InputFraction(BigInteger.ZERO, BigInteger.ONE, BigInteger.ONE, BigInteger.ONE);

  /** No event. */
  public static final InputFraction NONE =
      new InputFraction(BigInteger.ZERO, BigInteger.ZERO, BigInteger.ONE, BigInteger.ONE);

  /**
   * Returns a shard's fraction of each input. The inputs are laid end to end and cut by size, which
   * is known without opening them.
   */
  public static List<InputFraction> ofShard(Shard shard, List<Input> inputs) {
    int count = shard.count();
    if (count == 1) {
      return Collections.nCopies(inputs.size(), ALL);
    }
    // An empty or lost file counts as a byte, so that some shard reports it.
    List<BigInteger> sizes =
        inputs.stream().map(input -> BigInteger.valueOf(Math.max(1, input.bytes()))).toList();
    BigInteger total = sizes.stream().reduce(BigInteger.ZERO, BigInteger::add);
    // Places are in units of 1 / count of a byte, from the start of the input in hand.
    BigInteger start = total.multiply(BigInteger.valueOf(shard.index()));
    List<InputFraction> fractions = new ArrayList<>();
    for (BigInteger size : sizes) {
      BigInteger whole = size.multiply(BigInteger.valueOf(count));
      fractions.add(
          new InputFraction(within(start, whole), within(start.add(total), whole), whole, total));
      start = start.subtract(whole);
    }
    return fractions;
  }

  private static BigInteger within(BigInteger place, BigInteger whole) {
    return place.max(BigInteger.ZERO).min(whole);
  }

  /** Returns whether it holds nothing, however many events there are. */
  public boolean isEmpty() {
    return from.equals(to);
  }

  /** Returns whether it holds every event. */
  boolean isAll() {
    return to.subtract(from).equals(whole);
  }

  /** Returns its part of an amount. */
  public double of(long amount) {
    return (double) amount * to.subtract(from).doubleValue() / whole.doubleValue();
  }

  /** Leaves a reader that has just been opened with only these events. */
  void narrow(EntryReader reader) throws IOException {
    Range selected = reader.range();
    if (isEmpty()) {
      reader.narrow(new Range(selected.from(), selected.from()));
    } else if (!isAll()) {
      BigInteger count = BigInteger.valueOf(reader.count());
      NavigableSet<Long> clusters = reader.shardStarts();
      // The last fraction reads on, so that it meets and reports whatever ends the input early.
      reader.narrow(
          new Range(
              cut(from, selected.from(), count, clusters),
              to.equals(whole) ? selected.to() : cut(to, selected.from(), count, clusters)));
    }
  }

  /**
   * Returns the entry at a place, or the nearest start of a cluster within half a shard of it.
   * Shards that are smaller than a cluster therefore still divide it.
   */
  private long cut(BigInteger place, long first, BigInteger count, NavigableSet<Long> clusters) {
    long exact = first + place.multiply(count).divide(whole).longValueExact();
    long reach = shard.min(whole).multiply(count).divide(whole).longValueExact() / 2;
    if (place.signum() == 0) {
      return exact;
    }
    return clusters.subSet(first, false, first + count.longValueExact(), false).stream()
        .filter(start -> Math.abs(start - exact) <= reach)
        .min(Comparator.comparingLong(start -> Math.abs(start - exact)))
        .orElse(exact);
  }
}
