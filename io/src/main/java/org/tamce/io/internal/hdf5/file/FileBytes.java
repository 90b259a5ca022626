package org.tamce.io.internal.hdf5.file;

import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.jhdf.Superblock;
import io.jhdf.checksum.ChecksumUtils;
import io.jhdf.exceptions.HdfException;
import io.jhdf.storage.HdfBackingStorage;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tamce.common.DataException;
import org.tamce.common.MismatchException;
import org.tamce.common.bytes.ByteSource;

/** Gives jHDF the bytes of a source, and turns what a corrupt structure does to it into errors. */
final class FileBytes implements HdfBackingStorage {
  /** The address of something that was never written. */
  static final long NOWHERE = -1;

  private static final int PAGE = 1 << 14;
  private static final int PAGES_KEPT = 128;
  private static final int LARGEST_STRUCTURE = 1 << 25;
  private static final int LEAST_COST_OF_A_READ = 40;

  private final ByteSource source;
  private final long base;
  private final Superblock superblock;
  private final Map<Long, ByteBuffer> pages = new Recent<>(PAGES_KEPT);

  /** What one structure may still read. This ends a structure that points back to itself. */
  private long allowance;

  /** A failure of the storage, which jHDF would pass on as a fault of the file. */
  private @Nullable Exception storageFailure;

  /** Reads a structure. Any unchecked exception means that it is corrupt. */
  interface Parser<T> {
    T parse() throws IOException;
  }

  /** Reads the superblock, from which all addresses count. */
  FileBytes(ByteSource source, long base) throws IOException {
    this.source = source;
    this.base = base;
    ByteBuffer start = source.read(base, 96).order(LITTLE_ENDIAN);
    boolean hasChecksum = start.get(8) >= 2;
    superblock =
        parse(
            "the superblock",
            0,
            () -> Superblock.readSuperblock(hasChecksum ? start.limit(48) : start));
    if (superblock.getSizeOfOffsets() != 8 || superblock.getSizeOfLengths() != 8) {
      throw new MismatchException(
          "its addresses are not 8 bytes long, which cannot be read; copy its datasets to a new"
              + " file");
    }
  }

  /** Runs a parser of the structure at an address. */
  <T> T parse(String structure, long address, Parser<T> parser) throws IOException {
    allowance = Math.min(LARGEST_STRUCTURE, 8 * source.size());
    storageFailure = null;
    try {
      return parser.parse();
    } catch (RuntimeException | StackOverflowError e) {
      if (storageFailure instanceof IOException failure) {
        throw failure;
      }
      if (storageFailure instanceof RuntimeException failure) {
        throw failure;
      }
      throw new DataException(place(structure, address) + " is corrupt" + reason(e), e);
    }
  }

  private static String reason(Throwable failure) {
    Throwable first = failure;
    while (first.getCause() != null) {
      first = first.getCause();
    }
    return first instanceof HdfException ? " (" + first.getMessage() + ")" : "";
  }

  /** Names a structure and its offset in the file. */
  String place(String structure, long address) {
    return structure + " at offset " + offset(address);
  }

  /** Ends a {@link Parser} with a reason, unless a condition holds. */
  static void check(boolean condition, String reason) {
    if (!condition) {
      throw new HdfException(reason);
    }
  }

  /** Reads a block that starts with a signature, which may be empty, and ends in a checksum. */
  ByteBuffer checkedBlock(long address, long length, String signature) {
    ByteBuffer block = map(address, length);
    check(startsWith(block, signature), "it does not start with " + signature);
    ChecksumUtils.validateChecksum(block);
    return block.limit(block.limit() - 4).rewind();
  }

  static boolean startsWith(ByteBuffer block, String signature) {
    return block.slice(0, signature.length()).equals(ISO_8859_1.encode(signature));
  }

  ByteSource source() {
    return source;
  }

  /** Returns the position of an address in the source. */
  long offset(long address) {
    return base + address;
  }

  @Override
  public ByteBuffer readBufferFromAddress(long address, int length) {
    return map(address, length);
  }

  @Override
  public ByteBuffer map(long address, long length) {
    check(address >= 0, "it has no address");
    return mapNoOffset(offset(address), length);
  }

  @Override
  public ByteBuffer mapNoOffset(long position, long length) {
    check(
        position >= 0 && length >= 0 && length <= size() - position,
        "it reaches past the end of the file");
    allowance -= Math.max(length, LEAST_COST_OF_A_READ);
    check(allowance >= 0, "it has no end, or is past the limit of 32 MiB");
    ByteBuffer copy = ByteBuffer.allocate((int) length).order(LITTLE_ENDIAN);
    while (copy.hasRemaining()) {
      long at = position + copy.position();
      int within = (int) (at % PAGE);
      copy.put(page(at - within).slice(within, Math.min(PAGE - within, copy.remaining())));
    }
    return copy.flip();
  }

  /** Structures are small and lie close together, and each read of a remote file is slow. */
  private ByteBuffer page(long start) {
    try {
      ByteBuffer page = pages.get(start);
      if (page == null) {
        page = source.readUpTo(start, PAGE);
        pages.put(start, page);
      }
      return page;
    } catch (IOException | RuntimeException e) {
      storageFailure = e;
      throw new HdfException("the storage failed", e);
    }
  }

  @Override
  public long getUserBlockSize() {
    return base;
  }

  @Override
  public Superblock getSuperblock() {
    return superblock;
  }

  @Override
  public FileChannel getFileChannel() {
    throw new UnsupportedOperationException("jHDF needs a channel only to write");
  }

  @Override
  public int getSizeOfOffsets() {
    return Long.BYTES;
  }

  @Override
  public int getSizeOfLengths() {
    return Long.BYTES;
  }

  @Override
  public long size() {
    return source.size();
  }

  @Override
  public boolean inMemory() {
    return false;
  }

  /** The source stays the caller's to close. */
  @Override
  public void close() {}
}
