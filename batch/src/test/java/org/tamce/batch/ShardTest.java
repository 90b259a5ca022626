package org.tamce.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tamce.batch.Outcome.tamce;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tamce.histograms.result.StoredResult;

class ShardTest extends Workspace {
  /** Runs the shards, checks their merge against the single job, and returns each one's rows. */
  private List<Long> shardsEqualTheWhole(int count, Object... job) throws IOException {
    run(job, "--no-gzip -o", file("whole.aida"), "-o", file("whole.csv")).expect(0);
    List<Long> rows = new ArrayList<>();
    List<Object> parts = new ArrayList<>();
    for (int index = 0; index < count; index++) {
      Path part = file("part" + index + (index % 2 == 0 ? ".root" : ".aida"));
      run(job, "--shard " + index + "/" + count + " -o", part).expect(0);
      rows.add(StoredResult.open(part).provenances().get(0).rows());
      // Backwards, as the order in which they are given must not matter.
      parts.add(0, part);
    }
    parts.addAll(0, List.of("merge --no-gzip -o", file("merged.aida"), "-o", file("merged.csv")));
    assertThat(tamce(parts.toArray()).expect(0).err()).doesNotContain("lacks shard");
    assertThat(file("merged.csv")).hasSameTextualContentAs(file("whole.csv"));
    assertThat(file("merged.aida")).hasSameTextualContentAs(file("whole.aida"));
    return rows;
  }

  private static Outcome run(Object[] job, Object... more) {
    return tamce(Stream.of(new Object[] {"run"}, job, more).flatMap(Arrays::stream).toArray());
  }

  @ParameterizedTest
  @ValueSource(strings = {"a.root", "a.npy"})
  void oneFileIsSplitEvenly(String name) throws IOException {
    assertThat(shardsEqualTheWhole(4, simulate(name, "--events 50"), "--inject burst:0.3 --seed 5"))
        .containsExactly(12L, 13L, 12L, 13L);
  }

  @Test
  void additionsMergeToo() throws IOException {
    assertThat(
            shardsEqualTheWhole(
                3,
                simulate("a.root", "--events 60"),
                "--surrogates 9 --health --fixed-point usual --count-size 0.01 --method"
                    + " tamce,multivariate-kalman"))
        .hasSize(3);
    assertThat(file("merged.csv.json"))
        .hasSameTextualContentAs(file("whole.csv.json"))
        .content()
        .contains("pair_correlation");
  }

  @Test
  void onlyTheSelectedEntriesAreSplit() throws IOException {
    assertThat(shardsEqualTheWhole(3, simulate("a.root", "--events 50"), "--entries 20:999"))
        .containsExactly(10L, 10L, 10L);
  }

  @Test
  void moreShardsThanEventsLeaveSomeEmpty() throws IOException {
    assertThat(shardsEqualTheWhole(5, simulate("a.root", "--events 2")))
        .containsExactly(0L, 0L, 1L, 0L, 1L);
  }

  @Test
  void severalInputsAreSplitBySize() throws IOException {
    Path small = simulate("small.npy", "--events 20 --seed 1");
    Path large = simulate("large.npy", "--events 160 --seed 2");
    assertThat(shardsEqualTheWhole(5, small, large, small, "--delays 0,1.5,-3 --inject iid:0.2"))
        .allSatisfy(rows -> assertThat(rows).isBetween(39L, 41L));
  }

  @Test
  void entriesApplyToEachOfSeveralInputs() throws IOException {
    Path first = simulate("a.root", "--events 30 --seed 1");
    Path second = simulate("b.root", "--events 30 --seed 2");
    assertThat(shardsEqualTheWhole(3, first, second, "--entries 5:20 --truth truth"))
        .allSatisfy(rows -> assertThat(rows).isBetween(9L, 11L));
  }

  @Test
  void eventsThatMustBeCountedAreSplitEvenlyToo() throws IOException {
    // Rows in the order of their channels hide the number of events until they are joined.
    StringBuilder text = new StringBuilder("event,channel");
    for (int sample = 0; sample < 40; sample++) {
      text.append(",s").append(sample);
    }
    Random random = new Random(1);
    for (int row = 0; row < 24; row++) {
      text.append('\n').append(row % 12).append(',').append(row / 12);
      random.ints(40, 0, 100).forEach(value -> text.append(',').append(value));
    }
    Files.writeString(file("hits.csv"), text + "\n");
    assertThat(shardsEqualTheWhole(3, file("hits.csv"), "--window 16 --entries 3:"))
        .containsExactly(3L, 3L, 3L);
  }

  @Test
  void shardDoesNotReadTheBasketsOfAnother() throws IOException {
    Path input = simulate("a.root", "--events 3000");
    byte[] bytes = Files.readAllBytes(input);
    Arrays.fill(bytes, bytes.length / 50, bytes.length / 4, (byte) 0);
    Files.write(input, bytes);
    tamce("run", input, "--shard 0/10 -o", file("first.root")).expect(3);
    tamce("run", input, "--shard 9/10 --strict -o", file("last.root")).expect(0, "300 events");
  }

  @Test
  void shardDoesNotOpenTheInputsOfAnother() throws IOException {
    Path input = simulate("a.root", "--events 20");
    Path broken = Files.writeString(file("b.root"), "root, and then nothing");
    tamce("run", input, broken, "--shard 0/2 -o", file("first.root")).expect(0);
    tamce("run", input, broken, "--shard 1/2 -o", file("last.root")).expect(3, "b.root");
  }

  @Test
  void shardsThatKeepCheckpointsEqualTheWhole() throws IOException {
    Path first = simulate("a.npy", "--events 30 --seed 1");
    Path second = simulate("b.npy", "--events 30 --seed 2");
    assertThat(shardsEqualTheWhole(3, first, second, "--resume")).containsExactly(20L, 20L, 20L);
  }

  @Test
  void shardDoesNotResumeFromAnother() throws IOException {
    Path first = simulate("a.root", "--events 10");
    Path second = simulate("b.root", "--events 3000");
    byte[] bytes = Files.readAllBytes(second);
    Arrays.fill(bytes, bytes.length / 8, bytes.length / 2, (byte) 0);
    Files.write(second, bytes);
    Object[] job = {first, second, "--resume --strict -o", file("part.root")};
    run(job, "--shard 0/2").expect(1, "--strict stops here");
    run(job, "--shard 1/2").expect(1, "differs in its --shard");
  }

  @Test
  void mergeNamesTheShardsThatItLacks() {
    Path input = simulate("a.root", "--events 10");
    tamce("run", input, "--shard 0/5 -o", file("0.root")).expect(0);
    tamce("run", input, "--shard 2/5 -o", file("2.root")).expect(0);
    tamce("merge", file("0.root"), file("2.root"), "-o", file("all.root"))
        .expect(0, "it lacks shard 1,3");
  }

  @ParameterizedTest
  @CsvSource({
    "4/4, there is no shard 4 of 4; they count from 0 to 3",
    "3, is not like 0/10",
    "0/0, --shard",
    "a/2, not a whole number"
  })
  void wrongShardIsRefused(String shard, String message) {
    tamce("run", FIXTURES.resolve("zlib.root"), "--shard", shard, "-o", file("x.root"))
        .expect(2, message);
  }
}
