package org.tamce.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tamce.batch.Outcome.tamce;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Map;
import org.junit.jupiter.api.Test;

class StoredFriendsTest extends Workspace {
  private static final Path FRIENDS = FIXTURES.resolveSibling("friends");
  private static final String READ = "--waveforms waves --window 16";

  @Test
  void serveCutsAndWeights() throws IOException {
    Map<String, double[]> found =
        run(FRIENDS.resolve("data.root"), READ, "--cut energy!=101 --weight clock");
    assertThat(found.get("status")).containsExactly(0, 6, 0, 6, 0, 0, 0, 0, 6, 0, 0, 0);
    assertThat(found.get("weight")).endsWith(45, 50, 55);
  }

  @Test
  void areNotOpenedForTheConstantsOfACut() throws IOException {
    assertThat(run(FRIENDS.resolve("remote.root"), READ, "--cut Entry$<pi").get("status"))
        .startsWith(0, 0, 0, 0, 6);
  }

  @Test
  void mustNotChangeBeforeAJobResumes() throws IOException {
    Path data = Files.copy(FRIENDS.resolve("data.root"), file("data.root"));
    // A friend that has been moved with its input is found by its bare name.
    Path friend = Files.copy(FRIENDS.resolve("mc/indexed.root"), file("indexed.root"));
    Path broken = Files.writeString(file("broken.root"), "root\0");
    Object[] job = {"run", data, broken, READ, "--keep energy --resume --strict -o", file("o.csv")};
    tamce(job).expect(1, "--strict stops here");
    tamce(job).expect(1, "going on after 1 of 2 inputs");
    Files.copy(FRIENDS.resolve("mc/ordered.root"), friend, StandardCopyOption.REPLACE_EXISTING);
    tamce(job).expect(1, "indexed.root", "remove it to start again");
  }
}
