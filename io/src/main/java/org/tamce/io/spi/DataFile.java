package org.tamce.io.spi;

import java.io.IOException;
import java.nio.ByteBuffer;

/** The bytes of a file, on any file system, and already decompressed if it is gzipped. */
public interface DataFile {
  /** Returns its name, without its folder. */
  String name();

  /** Returns the number of bytes. */
  long size();

  /**
   * Returns some bytes, in a new little-endian buffer.
   *
   * @throws IOException if the file ends before they do
   */
  ByteBuffer read(long position, int length) throws IOException;
}
