package org.tamce.batch;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.tamce.batch.Outcome.tamce;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.tamce.batch.cli.Progress;
import org.tamce.job.engine.BatchSlot;

class UsageTest extends Workspace {
  private static List<String> commands() {
    return Pattern.compile("(?m)^  (\\S+)  ")
        .matcher(tamce("--help").out())
        .results()
        .map(match -> match.group(1))
        .toList();
  }

  @ParameterizedTest
  @MethodSource("commands")
  void everyCommandHasHelpWithExamplesAndEveryOptionIsInTheManual(String command)
      throws IOException {
    String help = tamce(command, "--help").expect(0).out();
    assertThat(help).contains("Usage: tamce " + command, "Examples:\n  tamce " + command);
    StringBuilder manual = new StringBuilder();
    try (Stream<Path> pages = Files.list(Path.of("../docs"))) {
      for (Path page : pages.filter(Files::isRegularFile).toList()) {
        manual.append(Files.readString(page));
      }
    }
    assertThat(Pattern.compile("--[a-z-]+").matcher(help).results().map(match -> match.group()))
        .allMatch(option -> manual.indexOf(option) >= 0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --rho 1             | --rho: rho must be
          --rho 0,5           | is not a number
          --window 1.5        | not a whole number
          --windo 5           | did you mean --window?
          --gate 9:3          | ends before it starts
          --min-support 2     | 0 to 1
          --inject lost:0.1   | iid, burst, correlated, signal
          --inject iid:60     | 0 to 1
          --channels 0-2000   | limit of 1024
          --channels 1,1      | given twice
          --entries 5         | the form A:B
          --shape 9x99999999  | limit of 16777216
          --baseline mean     | first:N, median
          --saturation 9:1    | low rail
          --format hdf        | root, npy
          --threads 0         | is under 1
          --bins G=0:0:1      | is under 1
          --bins E=9:0:1      | there is no column E
          --delays 0,x        | is not a number
          -o r.txt            | .aida, .root, .csv, .html
          --keep              | needs a value
          """)
  void wrongUsageNamesTheMistakeAndWritesNothing(String options, String message)
      throws IOException {
    tamce("run", FIXTURES.resolve("zlib.root"), "-o", file("r.csv"), options)
        .expect(2, message, "tamce run --help");
    assertThat(listing()).isEmpty();
  }

  @Test
  void missingPartsAreUsageErrorsAndTracesAreOnlyForDebugging() {
    Outcome.of().expect(2, "Usage");
    tamce("rum").expect(2, "did you mean run?");
    tamce("run -o", file("r.csv")).expect(2, "no input");
    tamce("run", FIXTURES.resolve("zlib.root")).expect(2, "no output");
    tamce("dump", file("absent")).expect(1, "absent: no such file");
    assertThat(tamce("dump --debug", file("absent")).err()).contains("\tat org.tamce");
  }

  @Test
  void batchLogGetsFewLinesWithRateAndTimeLeft() {
    ByteArrayOutputStream log = new ByteArrayOutputStream();
    AtomicLong seconds = new AtomicLong();
    try (Progress progress =
        new Progress(
            Progress.Style.LINES, new PrintStream(log), () -> seconds.get() * 1_000_000_000)) {
      while (seconds.incrementAndGet() < 1000) {
        progress.progress(50 * seconds.get(), seconds.get() / 1000.0);
      }
    }
    assertThat(log.toString(UTF_8).lines())
        .hasSize(7)
        .startsWith("tamce: 1%, 500 events, 50/s, 0:16:30 left");
  }

  @Test
  void threadsKeepToTheSlot() {
    assertThat(BatchSlot.threads(64, Map.of())).isEqualTo(8);
    assertThat(BatchSlot.threads(64, Map.of("SLURM_CPUS_ON_NODE", "6", "SLURM_CPUS_PER_TASK", "3")))
        .isEqualTo(3);
    assertThat(BatchSlot.threads(2, Map.of("NSLOTS", "4", "OMP_NUM_THREADS", "0"))).isEqualTo(2);
  }
}
