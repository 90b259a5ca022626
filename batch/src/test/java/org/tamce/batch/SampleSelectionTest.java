package org.tamce.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tamce.batch.Outcome.tamce;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.tamce.analysis.Event;
import org.tamce.common.table.ColumnDeclaration;
import org.tamce.common.table.NumberType;
import org.tamce.io.input.NpyWriter;

/** The options {@code --samples} and {@code --length}. */
class SampleSelectionTest extends Workspace {
  private static final int EVENTS = 5;
  private static final int CHANNELS = 3;
  private static final int LENGTH = 300;
  private static final String COMPANIONS = "--mask mask --truth truth";

  /** Writes a part of the same waveforms, mask and truth, with NaN from each valid length on. */
  private Path recording(String stem, int from, int to, IntBinaryOperator valid)
      throws IOException {
    for (String part : List.of("", ".mask", ".truth")) {
      Random random = new Random(part.length());
      double[][][] samples = new double[EVENTS][CHANNELS][];
      for (int k = 0; k < EVENTS * CHANNELS; k++) {
        double[] row = new double[LENGTH];
        Arrays.setAll(row, n -> part.equals(".mask") ? random.nextInt(5) : random.nextGaussian());
        Arrays.fill(row, valid.applyAsInt(k / CHANNELS, k % CHANNELS), LENGTH, Double.NaN);
        samples[k / CHANNELS][k % CHANNELS] = Arrays.copyOfRange(row, from, to);
      }
      write(stem + part + ".npy", Arrays.stream(samples).map(Event::of).toList());
    }
    return file(stem + ".npy");
  }

  private Path recording(String stem, int from, int to) throws IOException {
    return recording(stem, from, to, (event, row) -> LENGTH);
  }

  private void counts(String name, List<Integer> shape, IntBinaryOperator count)
      throws IOException {
    try (OutputStream out = Files.newOutputStream(file(name))) {
      NpyWriter writer =
          new NpyWriter(
              List.of(new ColumnDeclaration("n", NumberType.INT32, shape)), List.of(out), EVENTS);
      for (int event = 0; event < EVENTS; event++) {
        ByteBuffer entry = writer.entry(0);
        for (int row = 0; row < (shape.isEmpty() ? 1 : shape.get(0)); row++) {
          entry.putInt(count.applyAsInt(event, row));
        }
        writer.endEntry();
      }
      writer.finish();
    }
  }

  private static void assertSame(Map<String, double[]> found, Map<String, double[]> expected) {
    assertThat(expected.get("status")).containsOnly(0);
    expected.forEach((name, values) -> assertThat(found.get(name)).as(name).isEqualTo(values));
  }

  @Test
  void samplesGiveWhatAFileOfOnlyThoseSamplesGives() throws IOException {
    Path whole = recording("whole", 0, LENGTH);
    String options = COMPANIONS + " --gate 10:60 --health --saturation -2:2";
    assertSame(run(whole, options, "--samples 40:250"), run(recording("middle", 40, 250), options));
    assertSame(run(whole, options, "--samples 1:9999"), run(recording("late", 1, LENGTH), options));
    assertThat(run(whole, "--samples 400:").get("status")).containsOnly(1);
    tamce("run", whole, "--samples 5:5 -o", file("r.csv")).expect(2, "--samples", "no sample");
  }

  @Test
  void lengthOfEachEventOrEachChannelCutsMaskAndTruthToo() throws IOException {
    Path whole = recording("whole", 0, LENGTH);
    counts("whole.n.npy", List.of(), (event, row) -> 200);
    assertSame(
        run(whole, COMPANIONS, "--length n --samples 7:"),
        run(recording("short", 7, 200), COMPANIONS));

    IntBinaryOperator ragged = (event, row) -> LENGTH - 30 * ((event + row) % CHANNELS);
    counts("whole.each.npy", List.of(CHANNELS), ragged);
    assertSame(
        run(whole, COMPANIONS, "--length each"),
        run(recording("ragged", 0, LENGTH, ragged), COMPANIONS));
  }

  @Test
  void impossibleLengthCostsItsEventAndSaysWhy() throws IOException {
    Path whole = recording("whole", 0, LENGTH);
    int[] counts = {200, LENGTH + 1, -1, 0, LENGTH};
    counts("whole.n.npy", List.of(), (event, row) -> counts[event]);
    tamce("run", whole, "--length n -o", file("n.csv"))
        .expect(3, "entry 1: --length n is 301, and the waveform has 300 samples");
    assertThat(columns(file("n.csv")).get("status")).containsExactly(0, 5, 5, 1, 0);

    counts("whole.two.npy", List.of(2), (event, row) -> 200);
    tamce("run", whole, "--length two -o", file("two.csv")).expect(3, "2 numbers for 3 channels");
  }

  @Test
  void configFileMayStillHoldTheSamplesOfSimulate() throws IOException {
    Path input = simulate("x.root", "--events 4");
    Files.writeString(file("number.json"), "{\"samples\": 160}");
    Files.writeString(file("range.json"), "{\"samples\": \":80\"}");
    assertSame(run(input, "--config", file("number.json")), run(input));
    double[] peaks = run(input, "--config", file("range.json")).get("peak");
    assertThat(IntStream.range(0, 4).mapToDouble(i -> peaks[i])).allMatch(peak -> peak <= 8);
  }
}
