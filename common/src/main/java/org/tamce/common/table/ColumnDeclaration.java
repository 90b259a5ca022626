package org.tamce.common.table;

import java.util.List;

/** A branch or an array to be written: the type and the fixed shape of each of its entries. */
public record ColumnDeclaration(String name, NumberType type, List<Integer> shape) {
  /** Returns the numbers in an entry. */
  public int length() {
    return shape.stream().reduce(1, Math::multiplyExact);
  }

  /** Returns the bytes in an entry. */
  public int bytes() {
    return Math.multiplyExact(length(), type.size());
  }
}
