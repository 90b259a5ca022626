package org.tamce.io.internal.text;

import java.nio.ByteBuffer;
import org.tamce.io.InputException;
import org.tamce.io.internal.data.NumberType;
import org.tamce.io.internal.data.Numbers;
import org.tamce.io.internal.data.Problems;

/** Samples that are collected one by one, in a buffer that can be used again. */
public final class SampleList {
  private ByteBuffer bytes = ByteBuffer.allocate(256);

  /** Empties the list. */
  public void clear() {
    bytes.clear();
  }

  /** Adds a sample, unless the channel would pass the limit. */
  public void add(double sample) throws InputException {
    if (!bytes.hasRemaining()) {
      Problems.checkShape(1, size() + 1L);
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
