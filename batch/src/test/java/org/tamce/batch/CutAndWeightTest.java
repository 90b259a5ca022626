package org.tamce.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.tamce.batch.Outcome.tamce;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.tamce.common.Notices;
import org.tamce.io.InputOptions;
import org.tamce.io.input.Entry;
import org.tamce.io.input.EntryReader;
import org.tamce.io.input.Input;
import org.tamce.io.options.Selection;
import org.tamce.job.Job;
import org.tamce.job.JobConfig;
import org.tamce.job.JobResult;
import org.tamce.job.ResultFile;
import org.tamce.option.Range;

class CutAndWeightTest extends Workspace {
  private static final String CUT = "--cut Entry$%4!=0&&Entry$<30 --cut Entry$<9||Entry$>19";
  private static final String WEIGHT = "--weight Entry$%3-0.5";

  @Test
  void failingEventsKeepTheirRowsAndAreCounted() throws IOException {
    Path input = simulate("sim.root", "--events 40");
    Map<String, double[]> all = run(input);
    tamce("run", input, CUT, "-o", file("cut.csv"), "-o", file("cut.html"))
        .expect(
            0,
            "Entry$%4!=0: 30 of 40 pass",
            "Entry$<30: 22 of 30",
            "Entry$>19): 13 of 22",
            "27 removed by the cut");
    Map<String, double[]> cut = columns(file("cut.csv"));
    for (int i = 0; i < 40; i++) {
      int failed = i % 4 == 0 ? 1 : i >= 30 ? 2 : i >= 9 && i <= 19 ? 3 : 0;
      assertThat(cut.get("failed_cut")[i]).isEqualTo(failed);
      assertThat(cut.get("status")[i]).isEqualTo(failed == 0 ? 0 : 6);
      assertThat((Object) cut.get("G")[i]).isEqualTo(failed == 0 ? all.get("G")[i] : Double.NaN);
    }
    assertThat(Files.readString(file("cut.html")))
        .contains("Entry$&lt;30: 22 of 30")
        .doesNotContain("$<30");
    assertThat(tamce("dump", input, CUT).expect(0).out().lines()).hasSize(13);
  }

  @Test
  void mergedShardsEqualTheSingleJob() throws IOException {
    Path input = simulate("sim.root", "--events 40");
    String options = CUT + " " + WEIGHT + " --health --truth truth --group a=0,1 --group b=1,2";
    Outcome whole = tamce("run", input, options, "-o", file("whole.aida")).expect(0);
    tamce("run", input, options, "--shard 0/2 -o", file("0.root")).expect(0);
    tamce("run", input, options, "--shard 1/2 --resume -o", file("1.aida")).expect(0);
    Outcome merged =
        tamce("merge", file("1.aida"), file("0.root"), "-o", file("merged.aida")).expect(0);
    assertThat(ResultFile.open(file("merged.aida")).histograms())
        .isEqualTo(ResultFile.open(file("whole.aida")).histograms())
        .allMatch(histogram -> histogram.bins().isEmpty() || histogram.isWeighted());
    assertThat(merged.err())
        .contains(whole.err().lines().filter(line -> line.startsWith("Cut")).toList());
  }

  @Test
  void meansAreWeightedAndUnusableWeightsAreNamed() throws IOException {
    Path input = simulate("sim.root", "--events 12");
    // The sum of the weights passes through zero on its way.
    JobConfig config =
        JobConfig.fromOptions(Map.of("weight", "Entry$ == 11 ? TMath::Log(-1) : Entry$ - 1"));
    JobResult result = Job.of(config, input).run();
    double[] g = run(input).get("G");
    double sum = IntStream.range(0, 11).mapToDouble(i -> (i - 1) * g[i]).sum();
    assertThat(result.meanG()).isCloseTo(sum / 44, within(1e-12));
    assertThat(result.warnings()).anyMatch(warning -> warning.startsWith("--weight is NaN"));
    assertThat(result.toString()).contains("sum 44.000", "1 negative", "1 event left out");
  }

  @Test
  void reportCutsOnResultColumns() throws IOException {
    Path input = simulate("sim.root", "--events 40");
    Outcome job =
        tamce("run", input, WEIGHT, "--cut Entry$<30&&Entry$>=10 -o", file("job.csv")).expect(0);
    tamce("run", input, WEIGHT, "--cut Entry$<30 -o", file("run.root")).expect(0);
    tamce("report", file("run.root"), "--cut Q>0&&entry>=10 -o", file("run.html")).expect(0);
    String mean =
        job.err().lines().filter(line -> line.startsWith("Mean G")).findAny().orElseThrow();
    assertThat(Files.readString(file("run.html")))
        .contains("entry&gt;=10: 20 of 30 pass", mean.replaceFirst("Mean G +", ""));
    tamce("report", file("run.root"), "--cut q>0 -o", file("no.html"))
        .expect(2, "the closest are Q");
  }

  @Test
  void calibrationUsesOnlyPassingEvents() throws IOException {
    Path input = simulate("sim.root", "--events 40");
    tamce("calibrate", input, "--entries 10:30 -o", file("range.json"));
    tamce("calibrate", input, "--cut Entry$>=10&&Entry$<30 -o", file("cut.json"));
    assertThat(numbers(file("cut.json"), "heights"))
        .isEqualTo(numbers(file("range.json"), "heights"));
  }

  @Test
  void worksOnArraysHitsAndDigitiserFiles() throws IOException {
    Path array = simulate("sim.npy", "--events 12");
    Map<String, double[]> rows = run(array, "--keep coherent --cut coherent --weight 2*coherent");
    assertThat(rows.get("status"))
        .contains(0, 6)
        .isEqualTo(Arrays.stream(rows.get("coherent")).map(c -> 6 - 6 * c).toArray());
    tamce("run", array, "--cut coherant -o", file("no.csv"))
        .expect(1, "[here]coherant", "closest are coherent");

    Path hits = FIXTURES.resolve("../layouts/compass_boards.root");
    String layout =
        "--waveforms Samples --channel-id Channel --board-id Board --time Timestamp --coincidence"
            + " 1e5 --keep Timestamp";
    Map<String, double[]> all = run(hits, layout);
    Map<String, double[]> late =
        run(hits, layout, "--cut Timestamp>" + (long) all.get("Timestamp")[1]);
    assertThat(late.get("event")).isEqualTo(all.get("event"));
    assertThat(late.get("G")).startsWith(Double.NaN, Double.NaN, all.get("G")[2]);

    ByteBuffer records = ByteBuffer.allocate(3 * 184).order(ByteOrder.LITTLE_ENDIAN);
    for (int event = 0; event < 3; event++) {
      IntStream.of(184, 0, 0, 0, event, 100 * event).forEach(records::putInt);
      new Random(event).ints(80, 1000, 1010).forEach(sample -> records.putShort((short) sample));
    }
    Files.write(file("wave0.dat"), records.array());
    assertThat(run(file("wave0.dat"), "--cut time_tag!=100").get("failed_cut"))
        .containsExactly(0, 1, 0);
    tamce("run", file("wave0.dat"), "--cut timetag -o", file("no.csv"))
        .expect(1, "closest are time_tag");
  }

  @Test
  void basketsWithNoPassingEventAreNotRead() throws IOException {
    Path input = simulate("big.root", "--events 100 --samples 4000");
    long needed = bytesRead(input, Selection.of(InputOptions.ENTRIES, new Range(0, 30)), 0);
    assertThat(bytesRead(input, Selection.of(InputOptions.CUT, List.of("Entry$ < 30")), 8))
        .isEqualTo(needed);
    assertThat(bytesRead(input, Selection.NONE, 0)).isGreaterThan(3 * needed / 2);
  }

  private static long bytesRead(Path file, Selection selection, int readAhead) throws IOException {
    CountingStorage storage = new CountingStorage();
    Selection named = selection.with(InputOptions.WAVEFORMS, List.of("waveforms"));
    try (EntryReader reader =
        EntryReader.open(
            new Input(List.of(file), null, storage),
            named,
            EntryReader.Purpose.ANALYSIS,
            Notices.IGNORED)) {
      reader.prefetch().setDepth(readAhead);
      Entry entry = new Entry();
      while (reader.next(entry)) {
        assertThat(entry.damage()).isNull();
      }
    }
    return storage.bytes();
  }
}
