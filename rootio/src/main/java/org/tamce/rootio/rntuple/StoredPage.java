package org.tamce.rootio.rntuple;

import org.tamce.common.bytes.ByteRange;

/**
 * Consecutive elements of a stored column, which are compressed together.
 *
 * @param first the index of its first element, counted from the start of its cluster
 * @param checksummed whether a checksum follows the stored bytes
 */
record StoredPage(
    StoredColumn column, long first, int elements, BlockLocator locator, boolean checksummed) {
  long end() {
    return first + elements;
  }

  /** Returns its size when it is unpacked but still encoded. */
  long encodedBytes() {
    return ((long) elements * column.bits() + 7) / 8;
  }

  /** Returns where it is in the file, with its checksum. */
  ByteRange range() {
    return new ByteRange(
        locator.position(), locator.storedBytes() + (checksummed ? BlockStore.CHECKSUM_BYTES : 0));
  }

  StoredPage shifted(long by) {
    return new StoredPage(column, first + by, elements, locator, checksummed);
  }
}
