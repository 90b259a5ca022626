package org.tamce.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.tamce.io.SampleFiles.ALL;
import static org.tamce.io.SampleFiles.compass;
import static org.tamce.io.SampleFiles.compassCsv;
import static org.tamce.io.SampleFiles.trace;
import static org.tamce.io.SampleFiles.waveDump;
import static org.tamce.io.SampleFiles.waveDumpText;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tamce.io.input.Inputs;
import org.tamce.io.options.Selection;

/** How the files of a digitiser's run make its channels and events. */
class DigitiserRunsTest {
  private static final int WAVEDUMP_RECORD = 24 + 2 * SampleFiles.LENGTH;
  private static final int COMPASS_RECORD = 25 + 2 * SampleFiles.LENGTH;

  @TempDir Path folder;

  private Path write(String name, byte[] content) throws IOException {
    return Files.write(folder.resolve(name), content);
  }

  private Path write(String name, String content) throws IOException {
    return write(name, content.getBytes(UTF_8));
  }

  private static ByteBuffer editable(byte[] bytes) {
    return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }

  private static IntStream hits(int channel, int fromEvent, int toEvent) {
    return IntStream.range(fromEvent, toEvent).map(event -> 3 * event + channel);
  }

  private static byte[] withoutMark(byte[] compass) {
    return Arrays.copyOfRange(compass, 2, compass.length);
  }

  private static String withoutHeader(String csv) {
    return csv.substring(csv.indexOf('\n') + 1);
  }

  @ParameterizedTest
  @CsvSource({"0xcaed, false", "0xcaed, true", "0xcaec, false", "0xcaef, false", "0xcae8, false"})
  void laterBinaryPartsBelongToTheirRun(int mark, boolean marked) throws IOException {
    for (int channel = 0; channel < 3; channel++) {
      String name = "DataR_CH" + channel + "@DT5730S_123_run";
      write(name + ".BIN", compass(mark, 0, hits(channel, 0, 2 + channel)));
      byte[] later = compass(mark, 0, hits(channel, 2 + channel, 6));
      write(name + "_1.BIN", marked ? later : withoutMark(later));
    }
    Read read = Read.of("keep energy", folder).holdsTheSamples(40_000);
    assertThat(read.entries().get(5).field(0)).isEqualTo(mark % 2 == 1 ? 261 : 0);
    assertThat(Read.of("", folder.resolve("DataR_CH2@DT5730S_123_run_1.BIN")).row(1, 0))
        .isEqualTo(trace(5, 2, 80, 40_000));
  }

  @ParameterizedTest
  @CsvSource({"true, false", "true, true", "false, false"})
  void laterCsvPartsBelongToTheirRun(boolean recent, boolean headed) throws IOException {
    for (int channel = 0; channel < 3; channel++) {
      String name = "DataR_CH" + channel + "@VX2730_123_run";
      write(name + ".CSV", compassCsv(recent, hits(channel, 0, 2 + channel)));
      String later = compassCsv(recent, hits(channel, 2 + channel, 6));
      write(name + "_1.CSV", headed ? later : withoutHeader(later));
    }
    assertThat(Read.of("", folder).holdsTheSamples(0).warnings())
        .noneMatch(warning -> warning.contains("header"));
    Read alone = Read.of("", folder.resolve("DataR_CH2@VX2730_123_run_1.CSV"));
    assertThat(alone.channels()).containsExactly(2);
    assertThat(alone.row(1, 0)).isEqualTo(trace(5, 2, 80, 0));
    assertThat(alone.warnings()).hasSize(headed ? 0 : 1);
  }

  @Test
  void partWithNoHeaderIsToldByItsRowsAndATableIsNotByItsName() throws IOException {
    String rows = withoutHeader(compassCsv(true, IntStream.range(0, 18)));
    Read.of("", write("renamed.txt", rows)).holdsTheSamples(0);
    Read.of("", write("DataR_run_1.csv", "sep=;\n" + rows)).holdsTheSamples(0);
    Read.of("", write("data_run_1.csv", SampleFiles.eventCsv().replace(',', ';')))
        .holdsTheSamples(0);
  }

  @Test
  void eventMayStraddleThePartsOfAFileOfAllChannels() throws IOException {
    Path later = write("DataR_run_1.BIN", withoutMark(compass(0xcaed, 0, IntStream.range(10, 18))));
    Path first = write("DataR_run.BIN", compass(0xcaed, 0, IntStream.range(0, 10)));
    Read.of("", later, first).holdsTheSamples(40_000);
    assertThat(Inputs.withSiblings(first, Selection.NONE).files()).containsExactly(first, later);
  }

  @Test
  void runThatStartsItsClockAgainIsNoLaterPart() throws IOException {
    for (String run : List.of("run", "run_1")) {
      for (int channel = 0; channel < 3; channel++) {
        write("CH" + channel + "@V1730_1_" + run + ".BIN", compass(0xcaed, 0, hits(channel, 0, 6)));
      }
    }
    assertThat(Inputs.of(List.of(folder), Selection.NONE))
        .extracting(input -> input.files().size())
        .containsExactly(3, 3);
  }

  @Test
  void compassBoardKeepsItsIdsWhenAloneAndNeverSharesThem() throws IOException {
    assertThat(Read.of("", write("b.bin", compass(0xcaed, 1, IntStream.range(0, 6)))).channels())
        .containsExactly(100, 101, 102);
    Path one = write("CH0@V1730_1_run.csv", compassCsv(false, hits(0, 0, 6)));
    Path other = write("CH0@V1730_2_run.csv", compassCsv(false, hits(0, 0, 6)));
    assertThatThrownBy(() -> Read.of("", one, other)).hasMessageContaining("another board");
  }

  @ParameterizedTest
  @CsvSource({"0, 900000000000", "2, 900000000000", "4, 900000000000", "4, 7", "5, 7"})
  void corruptTimeTagCostsOneHit(int event, long tag) throws IOException {
    ByteBuffer bytes = editable(compass(0xcaed, 0, IntStream.range(0, 18)));
    bytes.putLong(6 + (3 * event + 1) * COMPASS_RECORD, tag);
    assertOneLost(Read.of("", write("run.bin", bytes.array())), 40_000, 3 * event + 1);
  }

  private static void assertOneLost(Read read, double offset, int row) {
    assertThat(read.damage()).hasSize(1);
    new Read(read.channels(), read.entries(), List.of(), List.of()).holdsTheSamples(offset, row);
  }

  @Test
  void resetOfTheClockLosesNoHit() throws IOException {
    Read read =
        Read.of("", write("run.bin", compass(0xcaed, 0, IntStream.of(30, 33, 36, 0, 3, 6))));
    assertThat(read.damage()).isEmpty();
    assertThat(read.entries()).hasSize(6);
  }

  @Test
  void x742ChannelHasOneIdWhicheverFilesAreGiven() throws IOException {
    Path eight = write("wave_8.dat", waveDump(0, 24, true, 0, 1));
    Path nine = write("wave_9.dat", waveDump(1, 24, true, 0, 1));
    Path zero = write("wave_0.dat", waveDump(0, 24, true, 0, 1));
    Path trigger = write("TR_0_0.dat", waveDump(8, 24, true, 0, 1));
    assertThat(Read.of("", eight, nine).channels()).containsExactly(8, 9);
    assertThat(Read.of("", trigger, nine).channels()).containsExactly(9, 100);
    Read all = Read.of("", zero, eight, nine, trigger);
    assertThat(all.channels()).containsExactly(0, 8, 9, 100);
    assertThat(all.warnings()).isEmpty();

    String text = waveDumpText(0, true, ALL).replace("Channel: 0", "Channel: TR_0_1");
    assertThat(Read.of("", write("renamed.txt", text)).channels()).containsExactly(101);
  }

  @Test
  void filesWithNoHeadersHaveTheIdsOfTheirNamesOrAWarning() throws IOException {
    byte[] bare = waveDump(0, 0, false, ALL);
    Read named = Read.of("record-length 80", write("wave5.dat", bare), write("wave3.dat", bare));
    assertThat(named.channels()).containsExactly(3, 5);
    assertThat(named.warnings()).isEmpty();
    assertThat(Read.of("record-length 80", write("a.dat", bare), write("b.dat", bare)).warnings())
        .singleElement()
        .asString()
        .contains("0 for a.dat, 1 for b.dat");
  }

  @ParameterizedTest
  @ValueSource(ints = {136, 256, 520, 512})
  void floatsWithNoHeadersAreToldAtAnyLength(int length) throws IOException {
    byte[] bytes = Arrays.copyOf(waveDump(0, 0, true, 0), 4 * length);
    Read read = Read.of("record-length " + length, write("wave_0.dat", bytes));
    assertThat(read.entries()).hasSize(1);
    assertThat(read.row(0, 0)).isEqualTo(trace(0, 0, length, 2000.25));
  }

  @Test
  void waveDump2MayHaveAFileForEachChannel() throws IOException {
    for (int channel = 0; channel < 3; channel++) {
      write("run_CH" + channel + ".bin", SampleFiles.waveDump2Channel(channel, 8));
    }
    assertThat(Read.of("", folder).holdsTheSamples(0).ids()).startsWith(100L, 101L);
    assertThat(Read.of("", folder.resolve("run_CH2.bin")).channels()).containsExactly(2);
    assertThatThrownBy(() -> Read.of("record-length 80", folder))
        .hasMessageContaining("WaveDump 2");
  }

  @ParameterizedTest
  @CsvSource({"true, true", "true, false", "false, true", "false, false"})
  void oneWaveDumpFileMayHoldSeveralChannels(boolean text, boolean interleaved) throws IOException {
    ByteArrayOutputStream all = new ByteArrayOutputStream();
    for (int k = 0; k < 18; k++) {
      int event = interleaved ? k / 3 : k % 6;
      int channel = interleaved ? k % 3 : k / 6;
      all.writeBytes(
          text
              ? waveDumpText(channel, true, event).getBytes(UTF_8)
              : waveDump(channel, 24, false, event));
    }
    Read.of("", write("wave0.dat", all.toByteArray())).holdsTheSamples(text ? 0 : 8000);
  }

  private Read withWordChanged(int record, int field, int value) throws IOException {
    for (int channel = 0; channel < 3; channel++) {
      ByteBuffer bytes = editable(waveDump(channel, 24, false, ALL));
      if (channel == 1) {
        bytes.putInt(record * WAVEDUMP_RECORD + field, value);
      }
      write("wave" + channel + ".dat", bytes.array());
    }
    return Read.of("", folder);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3, 4, 5})
  void corruptHeaderCostsOneRecordWhereverItIs(int record) throws IOException {
    for (int counter : new int[] {77_777, -1, 0xffffff, record == 0 ? 164 : 3}) {
      assertOneLost(withWordChanged(record, 16, counter), 8000, 3 * record + 1);
    }
    int neighbour = record == 0 ? 101 : 99 + record;
    assertOneLost(withWordChanged(record, 16, neighbour), 8000, 3 * record + 1);
    assertOneLost(withWordChanged(record, 12, 9), 8000, 3 * record + 1);
    assertOneLost(withWordChanged(record, 0, -7), 8000, 3 * record + 1);
  }

  @Test
  void counterIsJudgedAmongGapsAndRestartsThatAllChannelsShare() throws IOException {
    int[] events = {900, 0, 5, 9, 20, 21, 22, 3};
    Path sound = write("wave0.dat", waveDump(0, 24, false, events));
    Read whole = Read.of("", sound, write("wave1.dat", waveDump(1, 24, false, events)));
    assertThat(whole.damage()).isEmpty();
    assertThat(whole.entries()).hasSize(8);
    events[3] = 5000;
    Read read = Read.of("", sound, write("wave1.dat", waveDump(1, 24, false, events)));
    assertThat(read.damage()).hasSize(1);
    assertThat(read.ids()).isEqualTo(whole.ids());
  }

  @Test
  @EnabledIfEnvironmentVariable(named = Read.DATA, matches = ".+", disabledReason = Read.NO_DATA)
  void realRunLosesOneRecordToItsFirstCounter() throws IOException {
    byte[] bytes = Files.readAllBytes(Read.data("wavedump/wave0.dat"));
    bytes[16] = 0x40;
    Files.copy(Read.data("wavedump/wave1.dat"), folder.resolve("wave1.dat"));
    write("wave0.dat", bytes);
    Read read = Read.of("", folder);
    assertThat(read.damage()).singleElement().asString().contains("wave0.dat", "counter 64");
    assertThat(read.entries()).hasSize(41);
    assertThat(read.entries()).filteredOn(entry -> entry.waveforms().isObserved(0, 0)).hasSize(40);
  }

  static Stream<byte[]> otherFormats() {
    byte[] random = new byte[8000];
    new SplittableRandom(1).nextBytes(random);
    List<byte[]> files = new ArrayList<>(List.of(random));
    for (boolean floats : List.of(false, true)) {
      ByteBuffer foreign = editable(waveDump(0, 0, floats, ALL));
      files.add(foreign.putInt(7).putInt(-2).putInt(80).putInt(1).putInt(5000).array());
    }
    files.add(SampleFiles.eventCsv().getBytes(UTF_8));
    return files.stream();
  }

  @ParameterizedTest
  @MethodSource("otherFormats")
  void recordLengthIsNeitherAdvisedNorTakenForWhatIsNotSamples(byte[] content) throws IOException {
    Path file = write("wave0.dat", content);
    for (String options : List.of("format wavedump", "format wavedump record-length 80")) {
      assertThatThrownBy(() -> Read.of(options, file))
          .hasMessageContaining("not bare samples")
          .hasMessageNotContaining("--record-length");
    }
  }
}
