package org.tamce.io.internal.hdf5.file;

import static org.tamce.io.internal.hdf5.file.FileBytes.NOWHERE;
import static org.tamce.io.internal.hdf5.file.FileBytes.check;

import java.nio.ByteBuffer;
import java.util.Map;
import java.util.Optional;
import org.tamce.io.internal.hdf5.file.ChunkIndex.Chunk;

/**
 * The fixed and the extensible array, which index chunks by their number. Both keep their items in
 * data blocks, and divide a large block into pages, with a bit for each page that was written.
 */
final class ChunkArrays {
  private static final int FIXED_HEADER = 28;
  private static final int EXTENSIBLE_HEADER = 72;

  /** A signature, a version, the kind of the items, and the address of the header. */
  private static final int PREFIX = 14;

  private static final int CHECKSUM = 4;

  private final FileBytes bytes;
  private final long headerAddress;
  private final int chunkBytes;
  private final Map<Long, ByteBuffer> blocks = new Recent<>(8);

  ChunkArrays(FileBytes bytes, long headerAddress, int chunkBytes) {
    this.bytes = bytes;
    this.headerAddress = headerAddress;
    this.chunkBytes = chunkBytes;
  }

  Optional<Chunk> inFixedArray(long number) {
    ByteBuffer header = block(headerAddress, FIXED_HEADER - CHECKSUM, "FAHD");
    int itemBytes = header.get(6);
    long perPage = 1L << header.get(7);
    long count = header.getLong(8);
    long address = header.getLong(16);
    check(number < count, "it is too short");
    if (address == NOWHERE) {
      return Optional.empty();
    }
    if (count <= perPage) {
      return item(block(address, PREFIX + count * itemBytes, "FADB"), PREFIX, number, itemBytes);
    }
    long bitmapBytes = ((count - 1) / perPage + 8) / 8;
    return isWritten(block(address, PREFIX + bitmapBytes, "FADB"), PREFIX, number / perPage)
        ? inPages(address + PREFIX + bitmapBytes + CHECKSUM, perPage, count, number, itemBytes)
        : Optional.empty();
  }

  /**
   * The first items are in the index block. The others are in generations of data blocks, each with
   * twice the items of the one before. The index block points to the data blocks of the first
   * generations, and to a secondary block for each later one.
   */
  Optional<Chunk> inExtensibleArray(long number) {
    ByteBuffer header = block(headerAddress, EXTENSIBLE_HEADER - CHECKSUM, "EAHD");
    int itemBytes = header.get(6);
    int numberBits = header.get(7);
    int direct = Byte.toUnsignedInt(header.get(8));
    int smallestBlock = Byte.toUnsignedInt(header.get(9));
    int fewestPointers = Byte.toUnsignedInt(header.get(10));
    long perPage = 1L << header.get(11);
    if (number >= header.getLong(44)) {
      return Optional.empty();
    }
    int firstGenerations = 2 * log2(fewestPointers);
    int dataPointers = PREFIX + direct * itemBytes;
    int secondaryPointers = dataPointers + 16 * (fewestPointers - 1);
    int secondaries = 1 + numberBits - log2(smallestBlock) - firstGenerations;
    ByteBuffer index = block(header.getLong(60), secondaryPointers + 8L * secondaries, "EAIB");
    if (number < direct) {
      return item(index, PREFIX, number, itemBytes);
    }
    int generation = log2((number - direct) / smallestBlock + 1);
    long inGeneration = number - direct - smallestBlock * ((1L << generation) - 1);
    long perBlock = (long) smallestBlock << ((generation + 1) / 2);
    int which = Math.toIntExact(inGeneration / perBlock);
    long inBlock = inGeneration % perBlock;
    long pages = perBlock > perPage ? perBlock / perPage : 0;
    int prefix = PREFIX + (numberBits + 7) / 8;
    long address;
    if (generation < firstGenerations) {
      int earlier = (1 << (generation / 2)) + (1 << ((generation + 1) / 2)) - 2;
      address = index.getLong(dataPointers + 8 * (earlier + which));
    } else {
      long secondary = index.getLong(secondaryPointers + 8 * (generation - firstGenerations));
      if (secondary == NOWHERE) {
        return Optional.empty();
      }
      long count = 1L << (generation / 2);
      int pointers = Math.toIntExact(prefix + count * ((pages + 7) / 8));
      ByteBuffer block = block(secondary, pointers + 8 * count, "EASB");
      boolean written = pages == 0 || isWritten(block, prefix, which * pages + inBlock / perPage);
      address = written ? block.getLong(pointers + 8 * which) : NOWHERE;
    }
    if (address == NOWHERE) {
      return Optional.empty();
    }
    return pages == 0
        ? item(block(address, prefix + perBlock * itemBytes, "EADB"), prefix, inBlock, itemBytes)
        : inPages(address + prefix + CHECKSUM, perPage, perBlock, inBlock, itemBytes);
  }

  private static int log2(long number) {
    return 63 - Long.numberOfLeadingZeros(number);
  }

  private static boolean isWritten(ByteBuffer block, int bitmap, long page) {
    return (block.get(Math.toIntExact(bitmap + page / 8)) & (0x80 >> (page % 8))) != 0;
  }

  private Optional<Chunk> inPages(
      long first, long perPage, long count, long number, int itemBytes) {
    long page = number / perPage;
    long items = Math.min(perPage, count - page * perPage);
    long address = first + page * (perPage * itemBytes + CHECKSUM);
    return item(block(address, items * itemBytes, ""), 0, number % perPage, itemBytes);
  }

  /** An item is an address and, if there are filters, a size and the mask of the skipped ones. */
  private Optional<Chunk> item(ByteBuffer block, int first, long number, int itemBytes) {
    int at = Math.toIntExact(first + number * itemBytes);
    long address = block.getLong(at);
    if (address == NOWHERE) {
      return Optional.empty();
    }
    if (itemBytes == Long.BYTES) {
      return Optional.of(new Chunk(address, chunkBytes, 0));
    }
    int mask = at + itemBytes - 4;
    long size = 0;
    for (int k = mask - 1; k >= at + Long.BYTES; k--) {
      size = size << 8 | Byte.toUnsignedLong(block.get(k));
    }
    return Optional.of(new Chunk(address, size, block.getInt(mask)));
  }

  private ByteBuffer block(long address, long length, String signature) {
    return blocks.computeIfAbsent(
        address, at -> bytes.checkedBlock(at, length + CHECKSUM, signature));
  }
}
