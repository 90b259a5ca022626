package org.tamce.io.internal.root;

import java.util.List;

/** The type of a member or a branch, as far as its bytes depend on it. */
sealed interface StoredType {
  /** A number. */
  record Numeric(Encoding encoding) implements StoredType {}

  /** An array of a fixed length. */
  record Fixed(StoredType element, int length) implements StoredType {}

  /** A pointer to numbers, or to rows of them, whose length is another member. */
  record Counted(Encoding encoding, String counter) implements StoredType {}

  /** A std::vector, list, deque or set, or an RVec. */
  record Sequence(StoredType element) implements StoredType {}

  /** A TArrayS or one of its siblings. */
  record RootArray(Encoding encoding) implements StoredType {}

  /** A TString or a std::string. */
  record Text() implements StoredType {}

  /** A char*, stored behind its length. */
  record Characters() implements StoredType {}

  /** An object that is stored in place. */
  record Instance(String className) implements StoredType {}

  /** An object that is stored with the name of its class, or a reference to one, or null. */
  record Pointer(StoredType target) implements StoredType {}

  /** Something that can only be skipped, such as a std::map. */
  record Unknown(String name) implements StoredType {}

  /** Wraps a type in fixed dimensions, outermost first. */
  static StoredType arrayOf(StoredType element, List<Integer> dimensions) {
    StoredType type = element;
    for (int i = dimensions.size() - 1; i >= 0; i--) {
      type = new Fixed(type, dimensions.get(i));
    }
    return type;
  }
}
