package org.tamce.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.tamce.batch.Outcome.tamce;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Delays that put the peak before sample 0. */
class LargeDelaysTest extends Workspace {
  private Map<String, double[]> rows(Path input, String delays, String name) throws IOException {
    tamce(
            "run --health --surrogates 9 --fixed-point usual --count-size 0.01 --delays " + delays,
            input,
            "--series",
            file(name + "-series.csv"),
            "-o",
            file(name + ".csv"),
            "-o",
            file(name + ".html"))
        .expect(0);
    return columns(file(name + ".csv"));
  }

  @Test
  void everyAdditionFollowsThePeak() throws IOException {
    Path input = simulate("x.npy", "--events 6 --channels 3 --samples 200");
    Map<String, double[]> near = rows(input, "0,1.5,-2", "near");
    Map<String, double[]> far = rows(input, "300,301.5,298", "far");

    assertThat(far.get("peak"))
        .isEqualTo(Arrays.stream(near.get("peak")).map(peak -> peak - 300).toArray());
    for (String column : "G Q G_mean Q_mean p_value G_fixed Q_fixed R_ch0_ch2".split(" ", -1)) {
      assertThat(Arrays.stream(near.get(column))).as(column).noneMatch(x -> x.isNaN());
      assertThat(far.get(column)).as(column).containsExactly(near.get(column), within(1e-9));
    }
    assertThat(columns(file("far-series.csv")).get("G")).contains(far.get("G"));
    assertThat(Files.readString(file("far.html")).contains("Highest G, rank 1")).isTrue();
  }
}
