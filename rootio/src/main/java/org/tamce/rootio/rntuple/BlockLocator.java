package org.tamce.rootio.rntuple;

import org.tamce.common.DataException;

/** Where a page or an envelope is in the file, and its size there. */
record BlockLocator(long position, long storedBytes) {
  private static final int LARGE = 1;

  static BlockLocator read(Frame in) throws DataException {
    int size = in.int32();
    if (size >= 0) {
      return new BlockLocator(in.int64(), size);
    }
    // The top byte of a negative size is the type of the locator, with the sign of the whole.
    if (size >> 24 != -LARGE && -size >> 24 != LARGE) {
      throw new DataException("it points to an object store, which cannot be read");
    }
    long storedBytes = in.int64();
    return new BlockLocator(in.int64(), storedBytes);
  }
}
