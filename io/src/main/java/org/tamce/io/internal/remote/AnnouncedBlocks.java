package org.tamce.io.internal.remote;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;
import org.tamce.common.bytes.BlockSequence;
import org.tamce.common.bytes.ByteRange;

/**
 * Fetches ahead of the readers that say where their blocks are. When one of them needs more, all
 * that are in use are served, so that the blocks of a hundred branches share a round trip.
 */
final class AnnouncedBlocks {
  private final RemoteFile file;
  private final RangeCache cache;
  private final Supplier<ReadingPace> paces;

  /** Those that are new, or have taken a block since they were last served. */
  private final Set<BlockReader> active = new LinkedHashSet<>();

  private final class BlockReader {
    final BlockSequence blocks;
    final ReadingPace pace = paces.get();
    double entry = -1;
    long following = -1;

    BlockReader(BlockSequence blocks) {
      this.blocks = blocks;
    }
  }

  AnnouncedBlocks(RemoteFile file, RangeCache cache, Supplier<ReadingPace> paces) {
    this.paces = paces;
    this.file = file;
    this.cache = cache;
  }

  DoubleConsumer add(BlockSequence blocks) {
    synchronized (cache) {
      BlockReader reader = new BlockReader(blocks);
      active.add(reader);
      return entry -> {
        synchronized (cache) {
          reach(reader, entry);
        }
      };
    }
  }

  private void reach(BlockReader reader, double entry) {
    List<ByteRange> next = reader.blocks.from(entry, 1);
    // A block that finds no memory to be unpacked into is announced again later.
    if (next.isEmpty() || next.get(0).length() <= 0 || entry == reader.entry) {
      return;
    }
    ByteRange block = next.get(0);
    boolean missing = file.at(block.position()).isEmpty() || file.at(block.end() - 1).isEmpty();
    boolean jumps = block.position() != reader.following && (missing || reader.entry < 0);
    reader.entry = entry;
    reader.following = next.size() > 1 ? next.get(1).position() : -1;
    fetch(List.of(block));
    active.add(reader);
    if (jumps) {
      reader.pace.restart();
    } else {
      reader.pace.advance(block.length());
    }
    if (missing || reader.pace.isDue()) {
      active.forEach(each -> serve(each, missing ? entry : -1, jumps));
      active.removeIf(each -> !each.equals(reader) && (missing || each.entry >= 0));
    }
  }

  /**
   * Fetches a reader's next blocks.
   *
   * @param missed the entry at which some reader has to wait, and the others soon would; or -1
   */
  private void serve(BlockReader reader, double missed, boolean jumps) {
    if (missed >= 0) {
      fetch(reader.blocks.from(missed, jumps ? 0 : reader.pace.renew()));
    } else if (reader.entry >= 0) {
      fetch(reader.blocks.from(reader.entry, reader.pace.renew()).stream().skip(1).toList());
    }
  }

  private void fetch(List<ByteRange> blocks) {
    for (ByteRange block : blocks) {
      file.cover(block, false).forEach(part -> part.announced = true);
    }
  }
}
