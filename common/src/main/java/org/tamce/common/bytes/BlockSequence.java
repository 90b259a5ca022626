package org.tamce.common.bytes;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;

/** The blocks of a file that a reader takes one after another, such as the baskets of a branch. */
public interface BlockSequence {
  /**
   * Returns the block that holds an entry, and then the next ones until those have some bytes
   * together. This must not read the source. A wrong or short answer costs only time.
   *
   * @param entry has a fraction where an entry takes several blocks
   */
  List<ByteRange> from(double entry, long bytes);

  /** Returns that list for numbered blocks, from the one with the number {@code first} on. */
  static List<ByteRange> take(IntFunction<ByteRange> blocks, int first, int count, long bytes) {
    List<ByteRange> taken = new ArrayList<>();
    long ahead = 0;
    for (int next = first; next < count && (next == first || ahead < bytes); next++) {
      ByteRange block = blocks.apply(next);
      taken.add(block);
      ahead += next == first ? 0 : Math.max(1, block.length());
    }
    return taken;
  }
}
