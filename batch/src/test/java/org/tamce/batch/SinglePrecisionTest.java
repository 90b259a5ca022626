package org.tamce.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.tamce.batch.Outcome.tamce;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

class SinglePrecisionTest extends Workspace {
  @Test
  void changesOnlyLateDigitsAndNotWithThreads() throws IOException {
    Path input = simulate("x.npy", "--events 80 --noise 1.5");
    double[] exact = run(input).get("G");
    double[] quick = run(input, "--precision single --threads 1").get("G");

    assertThat(quick).isNotEqualTo(exact).containsExactly(exact, within(1e-4));
    assertThat(run(input, "--precision single --threads 3 --entries 33:").get("G"))
        .isEqualTo(Arrays.copyOfRange(quick, 33, 80));
  }

  @Test
  void mergesOnlyWithTheSamePrecision() {
    Path input = simulate("x.npy", "--events 10");
    tamce("run", input, "--shard 0/2 -o", file("0.root")).expect(0);
    tamce("run", input, "--shard 1/2 --precision double -o", file("1.root")).expect(0);
    tamce("run", input, "--shard 1/2 --precision single -o", file("single.root")).expect(0);

    tamce("merge", file("0.root"), file("1.root"), "-o", file("all.root")).expect(0);
    assertThat(tamce("merge", file("0.root"), file("single.root"), "-o", file("no.root")).err())
        .contains("precision");
    assertThat(file("no.root")).doesNotExist();
  }
}
