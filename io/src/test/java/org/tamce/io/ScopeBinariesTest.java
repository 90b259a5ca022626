package org.tamce.io;

import static java.nio.ByteOrder.BIG_ENDIAN;
import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.tamce.io.SampleFiles.CHANNELS;
import static org.tamce.io.SampleFiles.EVENTS;
import static org.tamce.io.SampleFiles.LENGTH;
import static org.tamce.io.SampleFiles.trace;
import static org.tamce.io.ScopeBinaryFiles.AT_TRIGGER;
import static org.tamce.io.ScopeBinaryFiles.KEYSIGHT_WAVEFORM;
import static org.tamce.io.ScopeBinaryFiles.LECROY_PREFIX;
import static org.tamce.io.ScopeBinaryFiles.keysight;
import static org.tamce.io.ScopeBinaryFiles.lecroy;
import static org.tamce.io.ScopeBinaryFiles.tekIsf;
import static org.tamce.io.ScopeBinaryFiles.tekWfm;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tamce.common.Notices;
import org.tamce.io.input.EntryReader;
import org.tamce.io.input.Input;
import org.tamce.io.input.Inputs;
import org.tamce.io.options.Selection;

/** The binary files of oscilloscopes: their samples, their times, how they join, and damage. */
class ScopeBinariesTest {
  private static final String[] LABELS = {"1", "2", "3"};

  @TempDir Path folder;

  private Path write(String name, byte[] bytes) throws IOException {
    return Files.write(folder.resolve(name), bytes);
  }

  /** Writes a file for each channel, with the scope's number for it in place of a #. */
  private Path[] writeChannels(String name, IntFunction<byte[]> content) throws IOException {
    Path[] files = new Path[CHANNELS];
    for (int c = 0; c < CHANNELS; c++) {
      files[c] = write(name.replace("#", "" + (c + 1)), content.apply(c));
    }
    return files;
  }

  private static byte[] sequence(int channel) {
    return lecroy(channel, EVENTS, 2, LITTLE_ENDIAN, AT_TRIGGER);
  }

  private static byte[] changed(byte[] bytes, Consumer<ByteBuffer> change) {
    change.accept(ByteBuffer.wrap(bytes).order(LITTLE_ENDIAN));
    return bytes;
  }

  private static ByteOrder order(boolean big) {
    return big ? BIG_ENDIAN : LITTLE_ENDIAN;
  }

  private static double[] unobserved() {
    return trace(0, 0, LENGTH, Double.NaN);
  }

  @ParameterizedTest
  @CsvSource({"1, false", "2, false", "2, true"})
  void lecroySequencesJoinIntoAnEventForEachSegment(int size, boolean big) throws IOException {
    writeChannels("C#run00007.trc", c -> lecroy(c, EVENTS, size, order(big), AT_TRIGGER));
    Read read = Read.of("", folder).holdsTheSamples(0);
    assertThat(read.channels()).containsExactly(1, 2, 3);
    assertThat(read.ids()).containsExactly(0L, 1L, 2L, 3L, 4L, 5L);
    assertThat(read.warnings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"1, true", "2, false", "3, false", "3, true"})
  void fastFrameSetsJoinIntoAnEventForEachFrame(int version, boolean big) throws IOException {
    writeChannels("run_ch#.wfm", c -> tekWfm(c, EVENTS, version, order(big), AT_TRIGGER));
    assertThat(Read.of("", folder).holdsTheSamples(0).channels()).containsExactly(1, 2, 3);
  }

  @ParameterizedTest
  @CsvSource({"AG10, true", "AG10, false", "AG03, true"})
  void keysightSegmentsAreFoundInEitherOrder(String mark, boolean byChannel) throws IOException {
    Path file = write("x.bin", keysight(mark, EVENTS, byChannel, 0, LABELS));
    assertThat(Read.of("", file).holdsTheSamples(0).channels()).containsExactly(1, 2, 3);
    assertThat(Read.of("entries 4: channels 3", file).row(0, 0)).isEqualTo(trace(4, 2, LENGTH, 0));
  }

  @ParameterizedTest
  @ValueSource(strings = {"lecroy", "tek-wfm", "tek-isf", "keysight", "rigol"})
  void eachChannelIsPlacedAtItsOwnTime(String format) throws IOException {
    IntFunction<IntToDoubleFunction> skewed = c -> segment -> 1.25 * c;
    switch (format) {
      case "lecroy" ->
          writeChannels("C#a00000.trc", c -> lecroy(c, 1, 2, BIG_ENDIAN, skewed.apply(c)));
      case "tek-wfm" -> writeChannels("ch#.wfm", c -> tekWfm(c, 1, 3, BIG_ENDIAN, skewed.apply(c)));
      case "tek-isf" -> writeChannels("TEK0000#.ISF", c -> tekIsf(c, c == 1, "Y", 1.25 * c));
      default ->
          write("x.bin", keysight(format.equals("rigol") ? "RG03" : "AG10", 1, true, 1.25, LABELS));
    }
    double[] stored = trace(0, 1, LENGTH, 0);
    Read dumped = Read.of("", folder);
    assertThat(dumped.channels()).containsExactly(1, 2, 3);
    assertThat(dumped.row(0, 0)).startsWith(trace(0, 0, LENGTH, 0));
    assertThat(Arrays.copyOfRange(dumped.row(0, 1), 1, 1 + LENGTH)).isEqualTo(stored);
    Read analysed = Read.of(EntryReader.Purpose.ANALYSIS, Selection.NONE, folder);
    assertThat(analysed.row(0, 1)[0]).isNaN();
    assertThat(analysed.row(0, 1)[9]).isCloseTo(0.25 * stored[7] + 0.75 * stored[8], within(1e-4));
    Input input = Inputs.of(List.of(folder), Selection.NONE).get(0);
    try (EntryReader reader =
        EntryReader.open(input, Selection.NONE, EntryReader.Purpose.ANALYSIS, Notices.IGNORED)) {
      assertThat(reader.sampleRate()).hasValue(1e9);
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void eachSegmentHasItsOwnTimes(boolean isLecroy) throws IOException {
    writeChannels(
        "ch#.dat",
        c ->
            isLecroy
                ? lecroy(c, EVENTS, 2, LITTLE_ENDIAN, k -> c * k - 0.1 * k)
                : tekWfm(c, EVENTS, 3, LITTLE_ENDIAN, k -> c * k - 0.1 * k));
    String third =
        "abs(time_offset+3e-10)<1e-15&&segment_time==0.75&&trigger_time=="
            + (ScopeBinaryFiles.TRIGGER_TIME + 0.75);
    Read read = Read.of("cut " + third, folder);
    assertThat(read.entries()).filteredOn(entry -> entry.isUsable()).hasSize(1);
    assertThat(read.row(3, 2)).hasSize(LENGTH + 6).endsWith(trace(3, 2, LENGTH, 0));
  }

  @Test
  void filesAreJoinedByTheirNamesOrElseByTheirTriggers() throws IOException {
    byte[] later = changed(sequence(1), b -> b.putDouble(LECROY_PREFIX + 296, 9.5));
    Path[] files = {
      write("a.trc", sequence(0)), write("b.trc", sequence(2)), write("d.trc", later)
    };
    assertThat(Inputs.of(List.of(files), Selection.NONE))
        .extracting(input -> input.files().size())
        .containsExactly(2, 1);
    assertThat(Inputs.withSiblings(files[0], Selection.NONE).files())
        .containsExactly(files[0], files[1]);
    assertThat(Read.of("", files[0], files[1]).channels()).containsExactly(1, 3);

    Path first = write("C1x00001.trc", sequence(0));
    assertThat(Read.of("", first, write("C2x00001.trc", later)).warnings())
        .singleElement()
        .asString()
        .contains("1.00 s apart");
    assertThat(Inputs.of(List.of(first, write("F2x00001.trc", sequence(1))), Selection.NONE))
        .hasSize(2);
    Path shorter = write("C3x00001.trc", lecroy(2, 4, 2, LITTLE_ENDIAN, AT_TRIGGER));
    assertThatThrownBy(() -> Read.of("", first, shorter))
        .hasMessageContaining("not of one acquisition");
  }

  @Test
  void keysightFilesJoinOnlyIfTheyHaveOneChannel() throws IOException {
    Path one = write("run-ch1.bin", keysight("RG01", 1, true, 0, "CH1"));
    Path two = write("run-ch2.bin", keysight("RG01", 1, true, 0, "CH2"));
    Path both = write("run-ch12.bin", keysight("RG01", 1, true, 0, "", ""));
    assertThat(Inputs.of(List.of(one, two, both), Selection.NONE)).hasSize(2);
    assertThat(Read.of("", one, two).channels()).containsExactly(1, 2);
    assertThat(Read.of("", both).channels()).containsExactly(0, 1);
  }

  @Test
  void tracesThatAreNoChannelsAreLeftOutOrRefused() throws IOException {
    byte[] mixed = keysight("AG10", 1, true, 0, "Channel 4", "Function 1", "D0-D7");
    changed(mixed, b -> b.putShort(12 + 2 * KEYSIGHT_WAVEFORM + 144, (short) 6));
    Read read = Read.of("", write("x.bin", mixed));
    assertThat(read.channels()).containsExactly(4);
    assertThat(String.join("\n", read.warnings())).contains("Function 1", "D0-D7");

    for (byte[] other :
        List.of(
            tekIsf(0, true, "ENV", 0),
            changed(tekWfm(0, 1, 3, LITTLE_ENDIAN, AT_TRIGGER), b -> b.putInt(122, 6)),
            changed(sequence(0), b -> b.putShort(LECROY_PREFIX + 316, (short) 2)))) {
      assertThatThrownBy(() -> Read.of("", write("x", other))).hasMessageContaining("sample mode");
    }
    byte[] placeholder = changed(keysight("RG01", 1, true, 0, ""), b -> b.putDouble(44, 1e-12));
    assertThatThrownBy(() -> Read.of("", write("x", placeholder))).hasMessageContaining("firmware");
  }

  @Test
  void paddingOfATraceIsNotRead() throws IOException {
    byte[] rolled = lecroy(0, 1, 2, LITTLE_ENDIAN, AT_TRIGGER);
    changed(rolled, b -> b.putInt(LECROY_PREFIX + 124, 3).putInt(LECROY_PREFIX + 128, 49));
    assertThat(Read.of("", write("a.trc", rolled)).row(0, 0))
        .isEqualTo(Arrays.copyOfRange(trace(0, 0, LENGTH, 0), 3, 50));
    byte[] stopped = sequence(0);
    changed(stopped, b -> b.putInt(LECROY_PREFIX + 144, 2).putInt(LECROY_PREFIX + 128, 159));
    Read read = Read.of("", write("a.trc", stopped));
    assertThat(read.entries()).hasSize(2);
    assertThat(read.row(1, 0)).isEqualTo(trace(1, 0, LENGTH, 0));
  }

  @ParameterizedTest
  @ValueSource(strings = {"lecroy", "tek-wfm", "keysight"})
  void channelThatIsCutShortIsUnobservedFromThere(String format) throws IOException {
    Path last =
        switch (format) {
          case "lecroy" -> writeChannels("ch#.trc", ScopeBinariesTest::sequence)[2];
          case "tek-wfm" ->
              writeChannels("ch#.wfm", c -> tekWfm(c, EVENTS, 3, BIG_ENDIAN, AT_TRIGGER))[2];
          default -> write("x.bin", keysight("AG10", EVENTS, true, 0, LABELS));
        };
    byte[] bytes = Files.readAllBytes(last);
    Files.write(last, Arrays.copyOf(bytes, bytes.length - 50));
    Read read = Read.of("", folder);
    assertThat(read.damage()).singleElement().asString().contains(last.toString(), "cut short");
    assertThat(read.row(4, 2)).isEqualTo(trace(4, 2, LENGTH, 0));
    assertThat(read.row(5, 1)).isEqualTo(trace(5, 1, LENGTH, 0));
    assertThat(read.row(5, 2)).isEqualTo(unobserved());
  }

  @ParameterizedTest
  @CsvSource({"0, 7", "0, 1", "0, 6", "136, 3", "12, 8"})
  void corruptKeysightHeaderLosesOnlyItsWaveform(int field, int waveform) throws IOException {
    int at = 12 + waveform * KEYSIGHT_WAVEFORM;
    byte[] bytes =
        changed(keysight("AG10", EVENTS, true, 0, LABELS), b -> b.putInt(at + field, 5000));
    Read read = Read.of("", write("x.bin", bytes));
    assertThat(read.damage()).singleElement().asString().contains("offset " + at);
    for (int i = 0; i < EVENTS * CHANNELS; i++) {
      assertThat(read.row(i % EVENTS, i / EVENTS))
          .isEqualTo(i == waveform ? unobserved() : trace(i % EVENTS, i / EVENTS, LENGTH, 0));
    }
  }

  @Test
  void corruptSamplesAndTimesAreReported() throws IOException {
    byte[] flipped = tekWfm(0, EVENTS, 3, LITTLE_ENDIAN, AT_TRIGGER);
    flipped[flipped.length - 99]++;
    assertThat(Read.of("", write("x.wfm", flipped)).damage())
        .singleElement()
        .asString()
        .contains("checksum");

    double[] starts = {0, Double.NaN, 0, 1e6, 0, 0};
    Path[] files =
        writeChannels("ch#.trc", c -> lecroy(c, EVENTS, 2, BIG_ENDIAN, k -> c * starts[k]));
    assertThat(Read.of("", files).entries())
        .extracting(entry -> entry.isUsable())
        .containsExactly(true, false, true, false, true, true);
  }

  @Test
  void recordPastTheLimitIsRefusedBeforeItIsRead() throws IOException {
    byte[] huge = lecroy(0, 1, 1, LITTLE_ENDIAN, AT_TRIGGER);
    for (int field : new int[] {60, 116, 128}) {
      changed(huge, b -> b.putInt(LECROY_PREFIX + field, 1 << 30));
    }
    assertThatThrownBy(() -> Read.of("", write("x.trc", huge)))
        .hasMessageContainingAll("x.trc", "1073741824");
  }
}
