package org.tamce.io.internal.friend;

import java.io.IOException;
import java.util.Arrays;
import java.util.Optional;
import org.tamce.common.DataException;

/**
 * The index of a friend whose keys rise. It holds only the first key of each block of entries, and
 * one whole block, so events that come in order read each block once.
 */
final class SortedKeys implements FriendIndex {
  private static final int LEAST_BLOCK = 1 << 12;
  private static final int MOST_BLOCKS = 1 << 16;

  private final KeyReader keys;
  private final long entries;
  private final int width;
  private final int blockSize;
  private final long[] firsts;
  private final long[] block;
  private int blockInHand = -1;

  private SortedKeys(KeyReader keys, long entries) throws DataException {
    if (entries > (long) MOST_BLOCKS * MOST_BLOCKS) {
      throw new DataException("its " + entries + " entries are too many for an index; split it");
    }
    this.keys = keys;
    this.entries = entries;
    width = keys.width();
    blockSize = (int) Math.max(LEAST_BLOCK, (entries + MOST_BLOCKS - 1) / MOST_BLOCKS);
    firsts = new long[(int) ((entries + blockSize - 1) / blockSize) * width];
    block = new long[blockSize * width];
  }

  /** Returns the index, or nothing if the keys do not rise. */
  static Optional<FriendIndex> tryToBuild(KeyReader keys, long entries) throws IOException {
    SortedKeys index = new SortedKeys(keys, entries);
    return index.noteFirstKeys() ? Optional.of(index) : Optional.empty();
  }

  private boolean noteFirstKeys() throws IOException {
    long[] last = new long[width];
    long[] key = new long[width];
    for (long entry = 0; entry < entries; entry++) {
      keys.read(entry, key, 0);
      int order = entry == 0 ? 1 : Arrays.compare(key, last);
      if (order == 0) {
        throw FriendIndex.doubled(key, entry - 1, entry);
      }
      if (order < 0) {
        return false;
      }
      if (entry % blockSize == 0) {
        System.arraycopy(key, 0, firsts, (int) (entry / blockSize) * width, width);
      }
      System.arraycopy(key, 0, last, 0, width);
    }
    return true;
  }

  @Override
  public long find(long[] key) throws IOException {
    int number = lastUpTo(key, firsts, firsts.length / width);
    if (number < 0) {
      return NONE;
    }
    long start = (long) number * blockSize;
    int count = (int) Math.min(blockSize, entries - start);
    if (number != blockInHand) {
      blockInHand = -1;
      for (int i = 0; i < count; i++) {
        keys.read(start + i, block, i * width);
      }
      blockInHand = number;
    }
    int place = lastUpTo(key, block, count);
    return compare(block, place, key) == 0 ? start + place : NONE;
  }

  /** Returns the place of the last of some keys that is not above one; -1 if all are. */
  private int lastUpTo(long[] key, long[] sorted, int count) {
    int low = 0;
    int high = count;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (compare(sorted, middle, key) <= 0) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low - 1;
  }

  private int compare(long[] all, int place, long[] key) {
    return Arrays.compare(all, place * width, (place + 1) * width, key, 0, width);
  }
}
