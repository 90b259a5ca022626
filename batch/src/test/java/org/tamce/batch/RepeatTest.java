package org.tamce.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tamce.batch.Outcome.tamce;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;
import org.tamce.io.internal.text.Json;

/** The settings of a provenance, given as a config file, repeat the job. */
class RepeatTest extends Workspace {
  /** Each job is an input, and then options. */
  static final List<String> JOBS =
      List.of(
          "sim.root --delays 0,-7.25,1e-4",
          "sim.root --delays 2=3,0=0,1=-4.5 --channels 2,0",
          "sim.root --delays delays.json --channels 1,2",
          "sim.root --format root --tree simulation --waveforms waveforms --entries 2:9",
          "sim.root --mask mask --truth truth --keep coherent --event-id coherent",
          "sim.root --missing-value 0 --saturation -1:1.5 --samples 10:150 --baseline median",
          "sim.root --rho 0.6 --window 40 --eps-x 0.3 --gate 5:60 --min-support 0.2",
          "sim.root --min-support 0 --statistic spectral --baseline 0.25",
          "sim.root --method kalman,multivariate-kalman --kalman 0.9:0.1:2"
              + " --multivariate-kalman 0.8:0.1:1:0.2",
          "sim.root --method coincidence --threshold -2 --threshold-gate 5",
          "sim.root --inject burst:0.25 --seed -3",
          "sim.root --surrogates 7 --seed 5 --health",
          "sim.root --fixed-point state=10 --count-size 0.01",
          "sim.root --versus amplitude --bins amplitude=4:0:8 --bins G=10:0:1",
          "sim.root --shard 1/3");

  @ParameterizedTest
  @FieldSource("JOBS")
  void settingsGiveTheSameResult(String job) throws IOException {
    simulate("sim.root", "--events 12");
    Files.writeString(file("delays.json"), "{\"channels\": [2, 1, 0], \"delays\": [9.5, -3, 0]}");
    Object[] words = Arrays.stream(job.split(" ")).map(this::found).toArray();
    tamce(Stream.concat(Stream.of("run -o", file("first.csv")), Arrays.stream(words)).toArray())
        .expect(0);
    Map<String, Object> first = Json.readObject(file("first.csv.json"));
    Files.writeString(file("config.json"), Json.pretty(first.get("settings")));
    Files.delete(file("delays.json"));

    Outcome again =
        tamce("run", words[0], "--config", file("config.json"), "-o", file("again.csv"));

    assertThat(again.expect(0).err()).doesNotContain("no effect");
    assertThat(file("again.csv")).hasSameBinaryContentAs(file("first.csv"));
    Map<String, Object> second = Json.readObject(file("again.csv.json"));
    assertThat(second.get("settings")).isEqualTo(first.get("settings"));
    assertThat(second.get("delays")).isEqualTo(first.get("delays"));
  }

  private Object found(String word) {
    return Stream.of(file(word), FIXTURES.resolve(word))
        .filter(path -> word.contains(".") && Files.exists(path))
        .map(Object.class::cast)
        .findFirst()
        .orElse(word);
  }
}
