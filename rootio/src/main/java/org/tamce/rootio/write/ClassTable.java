package org.tamce.rootio.write;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tamce.common.table.NumberType;

/** The descriptions in {@code classes.txt}. */
final class ClassTable {
  private static final Pattern COUNTED = Pattern.compile("(\\w+)\\[(\\w+)]");
  private static final Map<String, Basic> BASICS =
      Map.ofEntries(
          Map.entry("char", new Basic(1, NumberType.INT8)),
          Map.entry("short", new Basic(2, NumberType.INT16)),
          Map.entry("int", new Basic(3, NumberType.INT32)),
          Map.entry("float", new Basic(5, NumberType.FLOAT32)),
          Map.entry("counter", new Basic(6, NumberType.INT32)),
          Map.entry("double", new Basic(8, NumberType.FLOAT64)),
          Map.entry("unsigned char", new Basic(11, NumberType.UINT8)),
          Map.entry("unsigned short", new Basic(12, NumberType.UINT16)),
          Map.entry("unsigned int", new Basic(13, NumberType.UINT32)),
          Map.entry("bits", new Basic(15, NumberType.UINT32)),
          Map.entry("long long", new Basic(16, NumberType.INT64)),
          Map.entry("bool", new Basic(18, NumberType.BOOL)));

  /** TArrayD is a base class that describes itself in no file. */
  private static final ClassDescription ARRAY =
      new ClassDescription("TArrayD", 1, 1899622196, List.of());

  private static final Map<String, ClassDescription> CLASSES = load();

  private ClassTable() {}

  record ClassDescription(String name, int version, int checksum, List<WrittenMember> members) {}

  /** A basic type, with TStreamerInfo's code for it. */
  record Basic(int code, NumberType type) {}

  enum MemberKind {
    BASE,
    BASIC,
    COUNTED,
    STRING,
    OBJECT,
    POINTER,
    NEVER_NULL
  }

  /**
   * A member or a base class.
   *
   * @param size its size in memory
   * @param counter the member that gives a counted one's length
   */
  record WrittenMember(MemberKind kind, String type, String name, int size, String counter) {
    /** Returns the basic type; any other word in that place is an enum, stored as an int. */
    Basic basic() {
      return BASICS.getOrDefault(type, new Basic(3, NumberType.INT32));
    }
  }

  /** Returns the class that declares a counter: the given one, or else its first base. */
  static ClassDescription declaring(String counter, ClassDescription user) {
    return user.members().stream().anyMatch(member -> member.name().equals(counter))
        ? user
        : of(user.members().get(0).name());
  }

  static Collection<ClassDescription> all() {
    return CLASSES.values();
  }

  static ClassDescription of(String className) {
    return className.equals(ARRAY.name())
        ? ARRAY
        : requireNonNull(CLASSES.get(className), className);
  }

  private static Map<String, ClassDescription> load() {
    Map<String, ClassDescription> classes = new LinkedHashMap<>();
    List<WrittenMember> members = new ArrayList<>();
    try (InputStream in = requireNonNull(ClassTable.class.getResourceAsStream("classes.txt"))) {
      for (String line : new String(in.readAllBytes(), US_ASCII).lines().toList()) {
        List<String> words = List.of(line.strip().split(" ", -1));
        if (line.startsWith(" ")) {
          for (String name : words.subList(1, words.size())) {
            members.add(member(words.get(0).replace('_', ' '), name));
          }
        } else if (!line.isEmpty() && !line.startsWith("#")) {
          members = new ArrayList<>();
          int checksum = Integer.parseUnsignedInt(words.get(2));
          classes.put(
              words.get(0),
              new ClassDescription(
                  words.get(0), Integer.parseInt(words.get(1)), checksum, members));
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return classes;
  }

  private static WrittenMember member(String type, String name) {
    Matcher counted = COUNTED.matcher(name);
    Matcher sized = Pattern.compile("(.*):(\\d+)").matcher(type);
    int basicSize = new WrittenMember(MemberKind.BASIC, type, name, 0, "").basic().type().size();
    if (counted.matches()) {
      return new WrittenMember(
          MemberKind.COUNTED, type, counted.group(1), basicSize, counted.group(2));
    }
    if (sized.matches()) {
      return new WrittenMember(
          MemberKind.OBJECT, sized.group(1), name, Integer.parseInt(sized.group(2)), "");
    }
    if (type.endsWith("*") || type.endsWith("->")) {
      MemberKind kind = type.endsWith("*") ? MemberKind.POINTER : MemberKind.NEVER_NULL;
      return new WrittenMember(kind, type.replaceAll("[*>-]", ""), name, 8, "");
    }
    return switch (type) {
      case "base" -> new WrittenMember(MemberKind.BASE, name, name, 0, "");
      case "TString" -> new WrittenMember(MemberKind.STRING, type, name, 24, "");
      default -> new WrittenMember(MemberKind.BASIC, type, name, basicSize, "");
    };
  }
}
