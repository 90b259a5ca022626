package org.tamce.job.health;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Supplier;

/**
 * Segments of consecutive rows, each with some content. The length of the run is not known, so
 * neighbours are joined whenever there are too many.
 */
public final class RowSegments<T> {
  private final int most;
  private final Supplier<T> empty;
  private final BiConsumer<T, T> addToFirst;
  private final List<T> contents = new ArrayList<>();
  private long length = 1;
  private long rows;

  /** Starts with no rows, and will keep at most an even number of segments. */
  public RowSegments(int most, Supplier<T> empty, BiConsumer<T, T> addToFirst) {
    this.most = most;
    this.empty = empty;
    this.addToFirst = addToFirst;
  }

  /** Counts one more row, and returns the content that it goes into. */
  public T ofNextRow() {
    if (rows == length * most) {
      for (int k = 0; k < most / 2; k++) {
        addToFirst.accept(contents.get(k), contents.remove(k + 1));
      }
      length *= 2;
    }
    if (rows++ % length == 0) {
      contents.add(empty.get());
    }
    return contents.get(contents.size() - 1);
  }

  /** Returns the contents, in the order of the rows. */
  public List<T> contents() {
    return contents;
  }

  /** Returns the number of rows so far. */
  public long rows() {
    return rows;
  }

  /** Returns the rows of each segment but the last. */
  public long length() {
    return length;
  }
}
