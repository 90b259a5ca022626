package org.tamce.common.bytes;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** A buffer that slides over a source, for many small reads of little-endian records. */
public final class Window {
  private static final int READ_AHEAD = 1 << 15;

  private final ByteSource source;
  private ByteBuffer buffer = ByteBuffer.allocate(0);
  private long start;

  /** Makes an empty window. */
  public Window(ByteSource source) {
    this.source = source;
  }

  /** Returns a view of a range, which is valid until the next call. */
  public ByteBuffer at(long position, int length) throws IOException {
    if (position < start || position - start > buffer.limit() - (long) length || length < 0) {
      source.require(position, length);
      int size = (int) Math.min(Math.max(length, READ_AHEAD), source.size() - position);
      if (buffer.capacity() < size) {
        buffer = ByteBuffer.allocate(size);
      }
      start = position;
      source.fill(position, buffer.clear().limit(size));
    }
    return buffer.slice((int) (position - start), length).order(ByteOrder.LITTLE_ENDIAN);
  }
}
