package org.tamce.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.tamce.io.SampleFiles.ALL;
import static org.tamce.io.SampleFiles.auger;
import static org.tamce.io.SampleFiles.compass;
import static org.tamce.io.SampleFiles.compassCsv;
import static org.tamce.io.SampleFiles.gzip;
import static org.tamce.io.SampleFiles.trace;
import static org.tamce.io.SampleFiles.waveDump;
import static org.tamce.io.SampleFiles.waveDumpText;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tamce.io.input.EntryReader;
import org.tamce.io.input.Inputs;
import org.tamce.io.options.Selection;

class DigitiserFormatsTest {
  @TempDir Path folder;

  private Path write(String name, byte[] content) throws IOException {
    return Files.write(folder.resolve(name), content);
  }

  private Path write(String name, String content) throws IOException {
    return write(name, content.getBytes(UTF_8));
  }

  private Path[] perChannel(String name, IntFunction<byte[]> content) throws IOException {
    Path[] files = new Path[3];
    for (int channel = 0; channel < 3; channel++) {
      files[channel] = write(name.formatted(channel), content.apply(channel));
    }
    return files;
  }

  private static int[] allButInChannel1(int channel) {
    return Arrays.stream(ALL).filter(event -> channel != 1 || event != 2).toArray();
  }

  @Test
  void waveDumpRecordThatOneChannelLacksIsAGapAndNoShift() throws IOException {
    Read binary =
        Read.of(
            "keep time_tag",
            perChannel("wave%d.dat", c -> waveDump(c, 24, false, allButInChannel1(c))));
    assertThat(binary.holdsTheSamples(8000, 7).ids()).startsWith(100L, 101L, 102L);
    assertThat(binary.entries().get(0).field(0)).isEqualTo(4294967291L);
    Read.of(
            "",
            perChannel(
                "wave%d.txt", c -> waveDumpText(c, true, allButInChannel1(c)).getBytes(UTF_8)))
        .holdsTheSamples(0, 7);
  }

  @Test
  void waveDumpWithoutHeadersNeedsItsLength() throws IOException {
    Path[] binary = perChannel("wave%d.dat", c -> waveDump(c, 0, false, ALL));
    Path[] text = perChannel("wave%d.txt", c -> waveDumpText(c, false, ALL).getBytes(UTF_8));
    Read.of("record-length 80", binary).holdsTheSamples(8000);
    Read.of("record-length 80", text).holdsTheSamples(0);
    assertThatThrownBy(() -> Read.of("", binary)).hasMessageContaining("--record-length");
    assertThatThrownBy(() -> Read.of("", text)).hasMessageContaining("--record-length");
    assertThat(Read.of("record-length 77", binary).damage().get(0))
        .contains("--record-length is wrong");
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 24, 32})
  void x742HasFloatsWithEitherHeader(int headerBytes) throws IOException {
    Path[] files = perChannel("wave_%d.dat", c -> waveDump(c, headerBytes, true, 0, 1));
    Read read = Read.of(headerBytes == 0 ? "record-length 1024" : "", files);
    assertThat(read.row(1, 2)).isEqualTo(trace(1, 2, 1024, 2000.25));
  }

  @Test
  void wordsOfTheSameRecordSizeAreNotTakenForFloatsNorBytesForWords() throws IOException {
    ByteBuffer record =
        ByteBuffer.allocate(4120).order(ByteOrder.LITTLE_ENDIAN).putInt(4120).position(24);
    IntStream.range(0, 2048).forEach(n -> record.putShort((short) (16_380 - n % 7)));
    assertThat(Read.of("", write("words", record.array())).row(0, 0))
        .hasSize(2048)
        .startsWith(16_380, 16_379);
    IntStream.range(24, 4120).forEach(k -> record.put(k, (byte) (130 + k % 5)));
    Path bytes = write("bytes", record.array());
    assertThatThrownBy(() -> Read.of("", bytes)).hasMessageContaining("--sample-type uint8");
    assertThat(Read.of("sample-type uint8", bytes).row(0, 0)).hasSize(4096).startsWith(134, 130);
  }

  @Test
  void waveDumpCounterMayWrap() throws IOException {
    int[] events = {0xffffff - 101, 0xffffff - 100, -100, -99};
    Read read =
        Read.of(
            "",
            write("wave0.dat", waveDump(0, 24, false, events)),
            write("wave1.dat", waveDump(1, 24, false, events[0], -100, -99)));
    assertThat(read.ids()).containsExactly(0xfffffeL, 0xffffffL, 0L, 1L);
    assertThat(read.entries())
        .extracting(entry -> entry.waveforms().isObserved(1, 0))
        .containsExactly(true, false, true, true);
  }

  @ParameterizedTest
  @CsvSource({"0, 2000000000, offset 368", "0, 30000, offset 368", "16, 77777, out of step"})
  void corruptWaveDumpHeaderCostsOneRecord(int field, int value, String message)
      throws IOException {
    Path[] files = perChannel("wave%d.dat", c -> waveDump(c, 24, false, ALL));
    write(
        "wave1.dat",
        ByteBuffer.wrap(Files.readAllBytes(files[1]))
            .order(ByteOrder.LITTLE_ENDIAN)
            .putInt(2 * 184 + field, value)
            .array());
    Read read = Read.of("", files);
    assertThat(read.damage())
        .singleElement()
        .asString()
        .startsWith(files[1].toString())
        .contains(message);
    new Read(read.channels(), read.entries(), List.of(), List.of()).holdsTheSamples(8000, 7);
  }

  @Test
  void runsInDifferentFoldersOrOfOneChannelStayApart() throws IOException {
    Files.createDirectory(folder.resolve("later"));
    List<Path> paths =
        new ArrayList<>(List.of(perChannel("wave%d.dat", c -> waveDump(c, 24, false, ALL))));
    paths.addAll(List.of(perChannel("later/wave%d.dat", c -> waveDump(c, 24, false, ALL))));
    paths.addAll(List.of(perChannel("run%d.dat", c -> waveDump(0, 24, false, ALL))));
    assertThat(Inputs.of(paths, Selection.NONE))
        .extracting(input -> input.files().size())
        .containsExactly(3, 3, 1, 1, 1);
    assertThat(Inputs.withSiblings(paths.get(1), Selection.NONE).files())
        .isEqualTo(paths.subList(0, 3));
  }

  @Test
  void readsWaveDump2() throws IOException {
    assertThat(Read.of("", write("run.bin", SampleFiles.waveDump2())).holdsTheSamples(0).ids())
        .startsWith(100L);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 0xcaed, 0xcaef, 0xcae8, 0xcaea})
  void compassHitsAreBuiltIntoEventsWithinAndAcrossFiles(int mark) throws IOException {
    Path shared =
        write("shared.bin", compass(mark, 3, IntStream.range(0, 18).filter(hit -> hit != 7)));
    Read read = Read.of("keep energy", shared).holdsTheSamples(40_000, 7);
    assertThat(read.channels()).containsExactly(300, 301, 302);
    assertThat(read.entries().get(4).field(0)).isEqualTo(mark == 0 || mark % 2 == 1 ? 260 : 0);
    Path[] files =
        perChannel(
            "DataR_CH%d@DT5725_1621_run_13.BIN",
            c -> compass(mark, 0, Arrays.stream(allButInChannel1(c)).map(e -> 3 * e + c)));
    Read.of("", files).holdsTheSamples(40_000, 7);
    assertThat(Read.of("coincidence 100", files).entries()).hasSize(17);
  }

  @Test
  void compassChannelsMayComeInLongBursts() throws IOException {
    IntStream byChannel = IntStream.range(0, 3000).map(k -> k % 1000 * 3 + k / 1000);
    Read read = Read.of("sample-rate 500MHz", write("bursts.bin", compass(0xcaed, 0, byChannel)));
    assertThat(read.entries()).hasSize(1000);
    assertThat(read.row(999, 2)).startsWith(trace(999, 2, 80, 40_000));
    assertThat(read.warnings()).isEmpty();
  }

  @Test
  void compassBoardsAndContinuedFilesBelongToOneRun() throws IOException {
    Read read =
        Read.of(
            "",
            write("Data_CH0@V1730_1_run.BIN", compass(0xcaed, 0, IntStream.of(0))),
            write("Data_CH0@V1730_1_run_1.BIN", compass(0xcaed, 0, IntStream.of(3))),
            write("Data_CH0@V1730_2_run.BIN", compass(0xcaed, 1, IntStream.of(0, 3))));
    assertThat(read.channels()).containsExactly(0, 100);
    assertThat(read.entries())
        .hasSize(2)
        .allMatch(
            entry -> entry.waveforms().isObserved(0, 0) && entry.waveforms().isObserved(1, 0));
  }

  @Test
  void readsCompassCsvOldAndNew() throws IOException {
    Read.of("", write("all.csv", compassCsv(true, IntStream.range(0, 18)))).holdsTheSamples(0);
    Read.of(
            "",
            perChannel(
                "CH_%d@N6725_Data.csv",
                c -> compassCsv(false, Arrays.stream(ALL).map(e -> 3 * e + c)).getBytes(UTF_8)))
        .holdsTheSamples(0);
    Path bare = write("bare.bin", compass(0xcae5, 0, IntStream.of(0)));
    assertThatThrownBy(() -> Read.of("", bare)).hasMessageContaining("without waveforms");
  }

  @Test
  void drs4IsResampledForAnalysisAndDumpedAsStored() throws IOException {
    DoubleUnaryOperator wave = time -> 40_000 + 10_000 * Math.sin(time / 8);
    DoubleBinaryOperator widths =
        (channel, cell) -> 0.5 + 0.25 * Math.sin((channel + 1) * 2 * Math.PI * cell / 256);
    Path path =
        write(
            "boards.dat",
            SampleFiles.drs4(2, widths, (event, channel, n, time) -> wave.applyAsDouble(time)));
    double[] even =
        IntStream.range(0, 1023).mapToDouble(n -> wave.applyAsDouble(0.5 * n)).toArray();

    Read analysed = Read.of(EntryReader.Purpose.ANALYSIS, Selection.NONE, path);

    assertThat(analysed.channels()).containsExactly(1, 3, 6);
    assertThat(analysed.ids()).containsExactly(100L, 101L);
    for (int row = 0; row < 3; row++) {
      assertThat(Arrays.copyOf(analysed.row(1, row), 1023)).containsExactly(even, within(12.0));
    }
    assertThat(Read.of("", path).row(1, 0)[128]).isNotCloseTo(even[128], within(1000.0));
  }

  @Test
  void drs4WithoutWidthsOrWithABadEventIsStillRead() throws IOException {
    byte[] bytes =
        SampleFiles.drs4(3, (channel, cell) -> Double.NaN, (event, channel, n, time) -> n);
    bytes[bytes.length - 2 * (24 + 2 * 8 + 3 * 2056)] = 'X';
    Read read = Read.of(EntryReader.Purpose.ANALYSIS, Selection.NONE, write("nan.dat", bytes));
    assertThat(read.warnings()).singleElement().asString().contains("evenly spaced");
    assertThat(read.damage()).singleElement().asString().contains("offset 18524");
    assertThat(read.row(2, 2)).startsWith(0, 1, 2);
  }

  @Test
  void augerHasAnEventForEachStation() throws IOException {
    Read read =
        Read.of("", write("Auger_081847956000.json", auger(81847956000L, ALL))).holdsTheSamples(0);
    assertThat(read.ids()).containsOnly(81847956000L);
    assertThat(List.of(read.entries().get(5).field(0), read.entries().get(5).field(1)))
        .containsExactly(705L, 2L);
    Map<String, String> entries =
        Map.of(
            "data/a2.json",
            auger(1, 0, 1),
            "data/a10.json",
            auger(2, 2, 3, 4, 5),
            "README.txt",
            "");
    Read.of("", write("data.zip", SampleFiles.zip(entries))).holdsTheSamples(0);
    Read broken =
        Read.of(
            "",
            write(
                "broken.zip",
                SampleFiles.zip(Map.of("a.json", "{\"stations\": [{", "b.json", auger(2, 0)))));
    assertThat(broken.entries()).hasSize(1);
    assertThat(broken.damage()).singleElement().asString().contains("a.json", "line 1");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", ", \"PMT2\": null", ", \"pmt2\": []", ", \"pmt2\": [0, 0.0]"})
  void absentPhotomultiplierIsUnobserved(String member) throws IOException {
    String older =
        "{\"ID\": 7, \"Stations\": [{\"extra\": {\"sat\": 1}, \"pmt1\": [1, 2], \"pmt3\": [3, 4]"
            + member
            + "}]}";
    Read read = Read.of("", write("old.json", older));
    assertThat(read.row(0, 1)).containsExactly(Double.NaN, Double.NaN);
    assertThat(read.ids()).containsExactly(7L);
    assertThat(read.entries().get(0).field(1)).isEqualTo(1);
  }

  @ParameterizedTest
  @CsvSource({"false, false", "true, false", "false, true", "true, true"})
  void readsNumPyInEitherOrder(boolean bigEndian, boolean fortran) throws IOException {
    Read.of("", write("x.npy", SampleFiles.npy(bigEndian, fortran))).holdsTheSamples(0);
  }

  @ParameterizedTest
  @CsvSource({
    "<i2, '2, 2000, 1', limit",
    "<f8, '1, 9, 999999999', limit",
    "<c8, '1, 2, 3', float32",
    "<i2, '1, 2, 3, 4', 4 axes",
    "<f8, '1, 4, 16000000', cut short"
  })
  void refusesArraysThatCannotBeEvents(String type, String shape, String message)
      throws IOException {
    Path path = write("x.npy", Arrays.copyOf(SampleFiles.npyHeader(type, false, shape), 20_000));
    assertThatThrownBy(() -> Read.of("", path))
        .hasMessageStartingWith(path.toString())
        .hasMessageContaining(message);
  }

  static Stream<byte[]> singleFiles() throws IOException {
    return Stream.of(
        SampleFiles.npy(false, false),
        SampleFiles.eventCsv().getBytes(UTF_8),
        waveDump(0, 24, false, ALL),
        waveDumpText(0, true, ALL).getBytes(UTF_8),
        SampleFiles.waveDump2(),
        compass(0xcaed, 0, Arrays.stream(ALL).map(event -> 3 * event)),
        compass(0, 0, Arrays.stream(ALL).map(event -> 3 * event)),
        compassCsv(true, Arrays.stream(ALL).map(event -> 3 * event)).getBytes(UTF_8),
        SampleFiles.drs4(6, (channel, cell) -> 0.5, (event, channel, n, time) -> event + n));
  }

  @ParameterizedTest
  @MethodSource("singleFiles")
  void formatIsToldByContentAlsoUnderGzipAndWithItsEndCut(byte[] content) throws IOException {
    Read whole = Read.of("", write("no-ending", content));
    assertThat(whole.entries()).hasSize(6);
    assertThat(Read.of("", write("packed", gzip(content))).sum()).isEqualTo(whole.sum());

    Path path = write("cut", Arrays.copyOf(content, content.length - 31));
    Read cut = Read.of("", path);
    assertThat(cut.damage())
        .singleElement()
        .asString()
        .contains(path.toString(), "offset", "cut short");
    assertThat(cut.row(4, 0)).isEqualTo(whole.row(4, 0));
  }
}
