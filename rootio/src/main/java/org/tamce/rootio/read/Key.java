package org.tamce.rootio.read;

import org.tamce.common.DataException;

/**
 * The header of a record in a ROOT file.
 *
 * @param totalBytes the size on disk, this header included
 * @param objectBytes the size of the content once it is decompressed
 * @param keyBytes the size of this header
 * @param position where the record starts
 * @param directory where the record of its folder starts
 */
public record Key(
    int totalBytes,
    int objectBytes,
    int keyBytes,
    int cycle,
    long position,
    long directory,
    String className,
    String name,
    String title) {

  /** Versions past this mark 64-bit positions. */
  static final int WIDE = 1000;

  static Key read(RootBuffer in) throws DataException {
    int totalBytes = in.readInt();
    boolean wide = in.readShort() > WIDE;
    int objectBytes = in.readInt();
    in.take(4); // the date
    int keyBytes = in.readShort();
    // A negative cycle only means that ROOT must not purge the key.
    int cycle = Math.abs(in.readShort());
    long position = in.readSeek(wide);
    // The top 16 bits of a wide folder position hold a process id.
    long directory = in.readSeek(wide) & 0xffff_ffff_ffffL;
    return new Key(
        totalBytes,
        objectBytes,
        keyBytes,
        cycle,
        position,
        directory,
        in.readString(),
        in.readString(),
        in.readString());
  }

  boolean isDirectory() {
    return className.equals("TDirectory") || className.equals("TDirectoryFile");
  }
}
