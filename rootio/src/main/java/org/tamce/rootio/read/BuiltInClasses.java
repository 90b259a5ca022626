package org.tamce.rootio.read;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.tamce.rootio.read.Streamers.ClassLayout;
import org.tamce.rootio.read.Streamers.Member;
import org.tamce.rootio.read.Streamers.Role;

/** The descriptions in {@code built-in-classes.txt}. */
final class BuiltInClasses {
  private static final Pattern VERSIONS = Pattern.compile("(\\d+)-(\\d+)");
  private static final Pattern COUNTED = Pattern.compile("(\\w+)\\[(\\w+)]");
  private static final Map<String, List<ClassLayout>> BY_NAME = load();

  private BuiltInClasses() {}

  /** Returns the known versions of a class. */
  static List<ClassLayout> versionsOf(String className) {
    return BY_NAME.getOrDefault(className, List.of());
  }

  private static Map<String, List<ClassLayout>> load() {
    Map<String, List<ClassLayout>> classes = new HashMap<>();
    List<ClassLayout> current = new ArrayList<>();
    for (String line : lines()) {
      List<String> words = List.of(line.strip().split(" ", -1));
      if (line.startsWith(" ")) {
        addMembers(words, current);
        continue;
      }
      current.clear();
      for (String name : words.subList(0, words.size() - 1)) {
        List<ClassLayout> layouts =
            versions(words.get(words.size() - 1)).stream()
                .map(version -> new ClassLayout(name, version, 0, new ArrayList<>()))
                .toList();
        classes.put(name, layouts);
        current.addAll(layouts);
      }
    }
    return classes;
  }

  private static List<String> lines() {
    try (InputStream in =
        requireNonNull(BuiltInClasses.class.getResourceAsStream("built-in-classes.txt"))) {
      String text = new String(in.readAllBytes(), US_ASCII);
      return text.lines().filter(line -> !line.isEmpty() && !line.startsWith("#")).toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns the versions from FIRST to LAST, or none for any other word. */
  private static List<Integer> versions(String word) {
    Matcher range = VERSIONS.matcher(word);
    return range.matches()
        ? IntStream.rangeClosed(Integer.parseInt(range.group(1)), Integer.parseInt(range.group(2)))
            .boxed()
            .toList()
        : List.of();
  }

  private static void addMembers(List<String> words, List<ClassLayout> layouts) {
    List<Integer> only = versions(words.get(0));
    int typeAt = only.isEmpty() ? 0 : 1;
    for (String name : words.subList(typeAt + 1, words.size())) {
      Member member = member(words.get(typeAt), name);
      layouts.stream()
          .filter(layout -> only.isEmpty() || only.contains(layout.version()))
          .forEach(layout -> layout.members().add(member));
    }
  }

  private static Member member(String typeName, String name) {
    if (typeName.equals("base")) {
      return new Member(name, TypeNames.parse(name), Role.BASE);
    }
    StoredType type =
        typeName.equals("bits")
            ? new StoredType.Numeric(Encoding.objectBits())
            : TypeNames.parse(typeName.replace("->", ""));
    Matcher counted = COUNTED.matcher(name);
    if (counted.matches() && type instanceof StoredType.Numeric number) {
      StoredType pointer = new StoredType.Counted(number.encoding(), counted.group(2), List.of());
      return new Member(counted.group(1), pointer, Role.PLAIN);
    }
    return new Member(name, type, Role.PLAIN);
  }
}
