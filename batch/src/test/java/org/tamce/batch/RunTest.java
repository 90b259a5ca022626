package org.tamce.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.tamce.batch.Outcome.tamce;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tamce.common.Json;
import org.tamce.common.Notices;
import org.tamce.io.input.Entry;
import org.tamce.io.input.EntryReader;
import org.tamce.io.input.Input;
import org.tamce.io.options.Selection;
import org.tamce.simulation.generator.Generator;

class RunTest extends Workspace {
  @Test
  void demoRunsTwiceAndPrintsItsCommands() throws IOException {
    tamce("demo", folder).expect(0);
    Outcome again = tamce("demo", folder).expect(0, "Mean bias");
    assertThat(again.out().lines().filter(line -> line.startsWith("$ tamce "))).hasSize(3);
    assertThat(again.err()).doesNotContain("warning: demo");
    assertThat(listing()).contains("demo.aida", "demo.root", "demo.csv", "demo.html");
    assertThat(columns(file("demo.csv")).get("G")).hasSize(1500);
  }

  @Test
  void calibrationFindsTheSimulatedDelaysAndRaisesG() throws IOException {
    Path input = simulate("x.root", "--events 3000 --inject iid:0 --noise 0.05 --seed 4");
    tamce("calibrate --entries :2500 -o", file("d.json"), input).expect(0);
    double[] truth =
        new Generator(3, 160, 0.3, 4).delays().stream().mapToDouble(Double::doubleValue).toArray();
    assertThat(numbers(file("d.json"), "delays")).containsExactly(truth, within(0.1));
    assertThat(mean(run(input, "--entries 2500: --delays", file("d.json")).get("G")))
        .isGreaterThan(mean(run(input, "--entries 2500:").get("G")));
  }

  @Test
  void warnsOnlyWhenItScoresTheEntriesOfItsCalibration() throws IOException {
    Path input = simulate("x.npy", "--events 400");
    tamce("calibrate --entries 0:300 -o", file("d.json"), input).expect(0);
    Function<Object[], String> said =
        words ->
            tamce(
                    "run --force --delays",
                    file("d.json"),
                    "-o",
                    file("r.csv"),
                    words[0],
                    "--entries",
                    words[1])
                .expect(0)
                .err();
    assertThat(said.apply(new Object[] {Files.copy(input, file("copy.npy")), "250:"}))
        .contains("warning", "entries 250:300");
    assertThat(said.apply(new Object[] {input, "300:"})).doesNotContain("warning");
    assertThat(said.apply(new Object[] {simulate("other.npy", "--events 400 --seed 1"), "0:"}))
        .doesNotContain("warning");
  }

  @Test
  void delaysGoByChannelIdAndAListByPosition() throws IOException {
    Path input = simulate("x.npy", "--events 9");
    Path delays =
        Files.writeString(
            file("d.json"), "{\"version\": 1, \"channels\": [2, 7, 0], \"delays\": [-3, 9, 1.5]}");
    assertThat(run(input, "--channels 0,2 --delays", delays).get("G"))
        .containsExactly(run(input, "--channels 2,0 --delays -3,1.5").get("G"), within(1e-12))
        .isNotEqualTo(run(input, "--channels 0,2").get("G"));
    tamce("run -o", file("r.csv"), input, "--delays", delays)
        .expect(1, "no delay for its channel 1");
    tamce("run -o", file("r.csv"), input, "--delays 0,1").expect(1, "2 delays for its 3 channels");
  }

  @Test
  void everyEventGetsItsRowAndItsStatus() throws IOException {
    String trace =
        new Random(1).ints(100, 0, 9).mapToObj(String::valueOf).collect(Collectors.joining(","));
    String shorter = trace.substring(0, 2 * 80 - 1);
    String sparse = trace.replaceAll("[1-8]", "");
    Path input =
        Files.writeString(
            file("x.csv"),
            ("10,0,%1$s\n10,1,%1$s\n11,0,1,2\n11,1,3,4\n12,1,%1$s\n"
                    + "13,0,%2$s\n13,1,%2$s\n14,0,%3$s\n14,1,%3$s\n15,0,1,x\n")
                .formatted(trace, shorter, sparse));

    tamce("run --gate 20:30 --min-support 0.5 -o", file("r.csv"), input)
        .expect(
            3,
            "6 events",
            "1 shorter than the window",
            "1 under two live channels",
            "1 damaged",
            "x.csv: line 10",
            "zero, as no --delays");

    Map<String, double[]> rows = columns(file("r.csv"));
    assertThat(rows.keySet())
        .containsExactly(
            "file",
            "entry",
            "event",
            "status",
            "G",
            "Q",
            "peak",
            "G_mean",
            "Q_mean",
            "live",
            "channels");
    assertThat(rows.get("status")).containsExactly(0, 1, 2, 3, 4, 5);
    assertThat(rows.get("event")).containsExactly(10, 11, 12, 13, 14, 15);
    assertThat(rows.get("channels")).containsExactly(2, 2, 1, 2, 2, 0);
    assertThat(rows.get("G")[0]).isCloseTo(1, within(1e-8));
    assertThat(Arrays.stream(rows.get("Q")).skip(1)).allMatch(q -> q.isNaN());
    tamce("run --strict -o", file("strict.csv"), input).expect(1, "line 10");
    assertThat(listing()).containsExactly("r.csv", "r.csv.json", "x.csv");
  }

  @ParameterizedTest
  @ValueSource(strings = {"iid", "burst", "correlated", "signal"})
  void rowsDependOnTheSeedAndOnNeitherThreadsNorFormatNorRange(String mechanism)
      throws IOException {
    Path root = simulate("x.root", "--events 300 --inject iid:0");
    String inject = "--inject " + mechanism + ":0.4";
    Map<String, double[]> one = run(root, inject, "--threads 1");

    assertThat(run(simulate("x.npy", "--events 300 --inject iid:0"), inject, "--threads 5"))
        .usingRecursiveComparison()
        .isEqualTo(one);
    assertThat(run(root, inject, "--entries 299:").get("bias"))
        .containsExactly(one.get("bias")[299]);
    assertThat(run(root, inject, "--seed 1").get("G")).isNotEqualTo(one.get("G"));
    assertThat(mean(one.get("live"))).isCloseTo(0.6, within(0.02));
    assertThat(one.get("G_truth")).isEqualTo(run(root).get("G"));
    assertThat(run(root, "--inject " + mechanism + ":0").get("bias")).containsOnly(0);
  }

  @Test
  void truthMayBeWaveformsOrOneNumberAndScalarsAreKeptExactly() throws IOException {
    Object[] tree = {FIXTURES.resolve("layouts.root"), "--tree arrays --waveforms adc"};
    assertThat(run(tree[0], tree[1], "--truth truth --rho 0").get("bias"))
        .containsExactly(new double[6], within(1e-8));
    Map<String, double[]> rows =
        run(tree[0], tree[1], "--truth true_g --keep event,energy --keep stamp");
    assertThat(rows.get("bias")[2]).isEqualTo(rows.get("G")[2] - 0.25);
    assertThat(Files.readAllLines(file("last.csv")).get(0))
        .endsWith(",G_truth,bias,kept_event,energy,stamp");
    assertThat(Files.readAllLines(file("last.csv")).get(2))
        .endsWith(",101,1.5,18446744073709551614");
  }

  @Test
  void seriesHoldsThePeak() throws IOException {
    Map<String, double[]> rows =
        run(simulate("x.npy", "--events 5"), "--entries 3:4 --window 61 --series", file("s.csv"));
    Map<String, double[]> series = columns(file("s.csv"));
    assertThat(series.get("entry")).hasSize(100).containsOnly(3);
    assertThat(series.get("G")[(int) rows.get("peak")[0]]).isEqualTo(rows.get("G")[0]);
  }

  @Test
  void augerSignalWindowIsAGateAndSaturationIsKept() throws IOException {
    String noise = new Random(2).doubles(600).mapToObj(String::valueOf).toList().toString();
    String station =
        "{\"id\": 5, \"sat\": 1, \"signalStartBin\": %d, \"signalStopBin\": %d, \"pmt1\": %s,"
            + " \"pmt2\": %s}";
    String stations =
        station.formatted(300, 310, noise, noise.replace("0.1", "9.1"))
            + ","
            + station.formatted(0, 3, noise, noise);
    Map<String, double[]> rows =
        run(
            Files.writeString(file("a.json"), "{\"stations\": [" + stations + "]}"),
            "--gate signal");
    assertThat(rows.get("peak")[0]).isBetween(229.0, 310.0);
    assertThat(rows.get("peak")[1]).isBetween(0.0, 3.0);
    assertThat(rows.get("sat")).containsOnly(1);
  }

  @Test
  void manyInputsComeFromGlobsAndListsAndOneBadFileCostsOnlyItself() throws IOException {
    simulate("run2.root", "--events 2");
    simulate("run10.root", "--events 1");
    Files.writeString(file("run1.root"), "");
    Path list =
        Files.writeString(
            file("list.txt"), "\ufeff# the good ones\r\n\r\nrun10.root\r\nrun[2-3].root\r\n");

    assertThat(run(Path.of("@" + list)).get("file")).containsExactly(0, 1, 1);
    tamce("run", file("run*.root"), "-o", file("r.csv"))
        .expect(3, "run1.root: it is empty", "2 of 3 inputs");
    assertThat(columns(file("r.csv")).get("file")).containsExactly(1, 1, 2);
    tamce("run", file("none*.root"), "-o", file("s.csv")).expect(1, "no file matches");
    tamce("run", file("run2.root"), file("run10.root"), "--waveforms wavefroms -o", file("s.csv"))
        .expect(1, "closest are waveforms");
  }

  @Test
  void configGivesOptionsThatTheCommandLineOverridesAndProvenanceIsOne() throws IOException {
    Path input = simulate("x.root", "--events 9");
    Files.writeString(file("d.json"), "{\"channels\": [0, 2], \"delays\": [0, 2]}");
    Path config =
        Files.writeString(
            file("c.json"),
            "{\"window\": 40, \"rho\": 0.1, \"channels\": [0, 2], \"delays\": \"d.json\","
                + " \"max-lag\": 9}");
    Map<String, double[]> direct = run(input, "--window 40 --rho 0.5 --channels 0,2 --delays 0,2");
    assertThat(run(input, "--rho 0.5 --config", config))
        .usingRecursiveComparison()
        .isEqualTo(direct);

    Files.writeString(config, Json.pretty(Json.readObject(file("last.csv.json")).get("settings")));
    assertThat(run(input, "--delays 0,2 --config", config))
        .usingRecursiveComparison()
        .isEqualTo(direct);
    tamce(
            "run",
            input,
            "-o",
            file("r.csv"),
            "--config",
            Files.writeString(config, "{\"windwo\": 4}"))
        .expect(2, "did you mean window?");
    tamce("run", input, "-o", file("r.csv"), "--config", Files.writeString(config, "window = 4"))
        .expect(1, "c.json: line 1");
  }

  @Test
  void outputsAreCheckedFirstAndNeverReplaceAnInput() throws IOException {
    Path input = simulate("x.root", "--events 3");
    Path earlier = Files.writeString(file("earlier.aida"), "earlier");
    byte[] before = Files.readAllBytes(input);

    tamce("run", input, "-o", file("a.csv"), "-o", earlier).expect(1, "--force");
    tamce("run", input, "-o", file("a.csv"), "-o", file("absent/a.aida"), "--waveforms wrong")
        .expect(1, "folder does not exist");
    tamce("run", input, "--force -o", earlier, "--plots", file("new/plots"), "--waveforms wrong")
        .expect(1, "no branch");
    tamce("run", input, "--force -o", Files.createSymbolicLink(file("link.root"), input))
        .expect(2, "is an input");
    tamce("run", input, "-o", file("a.csv"), "--series", file("./a.csv")).expect(2, "twice");

    assertThat(listing()).containsExactly("earlier.aida", "link.root", "x.root");
    assertThat(earlier).hasContent("earlier");
    assertThat(input).hasBinaryContent(before);
  }

  @Test
  void eventLoopAllocatesNothingPerSample() {
    // The difference leaves out what each event's row takes.
    assertThat((bytesPerEvent(9000) - bytesPerEvent(1000)) / (3 * 8000)).isLessThan(0.1);
  }

  private double bytesPerEvent(int samples) {
    com.sun.management.ThreadMXBean threads =
        (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
    Path input =
        simulate(
            samples + ".root",
            "--events 240 --sample-type int16 --compression none --samples " + samples);
    long[] bytes = new long[3];
    for (int i = 0; i < 3; i++) {
      long before = threads.getCurrentThreadAllocatedBytes();
      tamce(
              "run --force --threads 1 --mask mask --inject iid:0.1",
              input,
              "-o",
              file("r.csv"),
              "--entries :" + (i == 2 ? 240 : 40))
          .expect(0);
      bytes[i] = threads.getCurrentThreadAllocatedBytes() - before;
    }
    return (bytes[2] - bytes[1]) / 200.0;
  }

  @Test
  void jitterMakesCoherentEventsLessSo() throws IOException {
    String options = "--events 1 --noise 0.01 --inject iid:0 --jitter ";
    assertThat(run(simulate("rough.npy", options + 20)).get("G")[0])
        .isLessThan(run(simulate("exact.npy", options + 0)).get("G")[0]);
    tamce("simulate --jitter -1 -o", file("x.npy")).expect(2, "--jitter");
  }

  @Test
  void basketsThatOtherThreadsUnpackGiveTheSameRowsAndDamage() throws IOException {
    Path input = simulate("x.root", "--events 4000");
    try (EntryReader reader =
        EntryReader.open(
            new Input(List.of(input), null),
            Selection.NONE,
            EntryReader.Purpose.ANALYSIS,
            Notices.IGNORED)) {
      reader.prefetch().setDepth(2);
      for (int entry = 0; entry < 2000; entry++) {
        reader.next(new Entry());
      }
      assertThat(reader.prefetch().help()).isTrue();
    }
    byte[] bytes = Files.readAllBytes(input);
    bytes[bytes.length / 2] ^= 1;
    Files.write(input, bytes);

    String job = "run --mask mask --truth truth --entries 300: --threads ";
    tamce(job + 1, input, "-o", file("one.csv")).expect(3, "basket");
    tamce(job + 4, input, "-o", file("four.csv")).expect(3, "basket");
    assertThat(file("four.csv")).hasSameBinaryContentAs(file("one.csv"));
    assertThat(file("four.csv.json")).hasSameBinaryContentAs(file("one.csv.json"));
  }
}
