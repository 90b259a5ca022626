package org.tamce.io.internal.root;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.tamce.io.InputException;

/** A file's description of its classes: for each version of each, the members in stored order. */
final class Streamers {
  private final Map<String, List<Layout>> byName = new HashMap<>();

  /** One version of one class. */
  record Layout(String className, int version, int checksum, List<Member> members) {}

  /** A data member or a base class. */
  record Member(String name, StoredType type, Role role) {}

  enum Role {
    /** Stored with nothing around it. */
    PLAIN,
    /** Stored behind a header, as collections are. In a memberwise run there is one for all. */
    FRAMED,
    /** A base class, whose members become the object's own. */
    BASE
  }

  Streamers(List<Layout> layouts) {
    layouts.forEach(
        layout ->
            byName.computeIfAbsent(layout.className(), name -> new ArrayList<>()).add(layout));
  }

  /** Finds a class by its checksum if it has one, and else by its version. */
  Layout find(String className, int version, int checksum) throws InputException {
    List<Layout> versions = byName.getOrDefault(className, List.of());
    for (Layout layout : versions) {
      if (checksum != 0 && layout.checksum() == checksum) {
        return layout;
      }
    }
    for (Layout layout : versions) {
      if (layout.version() == version || (version <= 1 && versions.size() == 1)) {
        return layout;
      }
    }
    throw new InputException(
        "the file does not describe version " + version + " of the class " + className);
  }

  Optional<Layout> newest(String className) {
    return byName.getOrDefault(className, List.of()).stream()
        .max(Comparator.comparingInt(Layout::version));
  }

  boolean extendsTree(String className) {
    Set<String> seen = new HashSet<>();
    Deque<String> open = new ArrayDeque<>(List.of(className));
    while (!open.isEmpty()) {
      String name = open.pop();
      if (seen.add(name)) {
        newest(name).stream()
            .flatMap(layout -> layout.members().stream())
            .filter(member -> member.role() == Role.BASE)
            .forEach(base -> open.push(base.name()));
      }
    }
    return seen.contains("TTree");
  }
}
