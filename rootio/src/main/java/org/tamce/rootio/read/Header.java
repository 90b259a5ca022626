package org.tamce.rootio.read;

import org.tamce.common.DataException;

/**
 * What stands before a streamed object.
 *
 * @param end where the object ends, or -1 if it has no byte count
 * @param memberwise whether a collection's elements are stored member by member
 * @param checksum identifies the layout of a class that has no version
 */
record Header(int end, int version, boolean memberwise, int checksum) {
  static final int BYTE_COUNT = 0x4000_0000;
  private static final int MEMBERWISE = 0x4000;

  static Header read(RootBuffer in) throws DataException {
    int first = in.readShort();
    if ((first & BYTE_COUNT >> 16) == 0) {
      return new Header(-1, first, false, 0);
    }
    int count = in.checkCount((first << 16 | (in.readShort() & 0xffff)) & ~BYTE_COUNT);
    int end = in.position() + count;
    int version = in.readShort();
    int checksum = version <= 0 && count >= 6 ? in.readInt() : 0;
    return new Header(
        end, version & ~MEMBERWISE, version > 0 && (version & MEMBERWISE) != 0, checksum);
  }

  /** Reads the class version that follows the header of a memberwise collection. */
  static Header readElementVersion(RootBuffer in) throws DataException {
    int version = in.readShort();
    return new Header(-1, version, false, version <= 0 ? in.readInt() : 0);
  }

  /** Moves past whatever is left of the object. */
  void skipRest(RootBuffer in) throws DataException {
    if (end >= 0) {
      in.seek(end);
    }
  }
}
