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
final class TextKeys {
  private static final int MOST_KEYS = 100_000;
  private static final int KEYS_LISTED = 12;
  private static final Pattern LAST_NUMBER = Pattern.compile("(\\d{1,9})\\D*$");

  private final RootFile file;
  private final String path;
  private final ObjectBranch branch;
  private final List<String> members;
  private final long entries;
  private final Map<String, Integer> ids = new HashMap<>();

  TextKeys(RootFile file, String path, ObjectBranch branch, List<String> members, long entries) {
    this.file = file;
    this.path = path;
    this.branch = branch;
    this.members = members;
    this.entries = entries;
  }

  /** Returns the column {@code id} under the keys' own path. */
  Column column() {
    return new Column(
        path + "/id", NumberType.INT32, List.of(Column.VARIABLE), entries, this::open);
  }

  private Column.Cursor open() throws IOException {
    ObjectBranch.EntryCursor cursor = branch.opener().open();
    return entry -> {
      List<String> keys = new ArrayList<>();
      collect(cursor.read(entry), 0, keys);
      if (!ids.keySet().containsAll(keys)) {
        numberAll();
      }
      ByteBuffer numbers = ByteBuffer.allocate(keys.size() * Integer.BYTES);
      keys.forEach(key -> numbers.putInt(ids.getOrDefault(key, -1)));
      return Numbers.of(NumberType.INT32, numbers.flip());
    };
  }

  private void numberAll() throws IOException {
    ObjectBranch.EntryCursor cursor = branch.opener().open();
    SortedSet<String> keys = new TreeSet<>();
    for (long entry = 0; entry < entries; entry++) {
      try {
        collect(cursor.read(entry), 0, keys);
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

  private void collect(Object value, int step, Collection<String> keys) throws DataException {
    if (value instanceof String key) {
      keys.add(key);
    } else if (value instanceof List<?> items) {
      for (Object item : items) {
        collect(item, step, keys);
      }
    } else if (value instanceof RootObject object && !object.isNull() && step < members.size()) {
      collect(object.get(members.get(step)), step + 1, keys);
    }
  }
}
