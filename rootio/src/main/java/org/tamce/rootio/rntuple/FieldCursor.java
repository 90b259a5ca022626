package org.tamce.rootio.rntuple;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.tamce.common.DataException;
import org.tamce.common.Problems;
import org.tamce.common.table.Column;
import org.tamce.common.table.NumberType;
import org.tamce.common.table.Numbers;
import org.tamce.common.table.Values;

/**
 * Reads the entries of one numeric field. At every level, the items of an entry are consecutive in
 * their cluster. So the levels are followed inward to one run of numbers, which is then cut into
 * rows.
 */
final class FieldCursor implements Column.Cursor {
  private static final int MOST_ROWS = 1 << 22;
  private static final int SWITCH_BYTES = 12;

  private final BlockStore store;
  private final ClusterGroups groups;
  private final List<ElementReader> readers = new ArrayList<>();
  private final List<LevelReader> levels = new ArrayList<>();
  private final @Nullable ElementReader numbers;
  private @Nullable PageList cluster;

  /**
   * The items of an entry at one level.
   *
   * @param first the index of the first, counted from the start of the cluster
   * @param starts gives the item here at which each item of the level around it starts
   */
  private record ItemRange(long first, int count, IntUnaryOperator starts) {}

  private interface LevelReader {
    ItemRange inside(ItemRange outer) throws IOException;
  }

  /** Takes no source of numbers for a field that gives the sizes of its innermost level. */
  FieldCursor(
      BlockStore store,
      ClusterGroups groups,
      List<NestingLevel> nesting,
      @Nullable ElementSource source) {
    this.store = store;
    this.groups = groups;
    nesting.forEach(level -> levels.add(open(level)));
    numbers = source == null ? null : open(source);
  }

  private ElementReader open(ElementSource source) {
    ElementReader reader = new ElementReader(source, store, groups);
    readers.add(reader);
    return reader;
  }

  private LevelReader open(NestingLevel level) {
    if (level instanceof NestingLevel.CollectionLevel collection) {
      ElementReader offsets = open(collection.offsets());
      return outer -> collected(offsets, outer);
    }
    if (level instanceof NestingLevel.VariantLevel variant) {
      ElementReader switches = open(variant.switches());
      return outer -> chosen(switches, variant.tag(), outer);
    }
    int length = level.length();
    return outer ->
        new ItemRange(
            outer.first() * length, checked((long) outer.count() * length), n -> n * length);
  }

  @Override
  public Values read(long entry) throws IOException {
    PageList holding = cluster;
    boolean moves = holding == null || entry < holding.firstEntry() || entry >= holding.endEntry();
    if (holding == null || moves) {
      holding = groups.clusterOf(entry);
    }
    try {
      if (moves) {
        moveTo(holding);
      }
      return values(entry - holding.firstEntry());
    } catch (DataException e) {
      String range = holding.firstEntry() + " to " + (holding.endEntry() - 1);
      throw Problems.within("the cluster of entries " + range, e);
    }
  }

  private void moveTo(PageList next) throws DataException {
    cluster = null;
    for (ElementReader reader : readers) {
      reader.moveTo(next);
    }
    cluster = next;
  }

  private Values values(long entry) throws IOException {
    List<ItemRange> ranges = new ArrayList<>(levels.size());
    ItemRange range = new ItemRange(entry, 1, IntUnaryOperator.identity());
    int outerCount = 1;
    for (LevelReader level : levels) {
      outerCount = range.count();
      if (outerCount > MOST_ROWS) {
        throw new DataException("an entry has " + outerCount + " rows, past the limit of 2^22");
      }
      range = level.inside(range);
      ranges.add(range);
    }
    Numbers run =
        numbers == null
            ? sizes(ranges.remove(ranges.size() - 1), outerCount)
            : numbers.read(range.first(), range.count());
    return ranges.size() <= 1 ? run : nest(run, ranges, 0, 0);
  }

  private static Numbers sizes(ItemRange range, int count) {
    ByteBuffer sizes = ByteBuffer.allocate(count * Long.BYTES);
    for (int n = 0; n < count; n++) {
      sizes.putLong(range.starts().applyAsInt(n + 1) - range.starts().applyAsInt(n));
    }
    return Numbers.of(NumberType.INT64, sizes.flip());
  }

  /** Returns what one item holds at a level and inside it. Rows are made when they are wanted. */
  private static Values nest(Numbers run, List<ItemRange> ranges, int level, int item) {
    IntUnaryOperator starts = ranges.get(level).starts();
    int from = starts.applyAsInt(item);
    int count = starts.applyAsInt(item + 1) - from;
    return level == ranges.size() - 1
        ? run.slice(from, count)
        : new Values.Rows(list(count, n -> nest(run, ranges, level + 1, from + n)));
  }

  private static List<Values> list(int size, IntFunction<Values> items) {
    return new AbstractList<>() {
      @Override
      public Values get(int index) {
        return items.apply(Objects.checkIndex(index, size));
      }

      @Override
      public int size() {
        return size;
      }
    };
  }

  private static ItemRange collected(ElementReader offsets, ItemRange outer) throws IOException {
    if (outer.count() == 0) {
      return new ItemRange(0, 0, n -> 0);
    }
    // A collection starts where the one before it ends, and a cluster's first starts at zero.
    int before = outer.first() == 0 ? 0 : 1;
    Numbers ends = offsets.read(outer.first() - before, outer.count() + before);
    long first = before == 0 ? 0 : ends.integer(0);
    int[] starts = new int[outer.count() + 1];
    for (int n = 0; n < outer.count(); n++) {
      long end = ends.integer(n + before);
      if (first < 0 || end < first || end - first < starts[n]) {
        throw new DataException("the offsets of a collection decrease");
      }
      starts[n + 1] = checked(end - first);
    }
    return new ItemRange(first, starts[outer.count()], n -> starts[n]);
  }

  private static ItemRange chosen(ElementReader switches, int tag, ItemRange outer)
      throws IOException {
    Numbers run = switches.read(outer.first(), outer.count());
    int[] starts = new int[outer.count() + 1];
    long first = 0;
    int count = 0;
    for (int n = 0; n < outer.count(); n++) {
      int at = run.offset() + n * SWITCH_BYTES;
      if (run.bytes().getInt(at + Long.BYTES) == tag) {
        long index = run.bytes().getLong(at);
        first = count == 0 ? index : first;
        if (index != first + count) {
          throw new DataException("the values of a variant are out of order");
        }
        count++;
      }
      starts[n + 1] = count;
    }
    return new ItemRange(first, count, n -> starts[n]);
  }

  private static int checked(long count) throws DataException {
    if (count > Numbers.MAX_COUNT) {
      throw new DataException("an entry has " + count + " numbers, past the limit of 2^26");
    }
    return (int) count;
  }
}
