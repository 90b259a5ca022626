package org.tamce.rootio.read;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tamce.common.DataException;
import org.tamce.common.table.Column;
import org.tamce.common.table.NumberType;
import org.tamce.common.table.Numbers;

/**
 * Numbers the keys of a map from text: by the numbers in them, as in ch2 and ch10, if those all
 * differ, and else in alphabetical order from 0. Finding all keys takes one pass over the branch.
 */
public final class TextKeys {
  private static final int MOST_KEYS = 100_000;
  private static final int KEYS_LISTED = 12;
  private static final Pattern LAST_NUMBER = Pattern.compile("(\\d{1,9})\\D*$");

  private final RootFile file;
  private final String path;
  private final KeyOpener opener;
  private final long entries;
  private final Map<String, Integer> ids = new HashMap<>();

  /** Reads the keys of any entry. */
  public interface KeyCursor {
    /** Returns the keys in their stored order. */
    List<String> read(long entry) throws IOException;
  }

  /** Starts a reader of keys. */
  public interface KeyOpener {
    /** Returns a new reader. */
    KeyCursor open() throws IOException;
  }

  /** Takes the path of the keys, and the way to read them. */
  public TextKeys(RootFile file, String path, KeyOpener opener, long entries) {
    this.file = file;
    this.path = path;
    this.opener = opener;
    this.entries = entries;
  }

  /** Returns the way to read keys that some members of a branch lead to. */
  static KeyOpener inBranch(ObjectBranch branch, List<String> members) {
    return () -> {
      ObjectBranch.EntryCursor cursor = branch.opener().open();
      return entry -> {
        List<String> keys = new ArrayList<>();
        collect(cursor.read(entry), members, keys);
        return keys;
      };
    };
  }

  /** Returns the column {@code id} under the keys' own path. */
  public Column column() {
    return new Column(
        path + "/id", NumberType.INT32, List.of(Column.VARIABLE), entries, this::open);
  }

  private Column.Cursor open() throws IOException {
    KeyCursor cursor = opener.open();
    return entry -> {
      List<String> keys = cursor.read(entry);
      if (!ids.keySet().containsAll(keys)) {
        numberAll();
      }
      ByteBuffer numbers = ByteBuffer.allocate(keys.size() * Integer.BYTES);
      keys.forEach(key -> numbers.putInt(ids.getOrDefault(key, -1)));
      return Numbers.of(NumberType.INT32, numbers.flip());
    };
  }

  private void numberAll() throws IOException {
    KeyCursor cursor = opener.open();
    SortedSet<String> keys = new TreeSet<>();
    for (long entry = 0; entry < entries; entry++) {
      try {
        keys.addAll(cursor.read(entry));
      } catch (DataException e) {
        // A damaged entry is reported to whoever reads it.
      }
      if (keys.size() > MOST_KEYS) {
        throw new DataException("it has more than " + MOST_KEYS + " different keys");
      }
    }
    List<Integer> numbers =
        keys.stream()
            .map(LAST_NUMBER::matcher)
            .filter(Matcher::find)
            .map(match -> Integer.valueOf(match.group(1)))
            .distinct()
            .toList();
    if (numbers.size() != keys.size()) {
      file.warnOnce(
          "the keys in "
              + path
              + " are numbered from 0 in this order: "
              + String.join(", ", keys.stream().limit(KEYS_LISTED).toList())
              + (keys.size() > KEYS_LISTED ? " and so on" : ""));
    }
    int place = 0;
    for (String key : keys) {
      ids.put(key, numbers.size() == keys.size() ? numbers.get(place) : place);
      place++;
    }
  }

  private static void collect(Object value, List<String> members, Collection<String> keys)
      throws DataException {
    if (value instanceof String key) {
      keys.add(key);
    } else if (value instanceof List<?> items) {
      for (Object item : items) {
        collect(item, members, keys);
      }
    } else if (value instanceof RootObject object && !object.isNull() && !members.isEmpty()) {
      collect(object.get(members.get(0)), members.subList(1, members.size()), keys);
    }
  }
}
