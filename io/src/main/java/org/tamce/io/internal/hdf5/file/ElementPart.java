package org.tamce.io.internal.hdf5.file;

import java.nio.ByteOrder;
import java.util.List;
import org.tamce.common.table.NumberType;

/**
 * The numbers at one place in each element of a dataset: the whole element, or a part of a record.
 *
 * @param path empty for the whole element; otherwise a slash comes before each name
 * @param offset in the element, in bytes
 * @param shape the lengths of an array within the element
 * @param variable whether the element holds the addresses of arrays of any length
 * @param obstacle empty, or what it holds in place of numbers that can be read
 */
public record ElementPart(
    String path,
    int offset,
    NumberType type,
    ByteOrder order,
    List<Integer> shape,
    boolean variable,
    String obstacle) {
  /** The bytes of an array's length, the address of its heap, and its index there. */
  static final int POINTER_BYTES = 16;

  static ElementPart numbers(NumberType type, ByteOrder order) {
    return new ElementPart("", 0, type, order, List.of(), false, "");
  }

  static ElementPart other(String content) {
    return new ElementPart(
        "", 0, NumberType.UINT8, ByteOrder.BIG_ENDIAN, List.of(), false, content);
  }

  /** Returns it as a part of a record. */
  ElementPart within(String name, int start) {
    return new ElementPart(
        "/" + name + path, Math.addExact(start, offset), type, order, shape, variable, obstacle);
  }

  /** Returns whether it is one number. */
  boolean isScalar() {
    return path.isEmpty() && shape.isEmpty() && !variable && obstacle.isEmpty();
  }

  /** Returns the bytes that it takes in an element. */
  int bytes() {
    return shape.stream().reduce(variable ? POINTER_BYTES : type.size(), Math::multiplyExact);
  }
}
