package org.tamce.rootio.read;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tamce.common.DataException;
import org.tamce.common.Problems;

/**
 * The classes of the objects in a branch's first entries. Only the data says what a TClonesArray, a
 * TObjArray or a pointer to a base class holds. Entries are read only as far as a question needs.
 */
final class StoredClasses {
  private static final int MOST_ENTRIES = 50;
  private static final int DEEPEST = 64;

  private final ObjectBranch branch;
  private final long entries;
  private final Map<List<String>, String> classes = new HashMap<>();
  private final Map<List<String>, String> problems = new HashMap<>();
  private ObjectBranch.@Nullable EntryCursor cursor;
  private long next;

  StoredClasses(ObjectBranch branch, long entries) {
    this.branch = branch;
    this.entries = entries;
  }

  /** Returns the class of the first sound object that some members lead to. */
  Optional<String> at(List<String> members) throws IOException {
    for (; next < Math.min(entries, MOST_ENTRIES) && !classes.containsKey(members); next++) {
      try {
        if (cursor == null) {
          cursor = branch.opener().open();
        }
        // The last look is at the end, so that one bad basket does not condemn the branch.
        long entry = next == MOST_ENTRIES - 1 ? entries - 1 : next;
        note(cursor.read(entry), List.of(), new HashSet<>());
      } catch (DataException e) {
        problems.putIfAbsent(List.of(), Problems.describe(e));
      }
    }
    return Optional.ofNullable(classes.get(members));
  }

  /** Returns why none of the objects that some members lead to can be read, if none can. */
  Optional<String> problemAt(List<String> members) throws IOException {
    return at(members).isPresent() ? Optional.empty() : Optional.ofNullable(problems.get(members));
  }

  private void note(Object value, List<String> path, Set<RootObject> seen) throws DataException {
    if (value instanceof List<?> items) {
      for (Object item : items) {
        note(item, path, seen);
      }
    } else if (value instanceof RootObject object
        && !object.isNull()
        && path.size() < DEEPEST
        && seen.add(object)) {
      noteObject(object, path, seen);
    }
  }

  private void noteObject(RootObject object, List<String> path, Set<RootObject> seen)
      throws DataException {
    Optional<String> problem = object.problem();
    if (problem.isPresent()) {
      problems.putIfAbsent(path, problem.get());
      return;
    }
    classes.putIfAbsent(path, object.className());
    for (String name : object.memberNames()) {
      List<String> deeper = new ArrayList<>(path);
      deeper.add(name);
      if (name.equals(CustomStreamers.ELEMENT_CLASS)) {
        deeper.set(path.size(), RootObject.ITEMS);
        classes.putIfAbsent(deeper, object.text(name));
      } else {
        note(object.get(name), deeper, seen);
      }
    }
  }
}
