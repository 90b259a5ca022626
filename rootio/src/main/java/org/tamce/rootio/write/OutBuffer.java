package org.tamce.rootio.write;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import org.tamce.common.table.NumberType;

/** Big-endian bytes that grow as they are written. */
final class OutBuffer {
  private static final int BYTE_COUNT = 0x4000_0000;

  private ByteBuffer bytes = ByteBuffer.allocate(256);

  /** Returns the buffer to put some bytes into. */
  ByteBuffer room(int count) {
    if (bytes.remaining() < count) {
      int capacity =
          (int) Math.max(bytes.position() + (long) count, Math.min(2L * bytes.capacity(), 1 << 30));
      bytes = ByteBuffer.allocate(capacity).put(bytes.flip());
    }
    return bytes;
  }

  int size() {
    return bytes.position();
  }

  /** Returns the array whose first {@link #size} bytes have been written. */
  @SuppressWarnings("ByteBufferBackingArray") // It always comes from allocate.
  byte[] array() {
    return bytes.array();
  }

  void clear() {
    bytes.clear();
  }

  OutBuffer putByte(int value) {
    room(1).put((byte) value);
    return this;
  }

  OutBuffer putShort(int value) {
    room(2).putShort((short) value);
    return this;
  }

  OutBuffer putInt(int value) {
    room(4).putInt(value);
    return this;
  }

  OutBuffer putSeek(long position, boolean wide) {
    if (wide) {
      room(8).putLong(position);
      return this;
    }
    return putInt(Math.toIntExact(position));
  }

  OutBuffer put(byte[] more, int length) {
    room(length).put(more, 0, length);
    return this;
  }

  OutBuffer putString(String text) {
    byte[] encoded = text.getBytes(UTF_8);
    putByte(Math.min(255, encoded.length));
    if (encoded.length >= 255) {
      putInt(encoded.length);
    }
    return put(encoded, encoded.length);
  }

  OutBuffer putNumber(NumberType type, Number value) {
    ByteBuffer out = room(type.size());
    switch (type) {
      case BOOL, INT8, UINT8 -> out.put(value.byteValue());
      case INT16, UINT16 -> out.putShort(value.shortValue());
      case INT32, UINT32 -> out.putInt(value.intValue());
      case INT64, UINT64 -> out.putLong(value.longValue());
      case FLOAT32 -> out.putFloat(value.floatValue());
      case FLOAT64 -> out.putDouble(value.doubleValue());
    }
    return this;
  }

  /** Writes something behind the count of its bytes. */
  void counted(Runnable content) {
    int start = size();
    putInt(0);
    content.run();
    bytes.putInt(start, BYTE_COUNT | (size() - start - 4));
  }

  /** Writes something behind a byte count and a version. */
  void versioned(int version, Runnable content) {
    counted(
        () -> {
          putShort(version);
          content.run();
        });
  }
}
