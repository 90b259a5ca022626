package org.tamce.io.input;

import java.util.Arrays;
import java.util.List;
import org.tamce.common.table.NumberType;

/** A scalar that comes with each event, such as an energy or a time tag. */
public record Field(String name, NumberType type) {
  /** The name of the field with the first sample of the signal; it is -1 if there is none. */
  public static final String SIGNAL_START = "signal_start";

  /** The name of the field with the last sample of the signal. */
  public static final String SIGNAL_STOP = "signal_stop";

  /** The name of the field that is 0 where a friend has no entry for the event, and otherwise 1. */
  public static final String FRIEND_MATCHED = "friend_matched";

  /** Returns fields of 64-bit integers. */
  public static List<Field> integers(String... names) {
    return Arrays.stream(names).map(name -> new Field(name, NumberType.INT64)).toList();
  }
}
