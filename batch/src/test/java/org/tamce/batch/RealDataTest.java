package org.tamce.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.tamce.batch.Outcome.tamce;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tamce.common.Json;

@EnabledIfEnvironmentVariable(
    named = "TAMCE_TEST_DATA",
    matches = ".+",
    disabledReason = "set TAMCE_TEST_DATA to the folder of real detector files")
class RealDataTest extends Workspace {
  private static final String ANTENNAS = "--waveforms radiant_data --channels 0-3";

  private static Path data(String name) {
    return Path.of(System.getenv("TAMCE_TEST_DATA"), name);
  }

  @Test
  void antennasInIceLineUp() throws IOException {
    Path input = data("rnog/combined.root");
    Path delays = file("delays.json");
    assertThat(
            tamce("calibrate", input, ANTENNAS, "--entries 0:20 --max-lag 64 -o", delays)
                .expect(0)
                .err())
        .doesNotContain("warning");

    assertThat(numbers(delays, "delays"))
        .containsExactly(new double[] {0, -15.61, -34.33, -47.66}, within(0.02));
    assertThat(mean(run(input, ANTENNAS, "--entries 20:65 --delays", delays).get("G")))
        .isCloseTo(0.964, within(0.0005));
    assertThat(mean(run(input, ANTENNAS, "--entries 20:65").get("G")))
        .isCloseTo(0.623, within(0.0005));
    assertThat(
            mean(
                run(input, ANTENNAS, "--entries 20:65 --inject iid:0.6 --delays", delays)
                    .get("bias")))
        .isCloseTo(-0.16, within(0.02));
  }

  @ParameterizedTest
  @ValueSource(strings = {"0:20", "0:95"})
  void channelsOfNoiseGiveNoTrustedDelay(String entries) throws IOException {
    Outcome outcome =
        tamce("calibrate", data("rnog/combined.root"), "--channels 12-15 --entries", entries)
            .expect(0, "no better than noise");
    assertThat(Json.object(Json.parse(outcome.out())).get("quality"))
        .isEqualTo(List.of("reference", "noise", "noise", "noise"));
  }

  @ParameterizedTest
  @CsvSource({
    "rnog/pulser_data_21.root, 5", "wavedump/wave1.dat, 41", "drs4/2channels.bin, 1000",
    "hisparc/hisparc501_full.csv, 168", "hisparc/hisparc501_first80.npy, 164",
        "scope/DS1102E-D.csv, 1"
  })
  void commandThatInspectSuggestsScoresEveryEvent(String name, int events) throws IOException {
    assertThat(InspectAndDumpTest.runSuggestion(data(name), file("x.csv")).get("status"))
        .hasSize(events)
        .containsOnly(0);
  }

  @Test
  void healthMapShowsTheAntennasThatShareThePulse() throws IOException {
    Path input = data("rnog/combined.root");
    tamce(
            "calibrate",
            input,
            "--channels 12,0-3,9,10,13-15 --entries :20 --all-pairs -o",
            file("d.json"))
        .expect(0, "channel 0 is the reference");
    assertThat(Arrays.copyOfRange(numbers(file("d.json"), "delays"), 1, 5))
        .containsExactly(new double[] {0, -15.61, -34.33, -47.66}, within(0.05));

    Map<String, double[]> rows =
        run(input, "--channels 0-3,9,10,12-15 --entries 20: --health --delays", file("d.json"));

    rows.forEach(
        (name, values) -> {
          if (name.matches("R_ch(\\d|10)_ch(\\d|10)")) {
            assertThat(mean(values)).as(name).isGreaterThan(0.8);
          } else if (name.startsWith("R_")) {
            assertThat(mean(values)).as(name).isBetween(-0.2, 0.2);
          }
        });
    assertThat(Json.object(Json.readObject(file("last.csv.json")).get("health")).get("faults"))
        .isEqualTo(
            List.of("", "", "", "", "", "", "unrelated", "unrelated", "unrelated", "unrelated"));
  }

  @Test
  void channelsThatOnlyAWeakPeakTiesToTheRestAreNotTrusted() throws IOException {
    // These share the pulse with one another, but 500 samples or more before the first four.
    Outcome outcome =
        tamce("calibrate", data("rnog/combined.root"), "--entries :20 --all-pairs --max-lag 64")
            .expect(0);

    List<Object> verdicts = Json.list(Json.object(Json.parse(outcome.out())).get("quality"));
    assertThat(Stream.of(6, 7, 21, 22, 23).map(verdicts::get)).doesNotContain("good");
  }
}
