package org.tamce.io.internal.hdf5.file;

import java.io.IOException;
import java.util.Optional;

/** Finds the chunks of a dataset. */
interface ChunkIndex {
  /**
   * A chunk as it is stored.
   *
   * @param skippedFilters has a bit for each filter that was not applied to it
   */
  record Chunk(long address, long size, int skippedFilters) {}

  /** Returns the chunk whose first element has some indices, unless it was never written. */
  Optional<Chunk> find(long[] corner) throws IOException;
}
