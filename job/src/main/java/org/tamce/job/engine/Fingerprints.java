package org.tamce.job.engine;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.CRC32C;
import org.tamce.common.bytes.BlockSequence;
import org.tamce.common.bytes.ByteRange;
import org.tamce.common.bytes.ByteSource;
import org.tamce.histograms.result.ResultMetadata;
import org.tamce.io.input.Input;
import org.tamce.io.input.Inputs;
import org.tamce.io.options.Selection;

/** What tells whether a job's inputs have changed. Each is worked out once, when first needed. */
final class Fingerprints {
  private static final int BLOCK_BYTES = 1 << 18;

  /** Every shard of a large file takes its checksum, which therefore cannot be of all of it. */
  private static final int MOST_BLOCKS = 256;

  private final List<Input> inputs;
  private final Selection selection;
  private final Map<Integer, ResultMetadata.InputIdentity> sources = new HashMap<>();
  private final Map<Integer, String> checksums = new HashMap<>();

  Fingerprints(List<Input> inputs, Selection selection) {
    this.inputs = inputs;
    this.selection = selection;
  }

  List<Input> inputs() {
    return inputs;
  }

  /** Returns the first inputs, with a checksum for each that has a fraction to be scored. */
  List<ResultMetadata.InputIdentity> withChecksums(
      List<ResultMetadata.InputIdentity> first, List<InputFraction> fractions) {
    return IntStream.range(0, first.size())
        .mapToObj(i -> first.get(i).withChecksum(fractions.get(i).isEmpty() ? "" : checksum(i)))
        .toList();
  }

  /** Returns an input as a result records it, for which only the ends of its files are read. */
  ResultMetadata.InputIdentity source(int index) {
    return sources.computeIfAbsent(index, absent -> describe(inputs.get(index)));
  }

  private ResultMetadata.InputIdentity describe(Input input) {
    Map<String, String> companions = new LinkedHashMap<>();
    for (Path file : companions(input)) {
      // Friends in different folders may have one name.
      companions.merge(
          String.valueOf(file.getFileName()),
          new Input(List.of(file), null, input.storage()).fingerprint(),
          (first, second) -> first + "+" + second);
    }
    return new ResultMetadata.InputIdentity(input.addresses(), input.fingerprint(), companions, "");
  }

  private List<Path> companions(Input input) {
    return Inputs.companions(List.of(input), selection);
  }

  /**
   * Returns a checksum that also covers the middle of an input's files and of their companions. It
   * is empty if one cannot be read, and for a ROOT file alone, whose ends change whenever it is
   * written.
   */
  String checksum(int index) {
    return checksums.computeIfAbsent(index, absent -> sum(inputs.get(index)));
  }

  private String sum(Input input) {
    List<Path> companions = companions(input);
    if (input.format() != null && input.format().isIdentifiedByItsEnds() && companions.isEmpty()) {
      return "";
    }
    // A sum, as the order of a run's files does not count.
    int sum = 0;
    for (Path file : Stream.concat(input.files().stream(), companions.stream()).toList()) {
      try (ByteSource source = input.storage().open(file)) {
        CRC32C crc = new CRC32C();
        long step = Math.max(BLOCK_BYTES, (source.size() + MOST_BLOCKS - 1) / MOST_BLOCKS);
        int blocks = (int) ((source.size() + step - 1) / step);
        DoubleConsumer reach =
            source.follow(
                (first, bytes) ->
                    BlockSequence.take(
                        i -> new ByteRange(i * step, BLOCK_BYTES), (int) first, blocks, bytes));
        for (int block = 0; block < blocks; block++) {
          reach.accept(block);
          crc.update(source.readUpTo(block * step, BLOCK_BYTES));
        }
        sum += (int) crc.getValue();
      } catch (IOException e) {
        return "";
      }
    }
    return HexFormat.of().toHexDigits(sum);
  }
}
