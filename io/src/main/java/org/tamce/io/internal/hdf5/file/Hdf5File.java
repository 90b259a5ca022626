package org.tamce.io.internal.hdf5.file;

import static java.nio.ByteOrder.LITTLE_ENDIAN;

import io.jhdf.Superblock;
import java.io.Closeable;
import java.io.IOException;
import org.tamce.common.Notices;
import org.tamce.common.bytes.ByteSource;

/** An open HDF5 file. One thread at a time may read it. */
public final class Hdf5File implements Closeable {
  private final FileBytes bytes;
  private final Notices notices;
  private final long rootAddress;
  private final Filters filters = new Filters();

  /** Opens a file whose superblock is at some offset. */
  public Hdf5File(ByteSource source, long start, Notices notices) throws IOException {
    this.notices = notices;
    bytes = new FileBytes(source, start);
    Superblock superblock = bytes.getSuperblock();
    if (superblock instanceof Superblock.SuperblockV0V1 old) {
      long entry = start + old.getRootGroupSymbolTableAddress();
      rootAddress = source.read(entry + 8, 8).order(LITTLE_ENDIAN).getLong();
    } else {
      rootAddress = ((Superblock.SuperblockV2V3) superblock).getRootGroupObjectHeaderAddress();
    }
    if (superblock.getEndOfFileAddress() > source.size()) {
      notices.damage(
          "it is cut short at offset "
              + source.size()
              + " of "
              + superblock.getEndOfFileAddress()
              + "; copy it again");
    }
    if (superblock.getVersionOfSuperblock() == 3 && (source.read(start + 11, 1).get() & 1) != 0) {
      notices.damage("it was never closed, or is still being written; its end may be missing");
    }
  }

  /** Returns the group that holds all others. */
  public Node root() throws IOException {
    return new Node(this, rootAddress);
  }

  FileBytes bytes() {
    return bytes;
  }

  Notices notices() {
    return notices;
  }

  Filters filters() {
    return filters;
  }

  @Override
  public void close() {
    filters.close();
  }
}
