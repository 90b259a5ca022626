package org.tamce.io.input;

import java.util.Arrays;
import java.util.List;

/** The formats that can be read. */
public final class Formats {
  private Formats() {}

  /** Returns the names that {@code --format} takes. */
  public static List<String> names() {
    return Arrays.stream(Format.values()).map(Format::key).toList();
  }
}
