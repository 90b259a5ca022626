package org.tamce.common.bytes;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import org.tamce.common.DataException;

/** A local file. */
public final class FileSource implements ByteSource {
  /** The JDK copies through a native buffer as large as the request, and keeps it. */
  private static final int LARGEST_READ = 1 << 20;

  private final FileChannel channel;
  private final long size;

  FileSource(FileChannel channel) throws IOException {
    this.channel = channel;
    size = channel.size();
  }

  /** Opens a file for reading. */
  public static FileSource open(Path path) throws IOException {
    if (Files.exists(path) && !Files.isRegularFile(path)) {
      throw new DataException("it is not a regular file; save the data to a file first");
    }
    return new FileSource(FileChannel.open(path));
  }

  @Override
  public long size() {
    return size;
  }

  @Override
  public void fill(long position, ByteBuffer into) throws IOException {
    int end = into.limit();
    for (long at = position; into.position() < end; ) {
      into.limit((int) Math.min(end, (long) into.position() + LARGEST_READ));
      int count = channel.read(into, at);
      if (count < 0) {
        // Not an InputException, which readers take for damage to a single event.
        throw new IOException("the file was cut to " + at + " bytes while it was being read");
      }
      at += count;
    }
  }

  @Override
  public void close() throws IOException {
    channel.close();
  }
}
