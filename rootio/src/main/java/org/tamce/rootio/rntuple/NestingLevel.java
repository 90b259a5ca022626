package org.tamce.rootio.rntuple;

import org.tamce.common.table.Column;

/** One of the levels around a field, which gives each of its items some items of the next level. */
sealed interface NestingLevel {
  /** Returns the length, as the shape of a table's column gives it. */
  default int length() {
    return Column.VARIABLE;
  }

  /** A fixed array or a bitset. */
  record ArrayLevel(int length) implements NestingLevel {}

  /** A vector, set, map or optional value, with the offset at which each one ends. */
  record CollectionLevel(ElementSource offsets) implements NestingLevel {}

  /** One alternative of a variant: a collection of one item where it is chosen, or else none. */
  record VariantLevel(ElementSource switches, int tag) implements NestingLevel {}
}
