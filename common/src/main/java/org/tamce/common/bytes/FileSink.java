package org.tamce.common.bytes;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import org.tamce.common.Problems;

/** A file that is written front to back, apart from a header that is known last. Unbuffered. */
public final class FileSink extends OutputStream {
  private static final int LARGEST_WRITE = 1 << 20;

  private final FileChannel channel;
  private final String name;
  private long position;

  /** Writes to a channel, which stays the caller's to close. Errors carry the given name. */
  public FileSink(FileChannel channel, String name) {
    this.channel = channel;
    this.name = name;
  }

  /** Returns the number of bytes so far. */
  public long position() {
    return position;
  }

  @Override
  public void write(int value) throws IOException {
    write(new byte[] {(byte) value});
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    writeAt(position, bytes, offset, length);
    position += length;
  }

  /** Replaces bytes that were written before. */
  public void writeAt(long start, byte[] bytes, int offset, int length) throws IOException {
    try {
      for (int done = 0; done < length; ) {
        int size = Math.min(LARGEST_WRITE, length - done);
        done += channel.write(ByteBuffer.wrap(bytes, offset + done, size), start + done);
      }
    } catch (IOException e) {
      throw new IOException(
          name
              + ": it cannot be written: "
              + Problems.describe(e)
              + "; free space or choose another place",
          e);
    }
  }
}
