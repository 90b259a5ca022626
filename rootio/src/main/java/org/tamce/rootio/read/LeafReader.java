package org.tamce.rootio.read;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.tamce.common.DataException;
import org.tamce.common.table.Column;
import org.tamce.common.table.Numbers;
import org.tamce.common.table.Values;

/** Reads one leaf of a plain branch, stepping over the leaves before it. */
final class LeafReader implements Column.Cursor {
  private final List<Leaf> leaves;
  private final int target;
  private final Baskets baskets;
  private final Map<RootObject, Column.Cursor> outsideCounters = new HashMap<>();
  private final Map<RootObject, Long> insideCounts = new HashMap<>();
  private final Counters counters;

  /** Opens the scalar leaf of another branch that counts this one. */
  interface Counters {
    Column.Cursor open(RootObject leaf) throws IOException;
  }

  LeafReader(RootFile file, RootObject branch, List<Leaf> leaves, int target, Counters counters)
      throws DataException {
    this.leaves = leaves;
    this.target = target;
    this.counters = counters;
    Leaf leaf = leaves.get(target);
    boolean alone = leaves.size() == 1 && leaf.isCounted();
    baskets =
        new Baskets(file, branch, alone ? entry -> count(leaf, entry) * rowBytes(leaf) : null);
  }

  @Override
  public Values read(long entry) throws IOException {
    return baskets.read(entry, this::decode);
  }

  private Values decode(RootBuffer in, long entry) throws IOException {
    for (Leaf earlier : leaves.subList(0, target)) {
      Encoding encoding = earlier.encoding();
      if (encoding == null) {
        in.readString();
        continue;
      }
      Numbers numbers = encoding.read(in, count(earlier, entry) * earlier.length());
      if (numbers.count() == 1) {
        insideCounts.put(earlier.stored(), numbers.integer(0));
      }
    }
    Leaf leaf = leaves.get(target);
    boolean alone = leaves.size() == 1;
    // A leaf that fills its entry shows its own length, which saves reading the counter.
    long rows =
        alone && leaf.isCounted()
            ? in.remaining() / Math.max(1, rowBytes(leaf))
            : count(leaf, entry);
    Numbers numbers = requireNonNull(leaf.encoding()).read(in, rows * leaf.length());
    if (alone && in.remaining() > 0) {
      throw new DataException("it has " + in.remaining() + " bytes more than its leaf declares");
    }
    return nest(numbers, leaf.isCounted() ? rows : -1, leaf.dimensions());
  }

  private static long rowBytes(Leaf leaf) {
    return leaf.length() * requireNonNull(leaf.encoding()).storedSize();
  }

  private long count(Leaf leaf, long entry) throws IOException {
    if (!leaf.isCounted()) {
      return 1;
    }
    Long count = insideCounts.get(leaf.counter());
    if (count == null) {
      Column.Cursor counter = outsideCounters.get(leaf.counter());
      if (counter == null) {
        counter = counters.open(leaf.counter());
        outsideCounters.put(leaf.counter(), counter);
      }
      count = ((Numbers) counter.read(entry)).integer(0);
    }
    if (count < 0 || count > Numbers.MAX_COUNT) {
      throw new DataException("the counter of " + leaf.name() + " is " + count);
    }
    return count;
  }

  /** Splits a run into the counted rows, if there are any, and then the fixed dimensions. */
  private static Values nest(Numbers numbers, long rows, List<Integer> dimensions) {
    if (dimensions.size() <= (rows < 0 ? 1 : 0)) {
      return numbers;
    }
    int outer = rows < 0 ? dimensions.get(0) : (int) rows;
    List<Integer> inner = rows < 0 ? dimensions.subList(1, dimensions.size()) : dimensions;
    if (numbers.count() == 0) {
      return new Values.Rows(List.of());
    }
    List<Numbers> parts = numbers.rows(outer, numbers.count() / outer);
    return new Values.Rows(
        inner.size() == 1 ? parts : parts.stream().map(part -> nest(part, -1, inner)).toList());
  }
}
