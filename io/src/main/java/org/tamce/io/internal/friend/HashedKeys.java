package org.tamce.io.internal.friend;

import java.io.IOException;
import java.util.Arrays;
import org.tamce.common.MismatchException;
import org.tamce.common.Text;

/** The index of a friend whose keys are in any order. It holds them all, in plain arrays. */
final class HashedKeys implements FriendIndex {
  /** The most entries, which take 120 MB with a key of two numbers. */
  static final int MOST_ENTRIES = 5_000_000;

  private static final long GOLDEN_RATIO = 0x9E3779B97F4A7C15L;

  private final int width;
  private final long[] all;

  /** An entry plus one, or zero where a slot is free. */
  private final int[] slots;

  HashedKeys(KeyReader keys, long entries) throws IOException {
    if (entries > MOST_ENTRIES) {
      throw new MismatchException(
          Text.format(
              "its keys do not rise, and its %d entries are past the limit of %d for such a friend;"
                  + " sort it by its keys, or give each input a friend of its own",
              entries, MOST_ENTRIES));
    }
    width = keys.width();
    all = new long[(int) entries * width];
    slots = new int[2 * (int) entries + 1];
    long[] key = new long[width];
    for (int entry = 0; entry < entries; entry++) {
      keys.read(entry, key, 0);
      int slot = slot(key);
      if (slots[slot] != 0) {
        throw FriendIndex.doubled(key, slots[slot] - 1L, entry);
      }
      System.arraycopy(key, 0, all, entry * width, width);
      slots[slot] = entry + 1;
    }
  }

  @Override
  public long find(long[] key) {
    int stored = slots[slot(key)];
    return stored == 0 ? NONE : stored - 1L;
  }

  /** Returns the slot that holds a key, or else the free one where it belongs. */
  private int slot(long[] key) {
    long hash = 0;
    for (long part : key) {
      hash = (hash ^ part) * GOLDEN_RATIO;
      hash ^= hash >>> 32;
    }
    int slot = Math.floorMod(hash, slots.length);
    while (slots[slot] != 0
        && !Arrays.equals(all, (slots[slot] - 1) * width, slots[slot] * width, key, 0, width)) {
      slot = (slot + 1) % slots.length;
    }
    return slot;
  }
}
