package org.tamce.io.internal.friend;

import java.io.IOException;
import java.util.Arrays;
import java.util.Optional;
import org.tamce.common.MismatchException;
import org.tamce.common.Text;

/** Finds the entry of a friend that has a key. */
interface FriendIndex {
  /** Stands for the entry of a key that the friend lacks. */
  long NONE = -1;

  /** Returns the entry, or {@link #NONE}. */
  long find(long[] key) throws IOException;

  /** Reads all keys, and refuses one that comes twice. */
  static FriendIndex build(KeyReader keys, long entries) throws IOException {
    Optional<FriendIndex> sorted = SortedKeys.tryToBuild(keys, entries);
    return sorted.isPresent() ? sorted.get() : new HashedKeys(keys, entries);
  }

  /** Says that two entries have one key. */
  static MismatchException doubled(long[] key, long first, long second) {
    return new MismatchException(
        Text.format(
            "its entries %d and %d have the same key %s, so an event cannot be matched to one of"
                + " them; name more branches in --friend-index, such as the run",
            first, second, Arrays.toString(key)));
  }
}
