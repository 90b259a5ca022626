package org.tamce.rootio.read;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tamce.common.DataException;
import org.tamce.common.Problems;
import org.tamce.common.bytes.BlockSequence;
import org.tamce.common.bytes.ByteRange;
import org.tamce.common.table.Numbers;

/** Finds the bytes of a branch's entries, and holds one basket at a time. */
final class Baskets {
  private static final int MOST_ENTRIES = 1 << 30;

  private final List<Slot> slots = new ArrayList<>();
  private final long entries;
  private final @Nullable Sizes sizes;
  private final BasketLoader loader;
  private Slot slot = new Slot(0, 0, 0, 0, RootObject.NONE);
  private @Nullable Basket basket;
  private @Nullable DataException failure;

  /**
   * Where the entries from {@code first} up to {@code end} are: on disk, or in the tree's record.
   */
  private record Slot(long first, long end, long position, long bytes, RootObject embedded) {
    ByteRange range() {
      return new ByteRange(position, position == 0 ? 0 : Math.max(bytes, RootFile.USUAL_KEY_BYTES));
    }
  }

  /** Gives an entry's size from its counter, for baskets that store no offsets. */
  interface Sizes {
    long of(long entry) throws IOException;
  }

  /** Decodes the bytes of an entry. */
  interface BasketDecoder<T> {
    T decode(RootBuffer in, long entry) throws IOException;
  }

  Baskets(RootFile file, RootObject branch, @Nullable Sizes sizes) throws DataException {

    this.sizes = sizes;
    entries = branch.integer("fEntries");
    checkInFile(branch);
    Numbers firsts = branch.numbers("fBasketEntry");
    Numbers positions = branch.numbers("fBasketSeek");
    Numbers lengths = branch.numbers("fBasketBytes");
    List<RootObject> embedded = branch.objects("fBaskets");
    long written = Math.min(branch.integer("fWriteBasket"), positions.count());
    long first = 0;
    for (int i = 0; i <= written && first < entries; i++) {
      long end = i < written && i + 1 < firsts.count() ? firsts.integer(i + 1) : entries;
      long position = orZero(positions, i);
      RootObject inside = i < embedded.size() ? embedded.get(i) : RootObject.NONE;
      if (end < first
          || end - first > MOST_ENTRIES
          || (end > first && position == 0 && inside.isNull())) {
        break;
      }
      if (end > first) {
        slots.add(new Slot(first, end, position, orZero(lengths, i), inside));
      }
      first = end;
    }
    if (first < entries) {
      throw new DataException(
          "it claims "
              + entries
              + " entries, but its baskets hold "
              + first
              + "; the tree's record is corrupt");
    }
    DoubleConsumer reach = file.source().follow(this::basketsFrom);
    loader =
        new BasketLoader(
            file,
            slots.stream().mapToLong(Slot::position).toArray(),
            index -> reach.accept((double) slots.get(index).first()));
  }

  private static long orZero(Numbers numbers, int index) {
    return index < numbers.count() ? numbers.integer(index) : 0;
  }

  private List<ByteRange> basketsFrom(double entry, long bytes) {
    return BlockSequence.take(
        i -> slots.get(i).range(), indexOf((long) entry), slots.size(), bytes);
  }

  static void checkInFile(RootObject branch) throws DataException {
    if (!branch.text("fFileName").isEmpty()) {
      throw new DataException("its baskets are in another file, " + branch.text("fFileName"));
    }
  }

  /** Decodes an entry; an error names its basket. */
  <T> T read(long entry, BasketDecoder<T> decoder) throws IOException {
    if (entry < 0 || entry >= entries) {
      throw new DataException("it has no entry " + entry);
    }
    if (entry < slot.first() || entry >= slot.end()) {
      moveTo(entry);
    }
    if (basket == null) {
      throw requireNonNull(failure);
    }
    try {
      return decoder.decode(basket.entry((int) (entry - slot.first())), entry);
    } catch (DataException e) {
      throw Problems.within("entry " + entry + " in the basket " + place(), e);
    }
  }

  private String place() {
    return slot.position() == 0 ? "in the tree's record" : "at offset " + slot.position();
  }

  private int indexOf(long entry) {
    int low = 0;
    for (int high = slots.size() - 1; low < high; ) {
      int middle = (low + high) >>> 1;
      if (slots.get(middle).end() <= entry) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  private void moveTo(long entry) throws IOException {
    int index = indexOf(entry);
    slot = slots.get(index);
    basket = null;
    try {
      basket = checked(slot.position() == 0 ? slot.embedded().basket() : loader.load(index));
    } catch (DataException e) {
      String entryRange = " (entries " + slot.first() + " to " + (slot.end() - 1) + ")";
      failure = Problems.within("the basket " + place() + entryRange, e);
    }
  }

  private Basket checked(Basket found) throws IOException {
    if (found.entries() != slot.end() - slot.first()) {
      throw new DataException("it holds " + found.entries() + " entries");
    }
    if (found.hasOffsets()) {
      return found;
    }
    if (sizes != null) {
      found.setStarts(startsFromCounter(found, sizes));
    } else if (found.size() % found.entries() != 0) {
      throw new DataException("its " + found.size() + " bytes do not divide among its entries");
    }
    return found;
  }

  private int[] startsFromCounter(Basket found, Sizes counter) throws IOException {
    IntStream.Builder starts = IntStream.builder().add(0);
    long end = 0;
    for (long entry = slot.first(); entry < slot.end() && end <= found.size(); entry++) {
      end += counter.of(entry);
      starts.add((int) end);
    }
    if (end != found.size()) {
      throw new DataException("its size does not match the lengths in its counter branch");
    }
    return starts.build().toArray();
  }
}
