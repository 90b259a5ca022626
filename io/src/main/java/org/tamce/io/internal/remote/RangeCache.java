package org.tamce.io.internal.remote;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;

/**
 * Bounds the memory of all of a job's remote files. What was fetched ahead is kept until it is
 * used, and what has been used is kept while there is room, since a job opens a file several times.
 * The callers lock it.
 */
final class RangeCache {
  /** How far all readers together may be read ahead of. */
  static final long WINDOW_BYTES = 16 << 20;

  private static final long MOST_UNUSED_BYTES = 2 * WINDOW_BYTES;
  private static final long MOST_USED_BYTES = 16 << 20;

  /** Each with the value of {@link #delivered} when it was asked for. */
  private final Map<CachedRange, Long> unused = new LinkedHashMap<>();

  private final Set<CachedRange> used = new LinkedHashSet<>();
  private long unusedBytes;
  private long usedBytes;
  private long delivered;

  /** Returns the bytes that readers have taken so far. */
  long delivered() {
    return delivered;
  }

  void countDelivered(long bytes) {
    delivered += bytes;
  }

  /** Takes a range that no reader waits for yet, and returns false if there is no room. */
  boolean admit(CachedRange cached) {
    while (unusedBytes + cached.range.length() > MOST_UNUSED_BYTES) {
      Map.Entry<CachedRange, Long> oldest = unused.entrySet().iterator().next();
      if (delivered - oldest.getValue() < 2 * MOST_UNUSED_BYTES) {
        return false;
      }
      remove(oldest.getKey());
    }
    unused.put(cached, delivered);
    unusedBytes += cached.range.length();
    return true;
  }

  /** Makes a range the one that was used last. */
  void use(CachedRange cached) {
    forget(cached);
    used.add(cached);
    usedBytes += cached.range.length();
    while (usedBytes > MOST_USED_BYTES) {
      remove(used.iterator().next());
    }
  }

  boolean isUnused(CachedRange cached) {
    return unused.containsKey(cached);
  }

  /** Drops a range. A reader that holds it still gets its bytes. */
  void remove(CachedRange cached) {
    forget(cached);
    cached.owner.remove(cached.range.position(), cached);
  }

  private void forget(CachedRange cached) {
    if (unused.remove(cached) != null) {
      unusedBytes -= cached.range.length();
    } else if (used.remove(cached)) {
      usedBytes -= cached.range.length();
    }
  }
}
