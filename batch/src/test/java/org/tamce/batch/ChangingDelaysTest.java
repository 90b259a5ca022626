package org.tamce.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.tamce.batch.Outcome.tamce;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tamce.analysis.Event;
import org.tamce.job.DelayFile;

/** Delays that change along a run, or from event to event, against fixed and known ones. */
class ChangingDelaysTest extends Workspace {
  private static final int EVENTS = 400;
  private static final int CHANNELS = 4;
  private static final double[] FIXED = {0, 2.5, -4.25, 7};
  private static final String KNOWN = "--delays 0,2.5,-4.25,7";

  /** Writes pulses that ring with a period of 16 samples, and are 8 times the noise high. */
  private Path pulses(String name, int count, long seed, IntFunction<double[]> delays)
      throws IOException {
    Random random = new Random(seed);
    List<Event> events = new ArrayList<>();
    for (int entry = 0; entry < count; entry++) {
      double[] own = delays.apply(entry);
      double centre = random.nextDouble(110, 140);
      double[][] rows = new double[CHANNELS][256];
      for (int row = 0; row < CHANNELS; row++) {
        for (int n = 0; n < 256; n++) {
          double t = n - centre - own[row];
          double pulse = Double.isNaN(t) ? 0 : Math.cos(Math.PI * t / 8) * Math.exp(-t * t / 98);
          rows[row][n] = 8 * pulse + random.nextGaussian();
        }
      }
      events.add(Event.of(rows));
    }
    double[] times = IntStream.range(0, count).mapToDouble(entry -> 1.7e9 + 3 * entry).toArray();
    writeArray(name + ".time.npy", List.of(), count, times);
    return write(name + ".npy", events);
  }

  private static double[] drifting(int entry) {
    double phase = entry / (double) EVENTS;
    return new double[] {0, 2.5 + 12 * phase, -4.25 - 5 * Math.sin(6 * phase), entry < 200 ? 7 : 0};
  }

  private double meanOfFixedDelays() throws IOException {
    return mean(run(pulses("fixed", EVENTS, 1, entry -> FIXED), KNOWN).get("G"));
  }

  private Outcome calibrate(Path input, String options) {
    return tamce("calibrate", input, options, "--force -o", file("delays.json")).expect(0);
  }

  private Outcome score(Object input, Object... options) {
    Object[] words =
        Stream.concat(Stream.of("run --force -o", file("last.csv"), input), Arrays.stream(options))
            .toArray();
    return tamce(words).expect(0);
  }

  @Test
  void intervalsRestoreTheCoherenceOfFixedDelays() throws IOException {
    double fixed = meanOfFixedDelays();
    Path pulser = pulses("pulser", EVENTS, 2, ChangingDelaysTest::drifting);
    Path data = pulses("data", EVENTS, 1, ChangingDelaysTest::drifting);

    calibrate(pulser, "--reference 0");
    double pooled = mean(run(data, "--delays", file("delays.json")).get("G"));
    calibrate(pulser, "--every 50 --by time");
    double byTime = mean(run(data, "--delays", file("delays.json")).get("G"));
    calibrate(data, "--every 20 --all-pairs --cut Entry$%4==0");
    double[] rest = run(data, "--cut Entry$%4!=0 --delays", file("delays.json")).get("G");
    double byEntry = mean(Arrays.stream(rest).filter(Double::isFinite).toArray());

    assertThat(pooled).isLessThan(fixed - 0.1);
    assertThat(byTime).isCloseTo(fixed, within(0.02));
    assertThat(byEntry).isCloseTo(fixed, within(0.02));
  }

  @Test
  void arrivalTimesRestoreTheCoherenceOfFixedDelays() throws IOException {
    double fixed = meanOfFixedDelays();
    double[] own = new Random(3).doubles(EVENTS * CHANNELS, -30, 30).toArray();
    Path data =
        pulses(
            "data",
            EVENTS,
            1,
            entry ->
                IntStream.range(0, CHANNELS)
                    .mapToDouble(row -> FIXED[row] + own[CHANNELS * entry + row])
                    .toArray());
    // At 2 GHz, and from an origin that no record spans.
    writeArray(
        "data.arrival.npy",
        List.of(CHANNELS),
        EVENTS,
        Arrays.stream(own).map(samples -> 1e9 + samples / 2).toArray());
    String options = KNOWN + " --event-delays arrival --event-delay-unit ns";

    double without = mean(run(data, KNOWN).get("G"));
    Outcome outcome = score(data, options, "--sample-rate 2GHz -o", file("run.html"));
    Map<String, double[]> columns = columns(file("last.csv"));

    assertThat(without).isLessThan(fixed - 0.1);
    assertThat(mean(columns.get("G"))).isCloseTo(fixed, within(0.02));
    assertThat(columns.get("peak_ns"))
        .isEqualTo(Arrays.stream(columns.get("peak")).map(peak -> peak / 2).toArray());
    assertThat(outcome.err()).containsPattern("Delays in ns +0.00, 1.25, -2.13, 3.50");
    assertThat(Files.readString(file("run.html")))
        .contains("a sample is 0.5000 ns")
        .doesNotContain("cannot be shown");
    assertThat(tamce("run", data, options, "-o", file("no.csv")).err())
        .contains("give --sample-rate");
  }

  @Test
  void ownDelaysThatAreAllTheSameGiveTheRowsOfFixedOnes() throws IOException {
    Path data = pulses("data", 12, 1, entry -> FIXED);
    writeArray(
        "data.own.npy",
        List.of(CHANNELS),
        12,
        IntStream.range(0, 48).mapToDouble(i -> FIXED[i % CHANNELS]).toArray());
    String options =
        "--channels 0,3,1 --surrogates 9 --health --fixed-point usual --count-size 0.01 --inject"
            + " burst:0.1";

    score(data, options, "--delays 0=0,1=2.5,3=7");
    String fixed = Files.readString(file("last.csv"));
    score(data, options, "--event-delays own");

    assertThat(file("last.csv")).hasContent(fixed);
  }

  @Test
  void eventsWithoutTheirOwnDelaysAreNotScored() throws IOException {
    Path data = pulses("data", 5, 1, entry -> FIXED);
    double[] own = {0, 1, 2, 3, 0, Double.NaN, 2, 3, 0, 1, -99, 3, 0, 1, 2, 5000, 0, 0, 0, 0};
    writeArray("data.own.npy", List.of(CHANNELS), 5, own);

    Outcome outcome = score(data, "--event-delays own --missing-value -99 --surrogates 3");

    assertThat(columns(file("last.csv")).get("status")).containsExactly(0, 7, 7, 7, 0);
    assertThat(columns(file("last.csv")).get("p_value")[1]).isNaN();
    assertThat(outcome.err())
        .contains(
            "3 without delays (status 7)",
            "has NaN",
            "entry 1)",
            "the record's length",
            "one value for all");
    assertThat(run(data, "--event-delays own --channels 0,2").get("status")).containsOnly(0);
    assertThat(tamce("run", data, "--event-delays time -o", file("no.csv")).err())
        .contains("has 1 number in an entry, and the waveforms have 4 channels");
  }

  @Test
  void untrustedIntervalsAndEventsOutsideAreNamed() throws IOException {
    Path data =
        pulses(
            "data",
            60,
            1,
            entry -> new double[] {0, entry / 10, entry / 10 == 2 ? Double.NaN : -3, Double.NaN});
    Outcome calibration =
        calibrate(
            data,
            "--every 10 --entries :50 --sample-rate 2GHz --plots "
                + file("plots")
                + " --plot-format svg");

    Outcome outcome = score(data, "--delays", file("delays.json"));

    assertThat(calibration.err()).containsPattern("2 +4 of 5 .* ns\\)");
    assertThat(file("plots").resolve("delays_along_run_1.svg")).isNotEmptyFile();
    assertThat(Files.readString(file("delays.json"))).contains("\"version\": 2", "delays_ns");
    assertThat(outcome.err())
        .contains(
            "channel 2 in 1 of its 5 intervals",
            "no interval has a trusted delay for channel 3",
            "outside every interval",
            "10 without delays",
            "calibrated on the same entries");
    assertThatThrownBy(() -> DelayFile.read(file("delays.json"))).hasMessageContaining("change");
    Path other = pulses("other", 3, 2, entry -> FIXED);
    assertThat(tamce("run", other, "--delays", file("delays.json"), "-o", file("no.csv")).err())
        .contains("entries of other inputs");
  }

  @Test
  void storedSampleGivesEachEventTheDelaysOfItsInterval() throws IOException {
    Path data = simulate("sim.root", "--events 12");
    Path stored = Path.of("src/test/resources/format-2/delays.json");

    double[] g = run(data, "--delays", stored).get("G");

    // The second interval's delay of channel 2 is not trusted, so the first's is used.
    assertThat(Arrays.copyOfRange(g, 0, 4))
        .isEqualTo(run(data, "--entries 0:4 --delays 0,1.5,-3").get("G"));
    assertThat(Arrays.copyOfRange(g, 4, 8))
        .isEqualTo(run(data, "--entries 4:8 --delays 0,2.25,-3").get("G"));
    assertThat(Arrays.copyOfRange(g, 8, 12))
        .isEqualTo(run(data, "--entries 8:12 --delays 0,3,-5").get("G"));
  }

  @Test
  void shardsMergeOnlyWithTheSameIntervals() throws IOException {
    Path data = pulses("data", 40, 1, entry -> drifting(10 * entry));
    calibrate(data, "--every 10");
    String delays = "--delays " + file("delays.json");
    score(data, delays, "--threads 1");
    tamce("run", data, delays, "--shard 0/2 -o", file("0.root")).expect(0);
    tamce("run", data, delays, "--shard 1/2 --resume -o", file("1.root")).expect(0);
    calibrate(data, "--every 20");
    tamce("run", data, delays, "--shard 1/2 -o", file("other.root")).expect(0);

    tamce("merge", file("0.root"), file("1.root"), "-o", file("all.csv"), "-o", file("all.html"))
        .expect(0);

    assertThat(file("all.csv")).hasSameBinaryContentAs(file("last.csv"));
    assertThat(Files.readString(file("all.html")))
        .contains("in 4 intervals by entry")
        .doesNotContain("cannot be shown");
    assertThat(tamce("merge", file("0.root"), file("other.root"), "-o", file("no.csv")).err())
        .contains("--delays is");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "2 | {'from':0,'to':5,'delays':[0,1]},{'from':4,'to':9,'delays':[0,1]} | overlap",
        "2 | {'from':5,'to':5,'delays':[0,1]} | the lower first",
        "2 | {'from':0,'to':5,'delays':[0,null]} | interval 1: the delay of channel 1",
        "2 | {'from':0,'to':5,'delays':[0,1]} | no delay for its channel 2",
        "2 | {'from':0,'to':5} | it needs the list",
        "1 | {'from':0,'to':5,'delays':[0,1]} | intervals\" needs",
        "3 | {'from':0,'to':5,'delays':[0,1]} | use a newer tamce"
      })
  void wrongFilesAreRefused(int version, String intervals, String message) throws IOException {
    String text = "{'version':" + version + ",'channels':[0,1],'intervals':[" + intervals + "]}";
    Files.writeString(file("wrong.json"), text.replace('\'', '"'));

    Outcome outcome =
        tamce(
            "run",
            simulate("sim.root", "--events 2"),
            "--delays",
            file("wrong.json"),
            "-o",
            file("no.csv"));

    assertThat(outcome.err()).contains(message);
    assertThat(file("no.csv")).doesNotExist();
  }
}
