package org.tamce.io.internal.text;

import java.nio.ByteBuffer;
import org.tamce.common.DataException;
import org.tamce.common.table.NumberType;
import org.tamce.common.table.Numbers;
import org.tamce.io.internal.event.EventLimits;

/** Samples that are collected one by one, in a buffer that can be used again. */
public final class SampleList {
  private ByteBuffer bytes = ByteBuffer.allocate(256);

  /** Empties the list. */
  public void clear() {
    bytes.clear();
  }

  /** Adds a sample, unless the channel would pass the limit. */
  public void add(double sample) throws DataException {
    if (!bytes.hasRemaining()) {
      EventLimits.checkShape(1, size() + 1L);
      bytes = ByteBuffer.allocate(2 * bytes.capacity()).put(bytes.flip());
    }
    bytes.putDouble(sample);
  }

  /** Returns the number of samples. */
  public int size() {
    return bytes.position() / Double.BYTES;
  }

  /** Returns a view of the samples, which is valid until the list is emptied. */
  public Numbers view() {
    return new Numbers(NumberType.FLOAT64, bytes, 0, size());
  }
}
