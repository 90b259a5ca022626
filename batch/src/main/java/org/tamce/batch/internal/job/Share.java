package org.tamce.batch.internal.job;

import java.io.IOException;
import java.io.Serializable;
import java.math.BigInteger;
import org.tamce.common.OptionValues.Range;
import org.tamce.io.input.EntryReader;

/**
 * A stretch of one input's selected events, from {@code from / whole} up to {@code to / whole} of
 * them. The fractions are exact, so that jobs on different machines agree on every cut.
 */
public record Share(BigInteger from, BigInteger to, BigInteger whole) implements Serializable {
  /** Every event. */
  public static final Share ALL = new Share(BigInteger.ZERO, BigInteger.ONE, BigInteger.ONE);

  /** No event. */
  public static final Share NONE = new Share(BigInteger.ZERO, BigInteger.ZERO, BigInteger.ONE);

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
      // The last share reads on, so that it meets and reports whatever ends the input early.
      reader.narrow(
          new Range(
              selected.from() + cut(from, count),
              to.equals(whole) ? selected.to() : selected.from() + cut(to, count)));
    }
  }

  private long cut(BigInteger place, BigInteger count) {
    return place.multiply(count).divide(whole).longValueExact();
  }
}
