package org.tamce.histograms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tamce.common.DataException;
import org.tamce.histograms.model.Row;
import org.tamce.histograms.result.AidaResult;
import org.tamce.histograms.result.Booking;
import org.tamce.histograms.result.Columns;
import org.tamce.histograms.result.Merge;
import org.tamce.histograms.result.ResultMetadata;
import org.tamce.histograms.result.ResultMetadata.EntryInterval;
import org.tamce.histograms.result.ResultMetadata.InputIdentity;
import org.tamce.histograms.result.ShardSet;
import org.tamce.histograms.result.StoredResult;

class MergeTest {
  private static final InputIdentity A = source("/data/a.npy", "100-aa");
  private static final InputIdentity B = source("/data/b.npy", "100-bb");

  @TempDir Path folder;
  private String program = "0.2.0";
  private final Map<String, String> settings = new HashMap<>(Map.of("min-support", "auto"));
  private int written;

  private static InputIdentity source(String file, String fingerprint) {
    return new InputIdentity(List.of(file), fingerprint, Map.of(), "");
  }

  private Path write(ResultMetadata provenance) throws IOException {
    Path path = folder.resolve("part" + written++ + ".aida");
    try (OutputStream out = Files.newOutputStream(path)) {
      AidaResult result = new AidaResult(out, false, program, StoredResult.EVENTS, Columns.ALWAYS);
      Row row = new Row(Columns.ALWAYS);
      for (EntryInterval part : provenance.parts()) {
        for (long entry = part.from(); entry < part.to(); entry++) {
          row.setBits(0, part.file());
          row.setBits(1, entry);
          result.add(row);
        }
      }
      result.finish(
          new Booking(Columns.ALWAYS, provenance.binning()).histograms(), List.of(), provenance);
    }
    return path;
  }

  private Path result(EntryInterval part, InputIdentity... inputs) throws IOException {
    return write(
        new ResultMetadata(program, settings, Map.of(), List.of(inputs), List.of(part), List.of()));
  }

  /** Writes a shard that holds its part of the twelve entries of its first input. */
  private Path shard(int index, int count, InputIdentity... inputs) throws IOException {
    settings.put(Merge.SHARD, index + "/" + count);
    Path path =
        result(new EntryInterval(0, 12L * index / count, 12L * (index + 1) / count), inputs);
    settings.remove(Merge.SHARD);
    return path;
  }

  private static Merge merge(Path... results) throws IOException {
    return new Merge(List.of(results));
  }

  private static void assertRefused(String message, Path... results) {
    assertThatThrownBy(() -> merge(results))
        .isInstanceOf(DataException.class)
        .hasMessageContaining(message);
  }

  @Test
  void rowsComeInTheOrderOfInputsAndEntries() throws IOException {
    Merge merge =
        merge(
            result(new EntryInterval(0, 2, 3), A),
            result(new EntryInterval(0, 0, 1), B, A),
            result(new EntryInterval(1, 0, 2), B, A));
    List<String> rows = new ArrayList<>();
    merge.sendTo(row -> rows.add(row.bits(0) + ":" + row.bits(1)));
    assertThat(rows).containsExactly("0:0", "0:1", "0:2", "1:0");
    assertThat(merge.provenance().parts())
        .containsExactly(new EntryInterval(0, 0, 3), new EntryInterval(1, 0, 1));
    assertThat(merge.warnings()).isEmpty();
  }

  @Test
  void allShardsGiveAResultThatIsNoShardWhereverTheInputWasCopied() throws IOException {
    InputIdentity copy = source("/scratch/a.npy", A.fingerprint()).withChecksum("1");
    ResultMetadata whole = merge(shard(1, 2, A.withChecksum("1")), shard(0, 2, copy)).provenance();
    assertThat(whole)
        .isEqualTo(
            new ResultMetadata(
                program,
                settings,
                Map.of(),
                List.of(A),
                List.of(new EntryInterval(0, 0, 12)),
                List.of()));
  }

  @Test
  void entriesThatAreThereTwiceAreRefused() throws IOException {
    assertRefused("entries 6:12 of a.npy", shard(1, 2, A), shard(0, 2, A), shard(1, 2, A));
  }

  @Test
  void shardOfOtherContentIsRefusedAndNamedFirst() throws IOException {
    Path stale = shard(0, 3, source("/data/a.npy", "100-00"));
    assertRefused(stale + ": it is a shard of another job", stale, shard(1, 3, A), shard(2, 3, A));
    assertRefused("the content of a.npy differs", stale, shard(1, 3, A));
    assertRefused(
        "a.npy changed", shard(0, 2, A.withChecksum("1")), shard(1, 2, A.withChecksum("2")));
  }

  @Test
  void partWithAnotherCompanionIsRefused() throws IOException {
    InputIdentity before =
        new InputIdentity(A.files(), A.fingerprint(), Map.of("a.mask.npy", "9-1"), "");
    InputIdentity after =
        new InputIdentity(A.files(), A.fingerprint(), Map.of("a.mask.npy", "9-2"), "");
    assertRefused("a.mask.npy changed", shard(0, 2, before), shard(1, 2, after));
    assertRefused(
        "a.mask.npy changed",
        result(new EntryInterval(0, 0, 1), before),
        result(new EntryInterval(0, 1, 2), after));
    // Release 0.1 recorded no companions.
    assertThat(merge(shard(0, 2, A), shard(1, 2, after)).provenance().rows()).isEqualTo(12);
  }

  @Test
  void shardOfAnotherSplitIsRefused() throws IOException {
    assertRefused("input 0 is b.npy here and a.npy there", shard(0, 2, A), shard(1, 2, B));
    assertRefused("there are 2 inputs here and 1 there", shard(0, 2, A), shard(1, 2, A, B));
    assertRefused("input 0 is b.npy", shard(0, 2, A, B), shard(1, 2, B, A));
    assertRefused("number of shards is 3 here and 2 there", shard(0, 2, A), shard(2, 3, A));
    assertRefused("another job", shard(0, 2, A), shard(1, 2, A), shard(2, 3, B));
    Path first = shard(0, 2, A);
    settings.put("entries", "6:");
    assertRefused("--entries is 6: here", first, shard(1, 2, A));
  }

  @Test
  void wholeJobsOfDifferentInputsMergeEvenUnderOneName() throws IOException {
    InputIdentity other = source("/next/a.npy", "100-00");
    Merge merge =
        merge(
            shard(0, 2, A),
            shard(1, 2, A),
            shard(0, 2, other),
            shard(1, 2, other),
            result(new EntryInterval(0, 0, 5), B));
    assertThat(merge.provenance().inputs()).containsExactly(A, other, B);
    assertThat(merge.provenance().rows()).isEqualTo(29);
    assertThat(merge.warnings()).isEmpty();
  }

  @Test
  void theSameShardOfDifferentInputsMergesWithAWarningForEach() throws IOException {
    assertThat(merge(shard(0, 3, A), shard(0, 3, B)).warnings())
        .hasSize(2)
        .allSatisfy(warning -> assertThat(warning).contains("lacks shard 1", "of the job of"));
  }

  @Test
  void fileThatChangedBetweenPlainResultsIsWarnedOf() throws IOException {
    InputIdentity changed = source("/data/a.npy", "100-00");
    assertThat(
            merge(
                    result(new EntryInterval(0, 0, 1), A),
                    result(new EntryInterval(0, 1, 2), changed))
                .warnings())
        .singleElement()
        .asString()
        .contains("/data/a.npy had other content");
  }

  @Test
  void mergeInStepsRemembersItsShards() throws IOException {
    ResultMetadata some = merge(shard(0, 4, A.withChecksum("1")), shard(2, 4, A)).provenance();
    assertThat(some.shards()).isEqualTo(new ShardSet(List.of(0, 2), 4));
    assertThat(some.warnings()).singleElement().asString().contains("it lacks shard 1,3");

    Path step = write(some);
    assertRefused("another job", step, shard(1, 4, B));
    assertRefused("changed", step, shard(1, 4, A.withChecksum("2")));
    ResultMetadata whole = merge(step, shard(1, 4, A), shard(3, 4, A)).provenance();
    assertThat(whole.warnings()).isEmpty();
    assertThat(whole.shards()).isEqualTo(ShardSet.NONE);
  }

  @Test
  void partsOfTwoReleasesNeedOneRuleForThePeakAndAreWarnedOf() throws IOException {
    Path byDefault = shard(0, 2, A);
    settings.put("min-support", "0.0");
    Path asBefore = shard(0, 2, A);
    program = "0.1.0";
    Path old = shard(1, 2, A);
    assertRefused("or the newer ones with --min-support 0.0", byDefault, old);
    assertThat(merge(asBefore, old).provenance().warnings())
        .singleElement()
        .asString()
        .contains("different releases", "0.1.0 (" + old, "0.2.0 (" + asBefore);
  }

  @ParameterizedTest
  @ValueSource(strings = {"2/2", "-1/2", "a/2", "0/2000000000"})
  void shardThatCannotBeIsRefused(String shard) throws IOException {
    settings.put(Merge.SHARD, shard);
    assertRefused("a shard that cannot be", result(new EntryInterval(0, 0, 1), A));
  }
}
