package org.tamce.job;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tamce.analysis.Analyzer;
import org.tamce.analysis.Delays;
import org.tamce.analysis.Event;
import org.tamce.analysis.Result;
import org.tamce.analysis.Settings;
import org.tamce.analysis.Status;
import org.tamce.simulation.Dropout;

/** The jobs as a Java program uses them. */
class JobTest {
  private static final int EVENTS = 150;
  private static final int[] DELAYS = {0, 7, -5};

  @TempDir Path folder;
  private final List<Event> events = new ArrayList<>();
  private Path input;

  /** A pulse that the channels see at known delays, in noise. */
  @BeforeEach
  void writeEvents() throws IOException {
    Random random = new Random(1);
    StringBuilder text = new StringBuilder();
    for (int event = 0; event < EVENTS; event++) {
      double[][] rows = new double[DELAYS.length][200];
      for (int channel = 0; channel < rows.length; channel++) {
        text.append(event).append(',').append(channel);
        for (int n = 0; n < 200; n++) {
          double time = (n - 100 - DELAYS[channel]) / 4.0;
          rows[channel][n] = Math.rint(300 * Math.exp(-time * time) + 10 * random.nextGaussian());
          text.append(',').append((int) rows[channel][n]);
        }
        text.append('\n');
      }
      events.add(Event.of(rows));
    }
    input = Files.writeString(folder.resolve("events.csv"), text);
  }

  private List<String> listing() throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.map(path -> path.getFileName().toString()).toList();
    }
  }

  @Test
  void rowsAreThoseOfTheAnalyzer() throws IOException {
    Delays delays = Delays.of(0, 7, -5);
    JobConfig config = JobConfig.defaults().with(JobOptions.WINDOW, 40).withDelays(delays);
    List<ResultRow> rows = new ArrayList<>();

    JobResult result =
        Job.of(config, input).with(RunOptions.THREADS, 2).run(JobListener.NONE, rows::add);

    List<Result> expected =
        new Analyzer(Settings.defaults().withWindow(40).withDelays(delays)).analyze(events);
    assertThat(rows).extracting(ResultRow::g).isEqualTo(expected.stream().map(Result::g).toList());
    assertThat(rows).extracting(ResultRow::q).isEqualTo(expected.stream().map(Result::q).toList());
    assertThat(rows.get(9).entry()).isEqualTo(9);
    assertThat(rows.get(9).status()).isEqualTo(Status.SCORED);
    assertThat(rows.get(9).getLong("peak")).isEqualTo(expected.get(9).peak());
    assertThat(result.events(Status.SCORED)).isEqualTo(result.events()).isEqualTo(EVENTS);
    assertThat(result.meanG())
        .isCloseTo(expected.stream().mapToDouble(Result::g).average().orElseThrow(), within(1e-12));
    assertThat(result.meanBias()).isNaN();
    assertThat(result.warnings()).isEmpty();
    assertThat(listing()).containsExactly("events.csv");
    assertThatThrownBy(() -> rows.get(0).getDouble("G_mena"))
        .hasMessageContaining("did you mean G_mean?");
    assertThatThrownBy(() -> rows.get(0).getLong("G")).hasMessageContaining("holds doubles");
  }

  @Test
  void calibrationFindsTheDelaysAndItsFileHoldsThem() throws IOException {
    Path file = folder.resolve("delays.json");
    CalibrationResult result =
        CalibrationJob.of(JobConfig.defaults(), input)
            .with(CalibrationJob.MAX_LAG, 20)
            .withOutput(file)
            .run();

    assertThat(result.delays().forChannel(1)).isCloseTo(7, within(0.1));
    assertThat(result.delays().forChannel(2)).isCloseTo(-5, within(0.1));
    assertThat(DelayFile.read(file)).isEqualTo(result.delays());

    Delays own = Delays.of(new int[] {9, 4}, new double[] {0.25, -3});
    DelayFile.write(own, file);
    assertThat(DelayFile.read(file)).isEqualTo(own);
  }

  @ParameterizedTest
  @ValueSource(strings = {"run.root", "run.aida"})
  void storedResultGivesItsRowsAndHistogramsAndRepeatsItsJob(String name) throws IOException {
    Path delays = folder.resolve("delays.json");
    DelayFile.write(Delays.of(0, 7, -5), delays);
    JobConfig config =
        JobConfig.defaults()
            .with(JobOptions.DELAYS, new DelaySource.FromFile(delays))
            .with(JobOptions.INJECT, Dropout.parse("iid:0.2"))
            .with(JobOptions.SEED, 4L);
    List<ResultRow> written = new ArrayList<>();
    JobResult result =
        Job.of(config, input).withOutput(folder.resolve(name)).run(JobListener.NONE, written::add);
    Files.delete(delays);

    ResultFile stored = ResultFile.open(folder.resolve(name));
    List<ResultRow> read = new ArrayList<>();
    stored.forEachRow(read::add);
    assertThat(read).hasSize(EVENTS).isEqualTo(written);
    assertThat(stored.histograms()).isEqualTo(result.histograms());
    assertThat(stored.provenance()).isEqualTo(result.provenance());
    assertThat(stored.provenance().entries())
        .containsExactly(new Provenance.EntryRange(0, 0, EVENTS));

    List<ResultRow> repeated = new ArrayList<>();
    Job.of(stored.provenance().config(), input).run(JobListener.NONE, repeated::add);
    assertThat(repeated).isEqualTo(written);
  }

  @Test
  void mergedShardsAreTheWholeJob() throws IOException {
    Path[] parts = {folder.resolve("0.root"), folder.resolve("1.aida")};
    for (int shard = 0; shard < parts.length; shard++) {
      Job.of(JobConfig.defaults().with(JobOptions.SHARD, new Shard(shard, 2)), input)
          .withOutput(parts[shard])
          .run();
    }

    JobResult merged = MergeJob.of(parts[1], parts[0]).withOutput(folder.resolve("all.root")).run();

    assertThat(merged.histograms())
        .isEqualTo(Job.of(JobConfig.defaults(), input).run().histograms());
    assertThat(merged.files()).containsExactly(folder.resolve("all.root"));
  }

  @Test
  void listenerHearsOfProgressAndWarnings() throws IOException {
    List<Double> fractions = new ArrayList<>();
    List<String> warnings = new ArrayList<>();
    JobListener listener =
        new JobListener() {
          @Override
          public void progress(long events, double fraction) {
            fractions.add(fraction);
          }

          @Override
          public void warning(String message) {
            warnings.add(message);
          }
        };

    JobResult result = Job.of(JobConfig.defaults().with(JobOptions.SEED, 1L), input).run(listener);

    assertThat(fractions).hasSizeGreaterThan(2).isSorted().endsWith(1.0);
    assertThat(warnings)
        .isEqualTo(result.warnings())
        .singleElement()
        .asString()
        .startsWith("--seed has no effect");
  }

  @Test
  void cancelledJobWritesNothing() throws IOException {
    List<ResultRow> rows = new ArrayList<>();
    JobListener impatient =
        new JobListener() {
          @Override
          public boolean isCancelled() {
            return !rows.isEmpty();
          }
        };
    Job job =
        Job.of(JobConfig.defaults(), input)
            .with(RunOptions.THREADS, 1)
            .withOutput(folder.resolve("run.root"));

    assertThatThrownBy(() -> job.run(impatient, rows::add))
        .isInstanceOf(CancellationException.class);
    assertThat(rows).hasSizeBetween(1, EVENTS - 1);
    assertThat(listing()).containsExactly("events.csv");
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, EVENTS})
  void interruptCancelsTheJob(int afterRows) throws IOException {
    Job job =
        Job.of(JobConfig.defaults(), input)
            .with(RunOptions.THREADS, 1)
            .withOutput(folder.resolve("run.root"));
    if (afterRows == 0) {
      Thread.currentThread().interrupt();
    }
    try {
      assertThatThrownBy(
              () ->
                  job.run(
                      JobListener.NONE,
                      row -> {
                        if (row.entry() + 1 == afterRows) {
                          Thread.currentThread().interrupt();
                        }
                      }))
          .isInstanceOf(CancellationException.class);
    } finally {
      assertThat(Thread.interrupted()).isTrue();
    }
    assertThat(listing()).containsExactly("events.csv");
  }

  @Test
  void damageIsReportedOrEndsAStrictJob() throws IOException {
    Files.writeString(input, Files.readString(input).replaceFirst("\n70,1,", "\n70,1,x"));
    Job job = Job.of(JobConfig.defaults(), input);

    JobResult result = job.run();

    assertThat(result.hasDamage()).isTrue();
    assertThat(result.events(Status.DAMAGED)).isEqualTo(1);
    assertThatThrownBy(job.with(RunOptions.STRICT, true)::run)
        .isInstanceOf(IOException.class)
        .hasMessageContaining("events.csv");
  }

  @Test
  void jobsAreValuesAndRefuseOptionsOfOthers() {
    Job job = Job.of(JobConfig.defaults(), input);
    assertThat(job.withOutput(Path.of("a.root")).withOutput(Path.of("b,c.csv")))
        .isEqualTo(job.with(RunOptions.OUTPUT, List.of(Path.of("a.root"), Path.of("b,c.csv"))))
        .isNotEqualTo(job);
    assertThatThrownBy(() -> job.with(JobOptions.WINDOW, 9))
        .hasMessageContaining("--window is not an option here");
    assertThatThrownBy(job.withOutput(folder.resolve("run.html"))::run)
        .hasMessageContaining("tamce-report");
  }
}
