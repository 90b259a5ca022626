package org.tamce.histograms.result;

import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.IntStream;

/**
 * Some of the shards of one job.
 *
 * @param indices in rising order, each from 0 to under {@code count}
 */
public record ShardSet(List<Integer> indices, int count) {
  /** The most shards that a job can have. */
  public static final int MOST = 1_000_000;

  /** What a result has that is no part of a split job. */
  public static final ShardSet NONE = new ShardSet(List.of(), 0);

  /** Refuses a shard that the job does not have. */
  public ShardSet {
    if (count < 0 || count > MOST || indices.stream().anyMatch(i -> i < 0 || i >= count)) {
      throw new IllegalArgumentException("there is no shard " + indices + " of " + count);
    }
  }

  /** Returns these shards and others of the same job. */
  ShardSet with(ShardSet others) {
    SortedSet<Integer> both = new TreeSet<>(indices);
    both.addAll(others.indices);
    return new ShardSet(List.copyOf(both), count);
  }

  boolean isComplete() {
    return indices.size() == count;
  }

  List<Integer> missing() {
    SortedSet<Integer> present = new TreeSet<>(indices);
    return IntStream.range(0, count).filter(index -> !present.contains(index)).boxed().toList();
  }
}
