package org.tamce.io.internal.npy;

import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import org.tamce.common.DataException;
import org.tamce.common.bytes.ByteSource;

/** The directory at the end of a zip, also of one past 4 GB. The JDK reads only local files. */
final class ZipDirectory {
  private static final int END = 0x06054b50;
  private static final int END_BYTES = 22;
  private static final int LOCATOR_64 = 0x07064b50;
  private static final int LOCATOR_BYTES = 20;
  private static final int ENTRY = 0x02014b50;
  private static final int ENTRY_BYTES = 46;
  private static final int LONGEST_COMMENT = 0xffff;
  private static final int LARGEST = 1 << 22;

  private ZipDirectory() {}

  /**
   * A file in a zip.
   *
   * @param method how it is compressed, by the numbers of {@link java.util.zip.ZipEntry}
   * @param header the offset of the header before its bytes
   */
  record ZipItem(String name, int method, long crc, long size, long storedSize, long header) {}

  static List<ZipItem> read(ByteSource zip) throws IOException {
    long from = Math.max(0, zip.size() - LOCATOR_BYTES - END_BYTES - LONGEST_COMMENT);
    ByteBuffer tail = zip.read(from, (int) (zip.size() - from)).order(LITTLE_ENDIAN);
    int end = tail.limit() - END_BYTES;
    while (end >= 0 && tail.getInt(end) != END) {
      end--;
    }
    if (end < 0) {
      throw new DataException("it has no zip directory, so it is cut short; copy it again");
    }
    long length = Integer.toUnsignedLong(tail.getInt(end + 12));
    long start = Integer.toUnsignedLong(tail.getInt(end + 16));
    if (end >= LOCATOR_BYTES && tail.getInt(end - LOCATOR_BYTES) == LOCATOR_64) {
      ByteBuffer wide = zip.read(tail.getLong(end - 12), 56).order(LITTLE_ENDIAN);
      length = wide.getLong(40);
      start = wide.getLong(48);
    }
    zip.require(start, length);
    if (length > LARGEST) {
      throw new DataException("its zip directory is past the limit of 4 MiB");
    }
    List<ZipItem> members = new ArrayList<>();
    ByteBuffer in = zip.read(start, (int) length);
    while (in.hasRemaining()) {
      long offset = start + in.position();
      try {
        members.add(member(in));
      } catch (IndexOutOfBoundsException | IllegalArgumentException | BufferUnderflowException e) {
        throw new DataException(
            "its zip directory is corrupt at offset " + offset + "; copy it again", e);
      }
    }
    return members;
  }

  private static ZipItem member(ByteBuffer in) {
    ByteBuffer entry = in.slice().order(LITTLE_ENDIAN);
    if (entry.getInt(0) != ENTRY) {
      throw new IllegalArgumentException("it is not an entry");
    }
    int nameLength = entry.getChar(28);
    int extraLength = entry.getChar(30);
    in.position(in.position() + ENTRY_BYTES + nameLength + extraLength + entry.getChar(32));
    ByteBuffer wide = wideValues(entry.slice(ENTRY_BYTES + nameLength, extraLength));
    return new ZipItem(
        UTF_8.decode(entry.slice(ENTRY_BYTES, nameLength)).toString(),
        entry.getChar(10),
        Integer.toUnsignedLong(entry.getInt(16)),
        value(entry.getInt(24), wide),
        value(entry.getInt(20), wide),
        value(entry.getInt(42), wide));
  }

  /** Returns the extra field with the sizes and the offset that do not fit 32 bits. */
  private static ByteBuffer wideValues(ByteBuffer extra) {
    extra.order(LITTLE_ENDIAN);
    while (extra.remaining() >= 4) {
      int kind = extra.getChar();
      int length = extra.getChar();
      if (kind == 1) {
        break;
      }
      extra.position(extra.position() + length);
    }
    return extra;
  }

  private static long value(int narrow, ByteBuffer wide) {
    return narrow == -1 ? wide.getLong() : Integer.toUnsignedLong(narrow);
  }
}
