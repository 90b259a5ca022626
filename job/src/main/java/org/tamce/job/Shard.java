package org.tamce.job;

import org.tamce.common.OptionValues;
import org.tamce.common.Problems;
import org.tamce.histograms.result.ShardSet;

/** One of {@code count} equal parts of a job, counted from zero. */
public record Shard(int index, int count) {
  /** The job that is not split. */
  public static final Shard WHOLE = new Shard(0, 1);

  /** Refuses a part that there is not. */
  public Shard {
    if (index < 0 || index >= count) {
      throw new IllegalArgumentException(noSuch(index, count));
    }
  }

  private static String noSuch(long index, long count) {
    return "there is no shard " + index + " of " + count + "; they count from 0 to " + (count - 1);
  }

  /** Reads {@code I/N}. */
  static Shard parse(String text) {
    String[] numbers = text.split("/", -1);
    if (numbers.length != 2) {
      throw new IllegalArgumentException(Problems.quote(text) + " is not like 0/10");
    }
    long count = OptionValues.whole(numbers[1], 1, ShardSet.MOST);
    long index = OptionValues.whole(numbers[0], Long.MIN_VALUE, Long.MAX_VALUE);
    if (index != (int) index) {
      throw new IllegalArgumentException(noSuch(index, count));
    }
    return new Shard((int) index, (int) count);
  }

  @Override
  public String toString() {
    return index + "/" + count;
  }
}
