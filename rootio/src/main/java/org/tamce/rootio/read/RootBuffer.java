package org.tamce.rootio.read;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import org.tamce.common.DataException;
import org.tamce.common.table.NumberType;
import org.tamce.common.table.Numbers;

/** A cursor over big-endian bytes that refuses to pass their end. */
final class RootBuffer {
  private final ByteBuffer bytes;
  private final int start;
  private final int end;
  private final int keyLength;
  private int position;

  /** References inside a record count from the start of its key, which is not in the bytes. */
  RootBuffer(ByteBuffer bytes, int start, int end, int keyLength) {
    this.bytes = bytes;
    this.start = start;
    this.end = end;
    this.keyLength = keyLength;
    position = start;
  }

  RootBuffer(ByteBuffer bytes, int keyLength) {
    this(bytes, 0, bytes.limit(), keyLength);
  }

  int position() {
    return position;
  }

  int remaining() {
    return end - position;
  }

  /** Returns a view of what is left. */
  ByteBuffer rest() {
    return bytes.slice(position, remaining());
  }

  int keyLength() {
    return keyLength;
  }

  void seek(long target) throws DataException {
    if (target < start || target > end) {
      throw new DataException("an offset of " + target + " points outside its record");
    }
    position = (int) target;
  }

  /** Moves past some bytes, and returns where they start. */
  int take(long length) throws DataException {
    if (length < 0 || length > remaining()) {
      throw new DataException(
          length
              + " bytes are wanted at byte "
              + position
              + " of a record with "
              + remaining()
              + " left");
    }
    position += (int) length;
    return position - (int) length;
  }

  int readUnsignedByte() throws DataException {
    return Byte.toUnsignedInt(bytes.get(take(1)));
  }

  int readShort() throws DataException {
    return bytes.getShort(take(2));
  }

  int readInt() throws DataException {
    return bytes.getInt(take(4));
  }

  /** Reads a position in the file, which is wide in large files. */
  long readSeek(boolean wide) throws DataException {
    return wide ? bytes.getLong(take(8)) : Integer.toUnsignedLong(readInt());
  }

  /** Reads a number of items that each take a byte or more. */
  int readCount() throws DataException {
    return checkCount(readInt());
  }

  int checkCount(long count) throws DataException {
    if (count < 0 || count > remaining()) {
      throw new DataException(
          "a count of " + count + " at byte " + position + " does not fit its record");
    }
    return (int) count;
  }

  Numbers readNumbers(NumberType type, long count) throws DataException {
    return new Numbers(type, bytes, take(checkCount(count) * (long) type.size()), (int) count);
  }

  /** Reads a TString or a std::string. */
  String readString() throws DataException {
    int length = readUnsignedByte();
    return text(length == 255 ? readInt() : length);
  }

  String readZeroTerminated() throws DataException {
    int length = 0;
    while (length < remaining() && bytes.get(position + length) != 0) {
      length++;
    }
    String text = text(length);
    take(1);
    return text;
  }

  String text(int length) throws DataException {
    return new String(bytes.array(), bytes.arrayOffset() + take(length), length, UTF_8);
  }

  /** Moves past some bytes, and returns them as a buffer of their own. */
  ByteBuffer readBytes(int length) throws DataException {
    return bytes.slice(take(length), length);
  }
}
