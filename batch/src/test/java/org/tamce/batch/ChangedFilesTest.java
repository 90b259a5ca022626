package org.tamce.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tamce.batch.Outcome.tamce;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Files that change between the tries, or between the shards, of one job. */
class ChangedFilesTest extends Workspace {
  private static final String OPTIONS = "--mask mask --truth truth --keep amplitude --threads 1";

  @BeforeEach
  void simulateInputs() {
    // Large enough for the mask to have a middle that its fingerprint does not cover.
    simulate("a.npy", "--events 300");
    simulate("b.npy", "--events 5 --seed 1");
  }

  /** Flips a bit, at a fraction of the file's length; a second call flips it back. */
  private void flip(String name, double place) throws IOException {
    byte[] bytes = Files.readAllBytes(file(name));
    bytes[(int) (place * (bytes.length - 1))] ^= 1;
    Files.write(file(name), bytes);
  }

  private Outcome job(String options, Path output) {
    return tamce("run", file("a.npy"), file("b.npy"), OPTIONS, options, "-o", output);
  }

  private Outcome resume() {
    return job("--resume --strict", file("out.csv"));
  }

  /** Leaves a checkpoint of the first input, as the second is cut short. */
  private void stopAfterTheFirstInput() throws IOException {
    Files.write(file("b.npy"), Arrays.copyOf(Files.readAllBytes(file("b.npy")), 1000));
    resume().expect(1, "--strict stops here");
  }

  @ParameterizedTest
  @CsvSource({
    "a.mask.npy, 1, companion file a.mask.npy",
    "a.truth.npy, 1, companion file a.truth.npy",
    "a.amplitude.npy, 0.5, companion file a.amplitude.npy",
    "a.mask.npy, 0.5, a.npy or one of its companion files",
    "a.npy, 0.5, a.npy or one of its companion files"
  })
  void neitherResumeNorMergeTakesRowsOfAFileThatChanged(String name, double place, String message)
      throws IOException {
    stopAfterTheFirstInput();
    job("--shard 0/3", file("0.root")).expect(0);
    flip(name, place);
    resume().expect(1, "out.csv.resume", message, "remove it to start again");
    job("--shard 1/3", file("1.root")).expect(0);
    tamce("merge", file("0.root"), file("1.root"), "-o", file("all.root"))
        .expect(1, "another job", message);
  }

  @ParameterizedTest
  @CsvSource({"rows, its saved rows are damaged", "state.json, its state is damaged"})
  void flippedBitInACheckpointIsRefused(String name, String message) throws IOException {
    stopAfterTheFirstInput();
    for (int step = 0; step <= 8; step++) {
      flip("out.csv.resume/" + name, step / 8.0);
      resume().expect(1, message, "remove it to start again");
      flip("out.csv.resume/" + name, step / 8.0);
    }
    resume().expect(1, "going on after 1 of 2 inputs");
  }

  @Test
  void fileThatIsOnlyWrittenAgainOrIsNotReadDoesNotCount() throws IOException {
    stopAfterTheFirstInput();
    flip("a.coherent.npy", 1);
    Files.write(file("a.mask.npy"), Files.readAllBytes(file("a.mask.npy")));
    assertThat(resume().err()).contains("going on after 1 of 2 inputs");
  }
}
