package org.tamce.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tamce.batch.Outcome.tamce;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tamce.analysis.Event;
import org.tamce.io.EventReader;

/** ROOT wrote these trees. The tree of whole.root has all branches itself, and is the oracle. */
class FriendsTest extends Workspace {
  private static final String READ = "--waveforms waves --window 16 --baseline none";
  private static final String ALL = "--truth clean --mask good --keep energy,hits";
  private static final String INDEX = "--friend-index run,event";
  private static final List<Integer> UNMATCHED = List.of(3, 8);

  @BeforeEach
  void copyFixtures() throws IOException {
    Path fixtures = FIXTURES.resolveSibling("friends");
    try (Stream<Path> files = Files.walk(fixtures)) {
      for (Path file : files.skip(1).toList()) {
        Files.copy(file, file(fixtures.relativize(file).toString()));
      }
    }
  }

  private Outcome job(Object... words) {
    Stream<Object> start = Stream.of("run --force", READ, "-o", file("out.csv"));
    return tamce(Stream.concat(start, Arrays.stream(words)).toArray());
  }

  /** Every matched row is that of the oracle, and the others have no value of the friend. */
  private static void assertMatched(Map<String, double[]> found, Map<String, double[]> oracle) {
    for (int entry = 0; entry < 12; entry++) {
      boolean matched = !UNMATCHED.contains(entry);
      assertThat(found.get("friend_matched")[entry]).isEqualTo(matched ? 1 : 0);
      for (String column : List.of("G", "G_truth", "bias", "energy", "hits")) {
        assertThat(Double.valueOf(found.get(column)[entry]))
            .as(column + " of " + entry)
            .isEqualTo(Double.valueOf(matched ? oracle.get(column)[entry] : Double.NaN));
      }
    }
  }

  private Map<String, double[]> oracle() throws IOException {
    Map<String, double[]> oracle = run(file("whole.root"), READ, ALL);
    assertThat(oracle.get("bias")).doesNotContain(Double.NaN);
    return oracle;
  }

  @Test
  void friendByOrderIsLikeBranchesOfTheTree() throws IOException {
    assertThat(run(file("data.root"), READ, ALL, "--friend", file("mc/ordered.root")))
        .usingRecursiveComparison()
        .isEqualTo(oracle());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--friend mc/shuffled.root:mc " + INDEX,
        "--friend mc/indexed.root",
        "--threads 2"
      })
  void indexMatchesEventsWhetherGivenOrStored(String friend) throws IOException {
    assertMatched(run(file("data.root"), READ, ALL, friend), oracle());
  }

  @Test
  void unmatchedEventIsScoredUnlessItsMaskIsMissing() throws IOException {
    Map<String, double[]> found = run(file("data.root"), READ, "--truth clean");
    assertThat(found.get("G")).isEqualTo(run(file("data.root"), READ).get("G"));
    assertThat(found.get("G_truth")[3]).isNaN();
  }

  @Test
  void ownBranchComesFirstAndAnAliasReachesTheFriend() throws IOException {
    Map<String, double[]> found =
        run(file("data.root"), READ, "--friend h=:header --keep run,h.run,clock");
    assertThat(found.get("run")).startsWith(7).endsWith(8);
    assertThat(found.get("h_run")).startsWith(1007).endsWith(1008);
    assertThat(found.get("clock")).endsWith(55);
    assertThat(run(file("data.root"), READ, "--keep sim.energy").get("sim_energy")).startsWith(100);
  }

  @Test
  void storedFriendIsOpenedOnlyForItsBranchesAndNeverByUrl() throws IOException {
    Files.delete(file("mc/indexed.root"));
    assertThat(run(file("data.root"), READ, "--keep clock").get("clock")).endsWith(55);
    job(file("data.root"), "--keep energy").expect(1, "its friend mc/indexed.root is neither");
    job(file("remote.root"), "--keep run").expect(0);
    job(file("remote.root"), "--keep energy").expect(1, "is a URL, which is not opened");
    assertThat(tamce("inspect", file("data.root")).expect(0).out())
        .contains("header=:header", "sim=mc/indexed.root:mc");
  }

  @Test
  void fileNameMayHoldColonsCommasAndEqualSigns() throws IOException {
    Files.copy(file("mc/ordered.root"), file("E=1,12:30.root"));
    for (String name : List.of("E=1\\,12:30.root", "E=1\\,12:30.root:mc", "a=E=1\\,12:30.root")) {
      assertThat(run(file("data.root"), READ, "--keep energy --friend", name).get("energy"))
          .startsWith(100, 101, 102, 103);
    }
  }

  @Test
  void friendsThatCannotBeMatchedAreRefused() {
    Path data = file("data.root");
    job(data, "--friend mc/shuffled.root").expect(1, "has 12 entries", "has 11 entries");
    job(data, "--friend mc/ordered.root --friend-index run").expect(1, "0 and 1 have the same key");
    job(data, "--friend mc/shuffled.root --friend-index event").expect(1, "have the same key");
    job(data, "--friend mc/ordered.root --friend-index hits").expect(1, "lacks a key");
    job(data, "--friend mc/ordered.root --friend mc/indexed.root").expect(1, "give one an alias");
    job(data, "--friend data.root").expect(1, "several trees");
    job(data, file("remote.root"), "--friend mc/ordered.root").expect(1, "the friend of both");
  }

  @Test
  void earlierResultIsAFriend() throws IOException {
    tamce("run", file("whole.root"), READ, ALL, "-o", file("first.root")).expect(0);
    Map<String, double[]> found =
        run(file("data.root"), READ, "--friend old=first.root --keep old.G --truth G_truth");
    assertThat(found.get("old_G")).isEqualTo(oracle().get("G"));
    assertThat(found.get("G_truth")).isEqualTo(oracle().get("G_truth"));
  }

  @Test
  void eachInputOfAFolderHasItsOwnFriend() throws IOException {
    Path runs = Files.createDirectory(file("runs"));
    Files.copy(file("remote.root"), runs.resolve("a.root"));
    Files.copy(file("data.root"), runs.resolve("b.root"));
    Files.copy(file("mc/ordered.root"), runs.resolve("a_mc.root"));
    Files.copy(file("mc/shuffled.root"), runs.resolve("b_mc.root"));
    Outcome done = job(runs, "--friend {dir}/{stem}_mc.root --keep energy", INDEX).expect(0);
    assertThat(done.out() + done.err()).contains("2 read as a friend", "2 of 24 events");
    double[] energy = columns(file("out.csv")).get("energy");
    assertThat(energy[3]).isEqualTo(103);
    assertThat(energy[15]).isNaN();
  }

  @ParameterizedTest
  @ValueSource(strings = {"--friend mc/indexed.root", "--threads 2"})
  void friendIsNeitherOverwrittenNorChangedBetweenShards(String friend) throws IOException {
    Path data = file("data.root");
    byte[] before = Files.readAllBytes(file("mc/indexed.root"));
    assertThat(job(data, ALL, friend, "-o", file("mc/indexed.root")).status()).isNotZero();
    assertThat(file("mc/indexed.root")).hasBinaryContent(before);

    job(data, ALL, friend, "--shard 0/2 -o", file("0.root")).expect(0);
    job(data, ALL, friend, "--shard 1/2 -o", file("1.root")).expect(0);
    Outcome merged = tamce("merge", file("0.root"), file("1.root"), "-o", file("all.csv"));
    assertThat(merged.expect(0).out() + merged.err()).contains("2 of 12 events");
    assertMatched(columns(file("all.csv")), oracle());

    before[before.length - 1] ^= 1;
    Files.write(file("mc/indexed.root"), before);
    job(data, ALL, friend, "--shard 1/2 -o", file("1.root")).expect(0);
    assertThat(tamce("merge", file("0.root"), file("1.root"), "-o", file("2.csv")).err())
        .contains("indexed.root changed between them");
  }

  private static void writeAsCsv(Path tree, Path text) throws IOException {
    StringBuilder csv = new StringBuilder();
    try (EventReader reader = EventReader.open(tree, Map.of("waveforms", "waves"))) {
      for (Event event = new Event(); reader.next(event); ) {
        for (int row = 0; row < event.channelCount(); row++) {
          csv.append(reader.entry()).append(',').append(row);
          Arrays.stream(event.samples(row), 0, event.length())
              .forEach(x -> csv.append(',').append(x));
          csv.append('\n');
        }
      }
    }
    Files.writeString(text, csv);
  }

  @Test
  void inputThatIsNoTableIsServedByEvent() throws IOException {
    writeAsCsv(file("data.root"), file("data.csv"));
    String read = "--window 16 --baseline none";
    assertThat(run(file("data.csv"), read, ALL, "--friend mc/ordered.root"))
        .usingRecursiveComparison()
        .isEqualTo(oracle());

    tamce("run", file("whole.root"), READ, ALL, "--entries 2:5 -o", file("part.root")).expect(0);
    Map<String, double[]> found =
        run(file("data.csv"), read, "--friend part.root --friend-index event=entry --keep ener*");
    assertThat(found.get("energy")).startsWith(Double.NaN, Double.NaN, 102, 103, 104, Double.NaN);
    tamce("run", file("data.csv"), "--friend part.root -o", file("x.csv"))
        .expect(1, "has 12 events", "has 3 entries");
  }

  @Test
  void friendsServeCutsAndWeights() throws IOException {
    writeAsCsv(file("data.root"), file("data.csv"));
    String options =
        "--friend mc/shuffled.root:mc --cut energy!=101&&Max$(good)<2 --weight energy " + INDEX;
    Map<String, double[]> ofTree = run(file("data.root"), READ, options);
    // An unmatched event fails, although NaN != 101.
    assertThat(ofTree.get("failed_cut")).containsExactly(0, 1, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0);
    assertThat(ofTree.get("weight")).startsWith(100, 101, 102, Double.NaN);
    Map<String, double[]> ofText =
        run(
            file("data.csv"),
            "--window 16 --friend mc/ordered.root --cut Length$(good)&&energy>101 --weight energy");
    assertThat(ofText.get("failed_cut")).startsWith(2, 2, 0);
    assertThat(ofText.get("weight")).startsWith(100, 101, 102);
  }

  @Test
  void numpyArraysHaveFriendsAndAreFriends() throws IOException {
    simulate("x.npy", "--events 12");
    assertThat(
            run(file("x.npy"), "--mask mask --friend mc/ordered.root --keep energy").get("energy"))
        .endsWith(111);
    assertThat(run(file("data.root"), READ, "--friend a=x.amplitude.npy --keep a").get("a"))
        .isEqualTo(run(file("x.npy"), "--keep amplitude").get("amplitude"));
  }

  @Test
  void eventDisplaysFindTheMaskFromAnotherFolder() throws IOException {
    Path data = Files.createDirectory(file("raw")).resolve("data.root");
    Files.move(file("remote.root"), data);
    Files.createSymbolicLink(file("raw/mc"), file("mc"));
    job(data, "--friend mc/ordered.root --mask good -o", file("run.root")).expect(0);
    // The friend is now where it would be if the job had run in the folder above the input.
    Files.delete(file("raw/mc"));
    tamce("report", file("run.root"), "-o", file("run.html")).expect(0);
    assertThat(file("run.html"))
        .content()
        .contains("Highest G, rank 1")
        .doesNotContain("cannot be shown");
  }
}
