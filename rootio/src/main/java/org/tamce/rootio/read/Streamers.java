package org.tamce.rootio.read;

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
import org.tamce.common.DataException;

/**
 * A file's description of its classes: for each version of each, the members in stored order. Where
 * the file is silent, ROOT's own classes and std::pair are known all the same.
 */
final class Streamers {
  private final Map<String, List<ClassLayout>> byName = new HashMap<>();

  /** One version of one class. */
  record ClassLayout(String className, int version, int checksum, List<Member> members) {}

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

  Streamers(List<ClassLayout> layouts) {
    layouts.forEach(
        layout ->
            byName.computeIfAbsent(key(layout.className()), name -> new ArrayList<>()).add(layout));
  }

  /** Writers differ in how they spell the arguments of a template. */
  private static String key(String className) {
    return className.indexOf('<') < 0
        ? className
        : className.replace("const ", "").replace(" ", "");
  }

  /** Finds a class by its checksum if it has one, and else by its version. */
  ClassLayout find(String className, int version, int checksum) throws DataException {
    Optional<ClassLayout> layout = lookUp(className, version, checksum);
    if (layout.isEmpty()) {
      throw new DataException(
          "the file does not describe version " + version + " of the class " + className);
    }
    return layout.get();
  }

  /** Finds a class as {@link #find} does, if it is known. */
  Optional<ClassLayout> lookUp(String className, int version, int checksum) {
    List<ClassLayout> versions = byName.getOrDefault(key(className), List.of());
    for (ClassLayout layout : versions) {
      if (checksum != 0 && layout.checksum() == checksum) {
        return Optional.of(layout);
      }
    }
    for (ClassLayout layout : versions) {
      if (layout.version() == version || (version <= 1 && versions.size() == 1)) {
        return Optional.of(layout);
      }
    }
    return BuiltInClasses.versionsOf(className).stream()
        .filter(layout -> layout.version() == version)
        .findAny()
        .or(() -> pair(className));
  }

  Optional<ClassLayout> newest(String className) {
    List<ClassLayout> described = byName.get(key(className));
    return (described != null ? described : BuiltInClasses.versionsOf(className))
        .stream().max(Comparator.comparingInt(ClassLayout::version)).or(() -> pair(className));
  }

  private static Optional<ClassLayout> pair(String className) {
    if (!className.startsWith("pair<") || !className.endsWith(">")) {
      return Optional.empty();
    }
    List<String> types = TypeNames.arguments(className.substring(5, className.length() - 1));
    if (types.size() != 2) {
      return Optional.empty();
    }
    List<Member> members = List.of(ofPair("first", types.get(0)), ofPair("second", types.get(1)));
    return Optional.of(new ClassLayout(className, 1, 0, members));
  }

  private static Member ofPair(String name, String typeName) {
    StoredType type = TypeNames.parse(typeName);
    boolean standard = type instanceof StoredType.Sequence || typeName.matches("(const )?string");
    return new Member(name, type, standard ? Role.FRAMED : Role.PLAIN);
  }

  /** Returns whether a class is another, or is derived from it. */
  boolean inherits(String className, String ancestor) {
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
    return seen.contains(ancestor);
  }
}
