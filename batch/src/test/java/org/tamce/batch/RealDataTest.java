package org.tamce.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.tamce.batch.Outcome.tamce;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tamce.io.internal.text.Json;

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
}
