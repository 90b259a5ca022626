package org.tamce.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tamce.batch.Outcome.tamce;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tamce.common.Text;

/** A group gives what a job on its channels alone gives. */
class GroupsTest extends Workspace {
  private static final String GROUPS = "--group deep=0-2 --group up_2=4,2,3";
  private static final String ALL =
      "--method tamce,multivariate-kalman --truth truth --surrogates 19 --delays"
          + " 0=0,1=2.5,2=-3,3=1,4=7";

  private Path input() {
    tamce("simulate --channels 6 --samples 160 --events 20 -o", file("sim.root")).expect(0);
    return file("sim.root");
  }

  @Test
  void eachGroupHasTheColumnsOfItsChannelsAlone() throws IOException {
    Path input = input();
    Map<String, double[]> both = run(input, GROUPS, ALL);
    Map<String, double[]> deep = run(input, "--channels 0-2", ALL);
    Map<String, double[]> up = run(input, "--channels 4,2,3", ALL);

    deep.forEach((name, values) -> assertThat(both.get(name)).as(name).isEqualTo(values));
    assertThat(both.get("G_up_2")).isNotEqualTo(both.get("G_deep"));
    assertThat(both.get("status_up_2")).isEqualTo(up.get("status"));
    for (String column : List.of("G", "Q", "peak", "G_truth", "bias", "p_value")) {
      for (String method : List.of("", "_tamce", "_multivariate_kalman")) {
        assertThat(both.get(column + "_deep" + method)).isEqualTo(deep.get(column + method));
        assertThat(both.get(column + "_up_2" + method)).isEqualTo(up.get(column + method));
      }
    }
  }

  @Test
  void healthComparesChannelsWithinTheirFirstGroup() throws IOException {
    Path input = input();
    Map<String, double[]> both = run(input, GROUPS, "--health");

    run(input, "--channels 0-2 --health")
        .forEach((name, values) -> assertThat(both.get(name)).as(name).isEqualTo(values));
  }

  @Test
  void mergedShardsHaveEachGroupsSummaryAndHistograms() throws IOException {
    Path input = input();
    for (int shard = 0; shard < 2; shard++) {
      tamce(
              "run",
              input,
              GROUPS,
              ALL,
              "--versus amplitude --shard " + shard + "/2 -o",
              file(shard + ".root"))
          .expect(0);
    }
    Outcome merged =
        tamce("merge", file("0.root"), file("1.root"), "--no-gzip -o", file("all.aida"));

    double mean = mean(run(input, "--channels 4,2,3", ALL).get("G"));
    assertThat(merged.expect(0).err())
        .containsPattern("Group up_2 +channels 4,2-3; 20 scored; \\d+ with p")
        .containsPattern("Mean G_up_2 +" + Text.format("%.4f", mean));
    assertThat(Files.readString(file("all.aida")))
        .contains("<histogram1d name=\"peak_up_2\"", "<histogram1d name=\"bias_deep_tamce\"")
        .contains("<profile1d name=\"G_up_2_vs_amplitude\"");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--group mean=0-1 | names of other columns",
        "--group 2a=0-1 | cannot name a group",
        "--group 0-1 | as in deep=0-3,9",
        "--group a=1 | two channels or more",
        "--group a=0-1 --group a=1-2 | two groups have the name a",
        "--group kalman=0-1 --method tamce,kalman | G_kalman would stand twice",
        "--group a=0,9 | the group a has channel 9"
      })
  void wrongGroupsAreRefused(String options, String message) {
    assertThat(tamce("run", input(), options, "-o", file("no.csv")).err()).contains(message);
    assertThat(file("no.csv")).doesNotExist();
  }
}
