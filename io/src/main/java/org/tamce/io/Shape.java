package org.tamce.io;

import org.tamce.analysis.Event;
import org.tamce.common.OptionValues;
import org.tamce.common.Problems;

/** How a flat array divides into some channels of {@code length} samples. */
public record Shape(int channels, int length) {
  static Shape parse(String text) {
    String[] sizes = text.split("[xX]", -1);
    if (sizes.length != 2) {
      throw new IllegalArgumentException(Problems.quote(text) + " is not like 8x1024");
    }
    long channels = OptionValues.whole(sizes[0], 1, Long.MAX_VALUE);
    long length = OptionValues.whole(sizes[1], 1, Long.MAX_VALUE);
    Event.checkShape(channels, length);
    return new Shape((int) channels, (int) length);
  }

  @Override
  public String toString() {
    return channels + "x" + length;
  }
}
