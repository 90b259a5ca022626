package org.tamce.io.internal.hdf5.file;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tamce.common.DataException;
import org.tamce.common.Problems;
import org.tamce.common.bytes.ByteSource;

/**
 * Reads the rows of a chunked dataset. A row may lie in many chunks, and each of those holds many
 * rows. So a slice of rows is put together at once: all those of the chunks, or as many as the
 * memory allows, in which case the chunks are unpacked again for the next slice.
 */
final class ChunkedRows implements Dataset.StoredRows {
  private final Dataset dataset;
  private final FileBytes bytes;
  private final ChunkIndex index;
  private final long[] shape;
  private final int[] chunk;

  /** The bytes from one index to the next on each axis, in a slice and in a chunk. */
  private final int[] sliceStrides;

  private final int[] chunkStrides;

  /** After this axis a chunk is as wide as the dataset, so its values are copied in one run. */
  private final int runAxis;

  private final int sliceRows;
  private byte[] slice = {};
  private byte[] joined = {};
  private long from;
  private long to;
  private @Nullable DataException failure;

  ChunkedRows(Dataset dataset, long memory) throws IOException {
    this.dataset = dataset;
    bytes = dataset.file().bytes();
    shape = dataset.shape();
    ChunkLayout layout = ChunkLayout.of(dataset);
    chunk = layout.chunkShape();
    index = layout.openIndex();
    sliceStrides = strides(shape);
    chunkStrides = strides(Arrays.stream(chunk).asLongStream().toArray());
    int axis = shape.length - 1;
    while (axis > 0 && chunk[axis] == shape[axis]) {
      axis--;
    }
    runAxis = axis;
    long most = Math.max(1, memory / sliceStrides[0]);
    long slices = (chunk[0] + most - 1) / most;
    sliceRows = (int) ((chunk[0] + slices - 1) / slices);
  }

  private int[] strides(long[] lengths) {
    int[] strides = new int[lengths.length];
    long stride = dataset.elementBytes();
    for (int axis = lengths.length - 1; axis >= 0; axis--) {
      strides[axis] = (int) stride;
      stride *= lengths[axis];
    }
    return strides;
  }

  /** Returns whether the chunk with the last value was written. */
  boolean hasLastChunk() throws IOException {
    long[] corner = new long[shape.length];
    Arrays.setAll(corner, axis -> Math.max(0, shape[axis] - 1) / chunk[axis] * chunk[axis]);
    return shape[0] == 0 || index.find(corner).isPresent();
  }

  @Override
  public ByteBuffer read(long first, int count) throws IOException {
    int rowBytes = sliceStrides[0];
    moveTo(first);
    if (first + count <= to) {
      return ByteBuffer.wrap(slice).slice((int) (first - from) * rowBytes, count * rowBytes);
    }
    if (joined.length < count * rowBytes) {
      joined = new byte[count * rowBytes];
    }
    ByteBuffer all = ByteBuffer.wrap(joined);
    for (long row = first; row < first + count; row = to) {
      moveTo(row);
      int rows = (int) (Math.min(to, first + count) - row);
      all.put(slice, (int) (row - from) * rowBytes, rows * rowBytes);
    }
    return all.flip();
  }

  private void moveTo(long row) throws IOException {
    if (row < from || row >= to) {
      long top = row - row % chunk[0];
      from = row - (row - top) % sliceRows;
      // Until the slice is whole, it holds no row.
      to = from;
      long end = Math.min(Math.min(from + sliceRows, top + chunk[0]), shape[0]);
      failure = null;
      try {
        load(top, (int) (end - from));
      } catch (DataException e) {
        failure = e;
      }
      to = end;
    }
    if (failure != null) {
      throw failure;
    }
  }

  private void load(long top, int rows) throws IOException {
    long[] corner = new long[shape.length];
    corner[0] = top;
    int[] extent = new int[shape.length];
    extent[0] = rows;
    do {
      int target = 0;
      for (int axis = 1; axis < shape.length; axis++) {
        extent[axis] = (int) Math.min(chunk[axis], shape[axis] - corner[axis]);
        target += (int) corner[axis] * sliceStrides[axis];
      }
      ByteBuffer part = rowsOfChunk(corner, (int) (from - top), rows);
      if (slice.length < rows * sliceStrides[0]) {
        slice = new byte[rows * sliceStrides[0]];
      }
      if (part == null) {
        byte[] run = dataset.unwritten(extent[runAxis] * chunkStrides[runAxis]);
        copy(run, 0, new int[shape.length], target, extent, 0);
      } else {
        copy(part.array(), part.arrayOffset() + part.position(), chunkStrides, target, extent, 0);
      }
    } while (advance(corner));
  }

  /** Moves to the next chunk of the same rows, and returns whether there is one. */
  private boolean advance(long[] corner) {
    for (int axis = shape.length - 1; axis > 0; axis--) {
      corner[axis] += chunk[axis];
      if (corner[axis] < shape[axis]) {
        return true;
      }
      corner[axis] = 0;
    }
    return false;
  }

  /** Returns a buffer whose position is at the first of some rows; null if none was written. */
  private @Nullable ByteBuffer rowsOfChunk(long[] corner, int skipped, int rows)
      throws IOException {
    Optional<ChunkIndex.Chunk> found = index.find(corner);
    if (found.isEmpty()) {
      return null;
    }
    ChunkIndex.Chunk stored = found.get();
    ByteSource source = bytes.source();
    long position = bytes.offset(stored.address());
    Filters filters = dataset.file().filters();
    int size = chunk[0] * chunkStrides[0];
    try {
      if (dataset.filters().isEmpty() && stored.size() == size) {
        long start = position + (long) skipped * chunkStrides[0];
        return filters.read(source, start, (long) rows * chunkStrides[0]);
      }
      filters.read(source, position, stored.size());
      return filters
          .undo(dataset.filters(), stored.skippedFilters(), size)
          .position(skipped * chunkStrides[0]);
    } catch (DataException e) {
      throw Problems.within(bytes.place("the chunk", stored.address()), e);
    }
  }

  private void copy(byte[] part, int start, int[] strides, int target, int[] extent, int axis) {
    if (axis == runAxis) {
      System.arraycopy(part, start, slice, target, extent[axis] * chunkStrides[axis]);
      return;
    }
    for (int i = 0; i < extent[axis]; i++) {
      int next = target + i * sliceStrides[axis];
      copy(part, start + i * strides[axis], strides, next, extent, axis + 1);
    }
  }
}
