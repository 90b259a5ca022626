package org.tamce.io.internal.hdf5.file;

import java.util.LinkedHashMap;
import java.util.Map;

/** A cache of the values that were used last, by their address. */
final class Recent<V> extends LinkedHashMap<Long, V> {
  private static final long serialVersionUID = 1;

  private final int capacity;

  Recent(int capacity) {
    super(16, 0.75f, true);
    this.capacity = capacity;
  }

  @Override
  protected boolean removeEldestEntry(Map.Entry<Long, V> eldest) {
    return size() > capacity;
  }
}
