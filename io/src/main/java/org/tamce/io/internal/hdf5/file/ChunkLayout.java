package org.tamce.io.internal.hdf5.file;

import static org.tamce.io.internal.hdf5.file.FileBytes.NOWHERE;
import static org.tamce.io.internal.hdf5.file.FileBytes.check;

import io.jhdf.btree.BTreeV2;
import io.jhdf.btree.record.BTreeDatasetChunkRecord;
import io.jhdf.dataset.chunked.DatasetInfo;
import io.jhdf.object.message.DataLayoutMessage.ChunkedDataLayoutMessage;
import io.jhdf.object.message.DataLayoutMessage.ChunkedDataLayoutMessageV4;
import java.io.IOException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.tamce.common.DataException;
import org.tamce.common.MismatchException;
import org.tamce.io.internal.hdf5.file.ChunkIndex.Chunk;

/** The shape of a dataset's chunks, and which of the six kinds of index finds them. */
final class ChunkLayout {
  private static final String INDEX = "the chunk index";
  private static final int TREE_HEADER = 38;
  private static final int MOST_CHUNKS_IN_MEMORY = 1 << 19;

  private final Dataset dataset;
  private final FileBytes bytes;
  private final int[] chunk;
  private final int chunkBytes;

  private ChunkLayout(Dataset dataset, int[] chunk, int chunkBytes) {
    this.dataset = dataset;
    this.chunk = chunk;
    this.chunkBytes = chunkBytes;
    bytes = dataset.file().bytes();
  }

  static ChunkLayout of(Dataset dataset) throws DataException {
    int[] chunk;
    int elementBytes;
    if (dataset.layout() instanceof ChunkedDataLayoutMessage old) {
      chunk = old.getChunkDimensions();
      elementBytes = old.getSize();
    } else {
      int[] stored = ((ChunkedDataLayoutMessageV4) dataset.layout()).getChunkDimensions();
      chunk = Arrays.copyOf(stored, Math.max(0, stored.length - 1));
      elementBytes = stored.length == 0 ? 0 : stored[chunk.length];
    }
    if (chunk.length != dataset.shape().length
        || elementBytes != dataset.elementBytes()
        || Arrays.stream(chunk).anyMatch(length -> length <= 0)) {
      throw new DataException("its chunks do not fit its shape and type; its header is corrupt");
    }
    double size = Arrays.stream(chunk).asDoubleStream().reduce(elementBytes, (a, b) -> a * b);
    if (size > Dataset.LARGEST_BLOCK) {
      throw new MismatchException(
          "its chunks have the shape "
              + Arrays.toString(chunk)
              + ", past the limit of 1 GiB; make them smaller with h5repack");
    }
    return new ChunkLayout(dataset, chunk, (int) size);
  }

  int[] chunkShape() {
    return chunk.clone();
  }

  ChunkIndex openIndex() throws IOException {
    long address =
        dataset.layout() instanceof ChunkedDataLayoutMessageV4 modern
            ? modern.getAddress()
            : ((ChunkedDataLayoutMessage) dataset.layout()).getBTreeAddress();
    if (address == NOWHERE) {
      return corner -> Optional.empty();
    }
    ChunkIndex index = bytes.parse(INDEX, address, () -> index(address));
    return corner -> bytes.parse(INDEX, address, () -> index.find(corner));
  }

  private ChunkIndex index(long address) throws MismatchException {
    if (!(dataset.layout() instanceof ChunkedDataLayoutMessageV4 layout)) {
      return new ChunkTree(bytes, address, chunk);
    }
    ChunkArrays arrays = new ChunkArrays(bytes, address, chunkBytes);
    return switch (layout.getIndexingType()) {
      case 1 -> single(layout);
      case 2 ->
          corner -> Optional.of(new Chunk(address + number(corner) * chunkBytes, chunkBytes, 0));
      case 3 -> corner -> arrays.inFixedArray(number(corner));
      case 4 -> corner -> arrays.inExtensibleArray(number(corner));
      default -> wholeTree(address);
    };
  }

  private ChunkIndex single(ChunkedDataLayoutMessageV4 layout) {
    Chunk only =
        layout.isFilteredSingleChunk()
            ? new Chunk(
                layout.getAddress(),
                layout.getSizeOfFilteredSingleChunk(),
                bits(layout.getFilterMaskFilteredSingleChunk()))
            : new Chunk(layout.getAddress(), chunkBytes, 0);
    return corner -> {
      check(number(corner) == 0, "it has only one chunk");
      return Optional.of(only);
    };
  }

  /** Chunks are numbered through the largest shape, with an axis that has no limit first. */
  private long number(long[] corner) {
    long[] largest = dataset.largestShape();
    long unlimited = 0;
    long number = 0;
    long count = 1;
    for (int axis = 0; axis < corner.length; axis++) {
      if (largest[axis] == NOWHERE) {
        unlimited = corner[axis] / chunk[axis];
      } else {
        long chunks = (largest[axis] - 1) / chunk[axis] + 1;
        count = Math.multiplyExact(count, chunks);
        number = number * chunks + corner[axis] / chunk[axis];
      }
    }
    return Math.addExact(Math.multiplyExact(unlimited, count), number);
  }

  /** The index of a dataset with several unlimited axes, which is rare. jHDF reads it whole. */
  private ChunkIndex wholeTree(long address) throws MismatchException {
    long count = bytes.checkedBlock(address, TREE_HEADER, "BTHD").getLong(26);
    if (count > MOST_CHUNKS_IN_MEMORY) {
      throw new MismatchException(
          "it has several unlimited axes and "
              + count
              + " chunks, past the limit of "
              + MOST_CHUNKS_IN_MEMORY
              + "; make the chunks larger with h5repack");
    }
    DatasetInfo info = new DatasetInfo(chunkBytes, dataset.shape(), chunk);
    Map<long[], Chunk> chunks = new TreeMap<>(Arrays::compare);
    new BTreeV2<BTreeDatasetChunkRecord>(bytes, address, info)
        .getRecords().stream()
            .map(BTreeDatasetChunkRecord::getChunk)
            .forEach(
                one ->
                    chunks.put(
                        one.getChunkOffset(),
                        new Chunk(one.getAddress(), one.getSize(), bits(one.getFilterMask()))));
    return corner -> Optional.ofNullable(chunks.get(corner));
  }

  private static int bits(BitSet mask) {
    return mask.isEmpty() ? 0 : (int) mask.toLongArray()[0];
  }
}
