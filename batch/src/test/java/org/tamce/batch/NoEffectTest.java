package org.tamce.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tamce.batch.Outcome.tamce;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** An option that can have no effect is named in a warning, and one that has an effect is not. */
class NoEffectTest extends Workspace {
  private Path input;

  @BeforeEach
  void simulate() {
    input = simulate("in.root", "--events 12 --inject iid:0");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --kalman 0.9:0.1:1                   |                      | --method tamce,kalman
          --multivariate-kalman 0.9:0.1:1:0.5  | --method kalman      | --method multivariate-kalman
          --threshold 3                        |                      | --method coincidence
          --threshold-gate 5                   |                      | --method coincidence
          --seed 0                             |                      | --inject iid:0.1
          --seed 4                             | --surrogates 0       | --surrogates 3
          --count-size 0.1                     |                      | --fixed-point usual
          --eps-x 0.1                          | --method zero-fill   | --method zero-fill,tamce
          --statistic spectral                 | --method coincidence | --method hold-last
          """)
  void optionOfTheJob(String option, String without, String with) throws IOException {
    String warning = option.split(" ")[0] + " has no effect";
    String base = without == null ? "--strict" : without;
    tamce("run", input, option, base, "-o", file("given.csv")).expect(0, warning);
    tamce("run", input, base, "-o", file("plain.csv")).expect(0);
    assertThat(file("given.csv")).hasSameBinaryContentAs(file("plain.csv"));
    assertThat(file("given.csv.json")).content().contains(warning);

    assertThat(tamce("run", input, option, with, "-o", file("used.csv")).expect(0).err())
        .doesNotContain("no effect");
  }

  @Test
  void optionsOfTheOutputs() {
    tamce("run --no-gzip --plot-format svg", input, "-o", file("a.root"))
        .expect(
            0,
            "--no-gzip has no effect without an .aida",
            "--plot-format has no effect without --plots");
    assertThat(
            tamce("run --no-gzip", input, "-o", file("b.root"), "--series", file("s.AIDA"))
                .expect(0)
                .err())
        .doesNotContain("no effect");
    tamce("merge --no-gzip", file("a.root"), "-o", file("c.csv"))
        .expect(0, "--no-gzip has no effect");
  }

  @Test
  void axisOfAColumnThatNoHistogramShows() {
    String options = "run --keep amplitude --bins amplitude=100:0:1,G=10:0:1,status=3:0:3 --force";
    assertThat(
            tamce(options, input, "-o", file("a.root"))
                .expect(0, "--bins has no effect on amplitude")
                .err())
        .containsOnlyOnce("no effect");
    tamce("report --bins Q_mean=5:0:1", file("a.root"), "-o", file("a.html"))
        .expect(0, "no effect on Q_mean");
    assertThat(
            tamce(
                    options,
                    "--versus amplitude --gate 0:50 --surrogates 3 --health --bins entry=3:0:12",
                    input,
                    "-o",
                    file("a.root"))
                .expect(0)
                .err())
        .doesNotContain("no effect");
  }

  @Test
  void optionsThatTheFormatIgnores() throws IOException {
    tamce("dump --entries 0:1 --decimal comma --time-unit ns", input)
        .expect(0, "in.root: --decimal has no effect", "--time-unit has no effect");
    Path text =
        Files.writeString(
            file("wave0.txt"),
            "Record Length: 3\n"
                + "BoardID: 31\n"
                + "Channel: 0\n"
                + "Event Number: 0\n"
                + "Pattern: 0x0000\n"
                + "Trigger Time Stamp: 1\n"
                + "DC offset (DAC): 0x3333\n"
                + "5\n"
                + "7\n"
                + "6\n");
    Outcome outcome =
        tamce("dump --shape 2x8 --record-length 8 --sample-type uint8 --decimal point", text);
    outcome.expect(
        0, "--shape has no effect", "--record-length has no effect", "--sample-type has no effect");
    assertThat(outcome.out()).contains("[[5,7,6]]");
    assertThat(outcome.err()).doesNotContain("--decimal");
  }

  @Test
  void inputThatIsGivenTwice() throws IOException {
    Path copy = Files.copy(input, file("copy.root"));
    tamce("run", input, input, "-o", file("a.csv")).expect(0, "in.root: it is given twice");
    tamce("calibrate", input, copy).expect(0, "copy.root: it seems to be a copy of");
    Path other = simulate("other.root", "--events 12 --inject iid:0 --seed 1");
    assertThat(tamce("run", input, other, "-o", file("b.csv")).expect(0).err())
        .doesNotContain("twice");
  }

  @Test
  void optionInAConfigFile() throws IOException {
    Files.writeString(file("config.json"), "{\"seed\": 3, \"max-lag\": 9}");
    Outcome outcome = tamce("run", input, "--config", file("config.json"), "-o", file("a.csv"));
    // The file serves calibrate too, so the option of that command is in its place.
    assertThat(outcome.expect(0, "--seed has no effect").err()).doesNotContain("max-lag");
  }

  @Test
  void optionsOfOtherCommands() {
    tamce("simulate --events 1 --compression lzma -o", file("x.npy"))
        .expect(0, "--compression has no effect on a .npy");
    tamce("dump --entries 0:1 --baseline median", input).expect(0, "--baseline has no effect");
    assertThat(
            tamce("dump --branch coherent --entries 0:1 --channels 0", input)
                .expect(0, "--channels has no effect with --branch")
                .err())
        .doesNotContain("--entries");
    tamce("tune --delays 0,0,0 --max-lag 5", input)
        .expect(0, "--max-lag has no effect with --delays");
    tamce("validate support --seed 2 --fixed-point usual --plot-format svg -o", file("studies"))
        .expect(0, "--seed has no effect", "--fixed-point has no effect");
  }
}
