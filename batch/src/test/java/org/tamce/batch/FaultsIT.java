package org.tamce.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tamce.batch.Outcome.tamce;

import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Jobs that are killed, stopped or run out of space. */
class FaultsIT extends Installation {
  private static final String JOB = "run in?.npy --inject burst:0.3 --force -o out.root -o out.csv";

  @Test
  void stoppedOrStarvedJobLeavesAnEarlierOutputAndNothingElse() throws Exception {
    Files.writeString(file("x.root"), "earlier");
    String endless = "exec \"$T\" simulate --events 1e9 --force -o x.root";
    Process process = shell(endless + " --progress percent").start();
    assertThat(process.inputReader().readLine()).startsWith("progress");
    process.destroy();
    assertThat(process.waitFor()).isEqualTo(143);
    assertThat(output(1, "ulimit -f 200; " + endless)).contains("x.root: it cannot be written");
    assertThat(listing()).containsExactly("x.root");
    assertThat(file("x.root")).hasContent("earlier");
  }

  /** Each of these computes for a long time. */
  @ParameterizedTest
  @CsvSource({
    "calibrate $(yes x.npy | head -300) --max-lag 60000 -o d.json, .d.json",
    "run x.npy --surrogates 9999 --resume -o r.csv, r.csv.resume"
  })
  void jobThatIsStoppedBeforeItHasAResultLeavesNothing(String job, String started)
      throws Exception {
    tamce("simulate --events 1 --channels 4 --samples 1000000 -o", file("x.npy")).expect(0);
    List<String> before = listing();
    Process process = shell("exec \"$T\" " + job).start();
    while (process.isAlive() && listing().stream().noneMatch(name -> name.startsWith(started))) {
      Thread.sleep(5);
    }
    // Long enough for the loops to be compiled, which is when they stopped hearing of signals.
    assertThat(process.waitFor(2, TimeUnit.SECONDS)).isFalse();
    process.destroy();
    assertThat(process.waitFor()).isEqualTo(143);
    assertThat(listing()).isEqualTo(before);
  }

  /** Makes some inputs, the first of them cut short, and an earlier output. */
  private void prepare() throws Exception {
    for (int part = 0; part < 5; part++) {
      simulate("in" + part + ".npy", "--events 1500 --seed " + part);
    }
    try (FileChannel first = FileChannel.open(file("in0.npy"), StandardOpenOption.WRITE)) {
      first.truncate(first.size() - 100);
    }
    Files.writeString(file("out.root"), "earlier");
  }

  private void assertResumes() throws Exception {
    assertThat(file("out.root")).hasContent("earlier");
    assertThat(file("out.csv")).doesNotExist();
    assertThat(output(1, "\"$T\" " + JOB + " --resume --rho 0.5"))
        .contains("out.root.resume", "differs in its --rho");
    assertThat(output(3, "\"$T\" " + JOB + " --resume --threads 3"))
        .containsPattern("going on after [1-4] of 5 inputs");
    assertThat(file("out.root.resume")).doesNotExist();

    output(3, "\"$T\" " + JOB.replace("out.", "whole."));
    assertThat(file("out.csv")).hasSameBinaryContentAs(file("whole.csv"));
    assertThat(file("out.csv.json")).hasSameBinaryContentAs(file("whole.csv.json"));
  }

  @ParameterizedTest
  @CsvSource({"true, 137", "false, 143"})
  void jobThatGetsASignalGoesOnFromItsFinishedInputs(boolean kill, int status) throws Exception {
    prepare();
    Process process = shell("exec \"$T\" " + JOB + " --resume").start();
    while (process.isAlive() && !Files.exists(file("out.root.resume/state.json"))) {
      Thread.sleep(1);
    }
    if (kill) {
      process.destroyForcibly();
    } else {
      process.destroy();
    }
    assertThat(process.waitFor()).isEqualTo(status);
    assertResumes();
  }

  @Test
  void jobThatRunsOutOfSpaceGoesOnFromItsFinishedInputs() throws Exception {
    prepare();
    assertThat(output(1, "ulimit -f 500; \"$T\" " + JOB + " --resume"))
        .contains("cannot be written");
    assertResumes();
  }
}
