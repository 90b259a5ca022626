package org.tamce.io.internal.event;

import java.util.Arrays;
import java.util.List;
import org.tamce.common.table.NumberType;

/** A scalar that comes with each event, such as an energy or a time tag. */
public record Field(String name, NumberType type) {
  /** Returns fields of 64-bit integers. */
  public static List<Field> integers(String... names) {
    return Arrays.stream(names).map(name -> new Field(name, NumberType.INT64)).toList();
  }
}
