package org.tamce.rootio.rntuple;

import java.nio.ByteBuffer;
import org.tamce.common.DataException;
import org.tamce.rootio.rntuple.BlockStore.EnvelopeLink;

/**
 * The object in a ROOT file that leads to an RNTuple. Unlike all the rest, it is big-endian.
 *
 * @param largestKey the size past which a block is split over several keys
 */
record Anchor(EnvelopeLink header, EnvelopeLink footer, long largestKey) {
  private static final int EPOCH = 1;
  private static final int COUNT_AND_VERSION = 6;
  private static final int MEMBER_BYTES = 64;

  static Anchor read(ByteBuffer object) throws DataException {
    byte[] bytes = new byte[object.remaining()];
    object.get(bytes);
    int members = bytes.length - COUNT_AND_VERSION - BlockStore.CHECKSUM_BYTES;
    if (members < MEMBER_BYTES) {
      throw new DataException("it is too short");
    }
    ByteBuffer in = ByteBuffer.wrap(bytes).position(COUNT_AND_VERSION);
    BlockStore.verify(bytes, COUNT_AND_VERSION, members, in.getLong(COUNT_AND_VERSION + members));
    // Of the four parts of the version, only the first says whether a reader can go on.
    long epoch = in.getLong() >>> 48;
    if (epoch != EPOCH) {
      throw new DataException(
          "its format has the epoch " + epoch + ", and only epoch 1 can be read");
    }
    return new Anchor(link(in), link(in), in.getLong());
  }

  private static EnvelopeLink link(ByteBuffer in) {
    return new EnvelopeLink(new BlockLocator(in.getLong(), in.getLong()), in.getLong());
  }
}
