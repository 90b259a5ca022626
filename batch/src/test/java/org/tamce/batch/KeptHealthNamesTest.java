package org.tamce.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tamce.batch.Outcome.tamce;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.tamce.common.Json;

/** Scalars of an input that are named like the columns of health. */
class KeptHealthNamesTest extends Workspace {
  private Path inputWith(String... scalars) throws IOException {
    Path input = simulate("x.npy", "--events 20");
    for (String name : scalars) {
      Files.copy(file("x.amplitude.npy"), file("x." + name + ".npy"));
    }
    return input;
  }

  private Map<String, Object> provenanceOfLast() throws IOException {
    return Json.readObject(file("last.csv.json"));
  }

  @Test
  void verdictsAreThoseWithoutThemAlsoWhenReadBack() throws IOException {
    Path input = inputWith("live_ch9", "live_ch0");
    run(input, "--health");
    Object verdicts = provenanceOfLast().get("health");
    assertThat(Json.list(Json.object(verdicts).get("faults"))).hasSize(3);

    run(input, "--health --keep live_ch9,live_ch0 -o", file("r.root"), "-o", file("r.aida"));
    assertThat(provenanceOfLast()).containsEntry("health", verdicts);
    for (String stored : List.of("r.root", "r.aida")) {
      tamce("merge --force", file(stored), "-o", file("last.csv")).expect(0, "Health");
      assertThat(provenanceOfLast()).containsEntry("health", verdicts);
    }
  }

  @Test
  void theyGiveNoVerdictsOfTheirOwn() throws IOException {
    String names = "live_ch0,saturated_ch0,flat_ch0,coherence_ch0,delay_ch0";
    run(inputWith(names.split(",", -1)), "--keep", names, "-o", file("r.root"));
    assertThat(provenanceOfLast()).doesNotContainKey("health");
    tamce("merge --force", file("r.root"), "-o", file("last.csv")).expect(0);
    assertThat(provenanceOfLast()).doesNotContainKey("health");
  }
}
