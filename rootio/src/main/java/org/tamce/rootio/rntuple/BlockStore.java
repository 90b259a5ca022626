package org.tamce.rootio.rntuple;

import com.dynatrace.hash4j.hashing.Hashing;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.tamce.common.DataException;
import org.tamce.rootio.read.Decompressor;
import org.tamce.rootio.read.RootFile;

/** Reads the compressed blocks of one RNTuple: its pages, and the envelopes of its metadata. */
final class BlockStore {
  static final int CHECKSUM_BYTES = Long.BYTES;

  private final RootFile file;
  private final long largestKey;
  private final Queue<PageLoader.PageScratch> scratches = new ConcurrentLinkedQueue<>();

  /** The kinds of envelope, by their ids. */
  enum EnvelopeType {
    HEADER(1),
    FOOTER(2),
    PAGE_LIST(3);

    private final int id;

    EnvelopeType(int id) {
      this.id = id;
    }
  }

  /** The place of an envelope, and its size once it is unpacked. */
  record EnvelopeLink(BlockLocator locator, long size) {}

  /** An envelope whose checksum holds. */
  record CheckedEnvelope(Frame payload, long checksum) {}

  /** Takes the size past which the writer has split a block over several keys, or 0 for none. */
  BlockStore(RootFile file, long largestKey) {
    this.file = file;
    this.largestKey = largestKey;
  }

  RootFile file() {
    return file;
  }

  /** Returns the memory for unpacking that no page is using. */
  Queue<PageLoader.PageScratch> scratches() {
    return scratches;
  }

  /** Refuses sizes that no sound block has, before anything is allocated for them. */
  void checkSizes(BlockLocator locator, long size) throws DataException {
    long stored = locator.storedBytes();
    if (Math.max(stored, size) > Decompressor.LARGEST_RECORD) {
      throw new DataException(
          "it claims " + Math.max(stored, size) + " bytes, past the limit of 1 GiB for a record");
    }
    if (stored < 0 || size < 0) {
      throw new DataException("its sizes are corrupt");
    }
    if (largestKey > 0 && stored > largestKey) {
      throw new DataException(
          "it is split over several keys, which cannot be read; write it with smaller pages");
    }
    file.source().require(locator.position(), stored);
  }

  CheckedEnvelope envelope(EnvelopeType type, EnvelopeLink link) throws IOException {
    checkSizes(link.locator(), link.size());
    int size = (int) link.size();
    int stored = (int) link.locator().storedBytes();
    byte[] bytes = file.source().read(link.locator().position(), stored).array();
    if (stored != size) {
      bytes = file.decompressor().unpack(bytes, 0, stored, size, new byte[0]);
    }
    int end = size - CHECKSUM_BYTES;
    if (end < Long.BYTES) {
      throw new DataException("its sizes are corrupt");
    }
    long checksum = verify(bytes, end);
    Frame payload = new Frame(ByteBuffer.wrap(bytes, 0, end));
    if (payload.int64() != ((long) size << 16 | type.id)) {
      throw new DataException("it has the wrong type or length");
    }
    return new CheckedEnvelope(payload, checksum);
  }

  /** Returns the little-endian checksum that follows some bytes, if it is theirs. */
  static long verify(byte[] bytes, int length) throws DataException {
    long stated = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).getLong(length);
    verify(bytes, 0, length, stated);
    return stated;
  }

  static void verify(byte[] bytes, int from, int length, long stated) throws DataException {
    if (Hashing.xxh3_64().hashBytesToLong(bytes, from, length) != stated) {
      throw new DataException("it fails its checksum");
    }
  }
}
