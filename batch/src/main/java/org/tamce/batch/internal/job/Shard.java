package org.tamce.batch.internal.job;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.tamce.common.OptionValues;
import org.tamce.common.Problems;
import org.tamce.histograms.result.Merge;
import org.tamce.histograms.result.ResultMetadata;
import org.tamce.histograms.result.ShardSet;
import org.tamce.io.input.Input;

/** One of {@code count} equal parts of a job, counted from zero. */
public record Shard(int index, int count) {
  /** The job that is not split. */
  public static final Shard WHOLE = new Shard(0, 1);

  /** Reads {@code I/N}. */
  public static Shard parse(String text) {
    String[] numbers = text.split("/", -1);
    if (numbers.length != 2) {
      throw new IllegalArgumentException(Problems.quote(text) + " is not like 0/10");
    }
    long count = OptionValues.whole(numbers[1], 1, ShardSet.MOST);
    long index = OptionValues.whole(numbers[0], Long.MIN_VALUE, Long.MAX_VALUE);
    if (index < 0 || index >= count) {
      throw new IllegalArgumentException(
          "there is no shard " + index + " of " + count + "; they count from 0 to " + (count - 1));
    }
    return new Shard((int) index, (int) count);
  }

  /**
   * Returns its share of each input. The inputs are laid end to end and cut by size, which is known
   * without opening them.
   */
  public List<Share> shares(List<Input> inputs) {
    if (count == 1) {
      return Collections.nCopies(inputs.size(), Share.ALL);
    }
    // An empty or lost file counts as a byte, so that some shard reports it.
    List<BigInteger> sizes =
        inputs.stream().map(input -> BigInteger.valueOf(Math.max(1, input.bytes()))).toList();
    BigInteger total = sizes.stream().reduce(BigInteger.ZERO, BigInteger::add);
    // Places are in units of 1 / count of a byte, from the start of the input in hand.
    BigInteger start = total.multiply(BigInteger.valueOf(index));
    List<Share> shares = new ArrayList<>();
    for (BigInteger size : sizes) {
      BigInteger whole = size.multiply(BigInteger.valueOf(count));
      shares.add(new Share(within(start, whole), within(start.add(total), whole), whole));
      start = start.subtract(whole);
    }
    return shares;
  }

  private static BigInteger within(BigInteger place, BigInteger whole) {
    return place.max(BigInteger.ZERO).min(whole);
  }

  /** Returns a provenance that says which shard of which job it is, for a merge to check. */
  public ResultMetadata mark(ResultMetadata provenance, Job job) {
    if (count == 1) {
      return provenance;
    }
    Fingerprints fingerprints = job.fingerprints();
    Map<String, String> settings = new LinkedHashMap<>(provenance.settings());
    settings.put(Merge.SHARD, toString());
    return new ResultMetadata(
        provenance.program(),
        settings,
        provenance.delays(),
        fingerprints.withChecksums(provenance.inputs(), shares(fingerprints.inputs())),
        provenance.parts(),
        provenance.warnings());
  }

  @Override
  public String toString() {
    return index + "/" + count;
  }
}
