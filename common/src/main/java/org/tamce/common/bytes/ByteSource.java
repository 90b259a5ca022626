package org.tamce.common.bytes;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleSupplier;
import org.tamce.common.DataException;

/** Bytes that can be read at any position. */
public interface ByteSource extends Closeable {
  /** Returns the number of bytes. */
  long size();

  /** Fills what is left of a buffer; the caller has checked that the bytes exist. */
  void fill(long position, ByteBuffer into) throws IOException;

  /** Refuses a range that the source does not hold, before anything is allocated for it. */
  default void require(long position, long length) throws DataException {
    if (position < 0 || length < 0 || length > size() || position > size() - length) {
      throw new DataException(
          length
              + " bytes are wanted at offset "
              + position
              + ", but the file ends at "
              + size()
              + "; it is cut short or corrupt");
    }
  }

  /** Reads a range into a new big-endian buffer. */
  default ByteBuffer read(long position, int length) throws IOException {
    require(position, length);
    ByteBuffer buffer = ByteBuffer.allocate(length);
    fill(position, buffer);
    return buffer.flip();
  }

  /** Reads a range, or as much of it as there is. */
  default ByteBuffer readUpTo(long position, int length) throws IOException {
    return read(position, (int) Math.max(0, Math.min(length, size() - position)));
  }

  /** Returns whether the source holds some ASCII text at a position. */
  default boolean holds(long position, String text) throws IOException {
    return position <= size()
        && readUpTo(position, text.length()).equals(ByteBuffer.wrap(text.getBytes(ISO_8859_1)));
  }

  /**
   * Tells the source of blocks that will be read in order, so that a remote one can fetch them
   * ahead. Plain forward reading needs no telling.
   *
   * @return what to call with an entry, just before its block is read
   */
  default DoubleConsumer follow(BlockSequence blocks) {
    return entry -> {};
  }

  /**
   * Tells the source where the reading will stop, so that a remote one fetches little beyond that.
   *
   * @param remaining gives what is still to be read, as a multiple of what has been read
   */
  default void limitReadAhead(DoubleSupplier remaining) {}

  /** Returns what the user should know of how the bytes are got. */
  default Optional<String> caveat() {
    return Optional.empty();
  }

  /** Returns a source over bytes in memory. */
  static ByteSource of(byte[] bytes) {
    return new ByteSource() {
      @Override
      public long size() {
        return bytes.length;
      }

      @Override
      public void fill(long position, ByteBuffer into) {
        into.put(bytes, (int) position, into.remaining());
      }

      @Override
      public void close() {}
    };
  }

  /** Returns a stream over all of the bytes; closing it leaves the source open. */
  default InputStream stream() {
    return stream(0);
  }

  /** Returns a stream over the bytes from a position on. */
  default InputStream stream(long start) {
    return new InputStream() {
      private long position = start;

      @Override
      public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
      }

      @Override
      public int read(byte[] into, int offset, int length) throws IOException {
        int count = (int) Math.min(length, size() - position);
        fill(position, ByteBuffer.wrap(into, offset, count));
        position += count;
        return count == 0 && length > 0 ? -1 : count;
      }

      @Override
      public int available() {
        return (int) Math.min(Integer.MAX_VALUE, size() - position);
      }
    };
  }
}
