package org.tamce.common.table;

import java.io.IOException;
import java.nio.ByteBuffer;

/** Takes entries of fixed shapes, column by column. */
public interface TableWriter {
  /** Returns the buffer that a column's next entry is to be put into, whole. */
  ByteBuffer entry(int column);

  /** Ends an entry, once every column has been given its part. */
  void endEntry() throws IOException;

  /** Writes what is left. */
  void finish() throws IOException;
}
