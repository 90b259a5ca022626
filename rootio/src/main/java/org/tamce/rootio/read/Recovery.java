package org.tamce.rootio.read;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tamce.common.DataException;
import org.tamce.common.bytes.ByteSource;

/**
 * Finds the keys of a file that has no list of them, as ROOT does: each record starts with its own
 * size, so they can be walked from the first to the last whole one.
 */
final class Recovery {
  private final Map<Long, List<Key>> byFolder = new HashMap<>();
  private long streamerPosition;
  private long end;

  Recovery(ByteSource source, int begin) throws IOException {
    end = begin;
    while (end >= 0 && end + Integer.BYTES <= source.size()) {
      int size = source.read(end, Integer.BYTES).getInt();
      if (size < 0) {
        // Free space, left by an object that was written again.
        end -= size;
        continue;
      }
      Key key = keyAt(source, end);
      if (key == null || end + size > source.size()) {
        break;
      }
      add(key);
      end += size;
    }
    end = Math.min(end, source.size());
  }

  static boolean startsRecord(ByteSource source, long position) throws IOException {
    return keyAt(source, position) != null;
  }

  private static @Nullable Key keyAt(ByteSource source, long position) throws IOException {
    try {
      Key key = RootFile.keyAt(source, position);
      return key.position() == position && key.totalBytes() > 0 ? key : null;
    } catch (DataException e) {
      return null;
    }
  }

  private void add(Key key) {
    if (key.name().equals("StreamerInfo") && key.className().equals("TList")) {
      streamerPosition = key.position();
    } else if (!Set.of("TBasket", "TFile", "").contains(key.className())) {
      byFolder.computeIfAbsent(key.directory(), folder -> new ArrayList<>()).add(key);
    }
  }

  List<Key> keysIn(long folder) {
    return byFolder.getOrDefault(folder, List.of());
  }

  long streamerPosition() {
    return streamerPosition;
  }

  /** Returns where the last whole record ends. */
  long end() {
    return end;
  }
}
