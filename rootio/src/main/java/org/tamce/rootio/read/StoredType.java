package org.tamce.rootio.read;

import java.util.List;
import java.util.Optional;

/** The type of a member or a branch, as far as its bytes depend on it. */
sealed interface StoredType {
  /** A number. */
  record Numeric(Encoding encoding) implements StoredType {}

  /** An array of a fixed length. */
  record Fixed(StoredType element, int length) implements StoredType {}

  /**
   * A pointer to numbers whose length is another member.
   *
   * @param dimensions those of an array of such pointers, which one byte says to be set or null
   */
  record Counted(Encoding encoding, String counter, List<Integer> dimensions)
      implements StoredType {}

  /** A pointer to objects whose number is another member. */
  record Loop(StoredType element, String counter) implements StoredType {}

  /** A key and its value in a map. Unlike any other std::pair, it has no header. */
  record Pair(String className) implements StoredType {}

  /** A std::vector, list, deque, set or map, or an RVec. */
  record Sequence(StoredType element) implements StoredType {}

  /** A TArrayS or one of its siblings. */
  record RootArray(Encoding encoding) implements StoredType {}

  /** A TString or a std::string. */
  record StringType() implements StoredType {}

  /** A char*, stored behind its length. */
  record Characters() implements StoredType {}

  /** An object that is stored in place. */
  record Instance(String className) implements StoredType {}

  /** An object that is stored with the name of its class, or a reference to one, or null. */
  record Pointer(StoredType target) implements StoredType {}

  /** Something that can only be skipped, such as a std::bitset. */
  record Unknown(String name) implements StoredType {}

  /** Names a type for a user. */
  static String describe(StoredType type) {
    if (type instanceof Sequence sequence) {
      return sequence.element() instanceof Pair pair
          ? pair.className().replaceFirst("pair", "map")
          : "a collection of " + describe(sequence.element());
    }
    if (type instanceof Fixed fixed) {
      return "an array of " + describe(fixed.element());
    }
    if (type instanceof Loop loop) {
      return "an array of " + describe(loop.element());
    }
    if (type instanceof Pointer pointer) {
      return describe(pointer.target());
    }
    if (type instanceof Instance instance) {
      return instance.className();
    }
    if (type instanceof Unknown unknown) {
      return unknown.name();
    }
    return type instanceof StringType || type instanceof Characters ? "text" : "numbers";
  }

  /** Returns the member that gives a type's length, if one does. */
  static Optional<String> counter(StoredType type) {
    if (type instanceof Fixed fixed) {
      return counter(fixed.element());
    }
    if (type instanceof Loop loop) {
      return Optional.of(loop.counter());
    }
    return type instanceof Counted counted ? Optional.of(counted.counter()) : Optional.empty();
  }

  /** Returns whether a type is a string, or a collection of them. */
  static boolean isText(StoredType type) {
    return (type instanceof Sequence sequence ? sequence.element() : type) instanceof StringType;
  }

  /** Wraps a type in fixed dimensions, outermost first. */
  static StoredType arrayOf(StoredType element, List<Integer> dimensions) {
    StoredType type = element;
    for (int i = dimensions.size() - 1; i >= 0; i--) {
      type = new Fixed(type, dimensions.get(i));
    }
    return type;
  }
}
