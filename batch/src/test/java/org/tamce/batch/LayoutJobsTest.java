package org.tamce.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tamce.batch.Outcome.tamce;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Whole jobs on the layouts that need options of their own. */
class LayoutJobsTest extends Workspace {
  private static Path layout(String name) {
    return FIXTURES.resolveSibling("layouts").resolve(name + ".root");
  }

  @ParameterizedTest
  @ValueSource(strings = {"samplemajor", "treeperchannel", "compass_boards", "vvv", "wfm_tw"})
  void suggestionAndMergedShardsScoreAsThePlainLayoutDoes(String name) throws IOException {
    tamce("run --waveforms top,bottom,left,right", layout("named"), "-o", file("plain.csv"))
        .expect(0);
    double[] expected = columns(file("plain.csv")).get("G");
    assertThat(expected).hasSize(6).doesNotContain(Double.NaN);
    assertThat(InspectAndDumpTest.runSuggestion(layout(name), file("x.csv")).get("G"))
        .isEqualTo(expected);

    tamce("run --shard 0/2", layout(name), "-o", file("a.root")).expect(0);
    tamce("run --shard 1/2", layout(name), "-o", file("b.root")).expect(0);
    tamce("merge", file("a.root"), file("b.root"), "-o", file("merged.csv")).expect(0);
    assertThat(columns(file("merged.csv")).get("G")).isEqualTo(expected);
  }

  @Test
  void inspectShowsEachPlausibleReading() {
    assertThat(tamce("inspect --tree channels", FIXTURES.resolve("layouts.root")).expect(0).out())
        .contains("To analyse it:", "Or, as 3 channels of 80 samples:")
        .contains("--waveforms 'ch*'", "--waveforms 'fixed*'");
  }

  @Test
  void inspectSaysThatNothingLooksLikeWaveforms() {
    assertThat(tamce("inspect --tree ntuple", FIXTURES.resolve("layouts.root")).expect(0).out())
        .contains("no branch of the tree ntuple looks like waveforms")
        .doesNotContain("To analyse it");
  }
}
