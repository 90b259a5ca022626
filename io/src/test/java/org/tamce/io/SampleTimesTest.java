package org.tamce.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.tamce.io.SampleFiles.compass;
import static org.tamce.io.SampleFiles.trace;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.function.DoubleBinaryOperator;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tamce.io.input.EntryReader;
import org.tamce.io.options.Hertz;
import org.tamce.io.options.Selection;

/** What happened at one time must come out at one sample. */
class SampleTimesTest {
  private static final int COMPASS_RECORD = 25 + 2 * SampleFiles.LENGTH;

  @TempDir Path folder;

  private Path write(String name, byte[] content) throws IOException {
    return Files.write(folder.resolve(name), content);
  }

  private static Read analysed(String options, Path... files) throws IOException {
    return Read.of(EntryReader.Purpose.ANALYSIS, Read.selection(options), files);
  }

  private static OptionalDouble rate(Path file, Map<String, String> options) throws IOException {
    try (EventReader reader = EventReader.open(file, options)) {
      return reader.sampleRate();
    }
  }

  private static ByteBuffer editable(byte[] bytes) {
    return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }

  @ParameterizedTest
  @CsvSource({
    "6e7, 60MHz",
    "3.2GS/s, 3.2GHz",
    "999.99 kHz, 1MHz",
    "0.5, 0.5Hz",
    "1e12sps, 1000GHz"
  })
  void rateIsWrittenAsItCanBeGiven(String given, String written) {
    double rate =
        Selection.parse(Map.of(InputOptions.SAMPLE_RATE, given)).sampleRate().orElseThrow();
    assertThat(Hertz.text(rate)).isEqualTo(written);
  }

  @Test
  void rateIsTakenFromTheFileUnlessItIsGiven() throws IOException {
    Path waveDump2 = write("run.bin", SampleFiles.waveDump2());
    assertThat(rate(waveDump2, Map.of())).hasValue(125e6);
    assertThat(rate(waveDump2, Map.of("sample-rate", "1GHz"))).hasValue(1e9);
    assertThat(analysed("sample-rate 1GHz", waveDump2).warnings())
        .singleElement()
        .asString()
        .contains("125MHz", "1GHz");
    assertThat(rate(write("drs.dat", drs4((event, channel) -> 0, 0.5, 1)), Map.of()).orElseThrow())
        .isCloseTo(2e9, within(1e3));
    assertThat(rate(Files.writeString(folder.resolve("a.json"), SampleFiles.auger(1, 0)), Map.of()))
        .hasValue(40e6);
    assertThat(rate(write("x.npy", SampleFiles.npy(false, false)), Map.of())).isEmpty();
  }

  @Test
  @EnabledIfEnvironmentVariable(named = Read.DATA, matches = ".+", disabledReason = Read.NO_DATA)
  void realDrs4FileStatesItsRate() throws IOException {
    assertThat(rate(Read.data("drs4/2channels.bin"), Map.of()).orElseThrow())
        .isCloseTo(2e9, within(3e7));
  }

  /** One event of the channels 0 and 1, at two time tags. */
  private Path compassPair(long first, long second) throws IOException {
    ByteBuffer bytes = editable(compass(0xcaed, 0, IntStream.of(0, 1)));
    return write("pair.bin", bytes.putLong(6, first).putLong(6 + COMPASS_RECORD, second).array());
  }

  @ParameterizedTest
  @CsvSource({
    "1000000000, 1000020000, 10",
    "297874888001, 297874889998, 0",
    "297874889998, 297874890001, 1"
  })
  void compassRecordStartsOnTheClockTickOfItsTag(long first, long second, int later)
      throws IOException {
    Read read = analysed("sample-rate 500MHz", compassPair(first, second));
    double[] gap = new double[later];
    Arrays.fill(gap, Double.NaN);
    assertThat(Arrays.copyOf(read.row(0, 0), 80)).isEqualTo(trace(0, 0, 80, 40_000));
    assertThat(Arrays.copyOfRange(read.row(0, 0), 80, 80 + later)).isEqualTo(gap);
    assertThat(Arrays.copyOf(read.row(0, 1), later)).isEqualTo(gap);
    assertThat(read.row(0, 1)).hasSize(80 + later).endsWith(trace(0, 1, 80, 40_000));
    assertThat(read.warnings()).isEmpty();
  }

  @Test
  void withoutARateTagsThatDifferGetOneWarning() throws IOException {
    Path file = write("Data_CH0@DT5730S_1_run.BIN", compass(0xcaed, 0, IntStream.range(0, 18)));
    assertThat(analysed("", file).holdsTheSamples(40_000).warnings())
        .singleElement()
        .asString()
        .contains("--sample-rate", "500MHz");
    assertThat(analysed("channels 1", file).warnings()).isEmpty();
    assertThat(analysed("", compassPair(7000, 7000)).warnings()).isEmpty();
  }

  @Test
  void hitsFurtherApartThanAnEventMayBeLongCostTheirEvent() throws IOException {
    Read read = analysed("sample-rate 1e30", compassPair(1000, 2000));
    assertThat(read.damage()).singleElement().asString().contains("limit");
  }

  /** Two hits of a ramp in time, of which the second starts 2.25 samples of 4 ns later. */
  private Path hits(String timeName, double start, double perNanosecond) throws IOException {
    double[] ramp = IntStream.range(0, 32).mapToDouble(n -> n % 16 + n / 16 * 2.25).toArray();
    array("x.channel.npy", "2,", 0, 1);
    array("x.event.npy", "2,", 7, 7);
    array("x." + timeName + ".npy", "2,", start, start + 9 * perNanosecond);
    return array("x.npy", "2, 16", ramp);
  }

  private Path array(String name, String shape, double... values) throws IOException {
    byte[] header = SampleFiles.npyHeader("<f8", false, shape);
    ByteBuffer bytes = editable(new byte[header.length + 8 * values.length]).put(header);
    Arrays.stream(values).forEach(bytes::putDouble);
    return write(name, bytes.array());
  }

  @ParameterizedTest
  @CsvSource({
    "t, 1, time-unit ns coincidence 50, 0",
    "t_ns, 1, coincidence 50, 0",
    "timeUs, 1e-3, coincidence 0.05, 0",
    "t_s, 1e-9, coincidence 5e-8, 0",
    "t, 0.25, time-unit samples coincidence 9, 0",
    "t_ns, 1, event-id event, 0",
    "t, 1000, coincidence 50000, 1"
  })
  void hitsOfATableArePlacedToAFractionOfASample(
      String time, double perNanosecond, String options, int warnings) throws IOException {
    Read read =
        analysed(
            "sample-rate 250MHz channel-id channel time " + time + " " + options,
            hits(time, 100, perNanosecond));
    assertThat(read.row(0, 1)).hasSize(18).startsWith(Double.NaN, Double.NaN);
    assertThat(Arrays.copyOfRange(read.row(0, 1), 3, 16))
        .containsExactly(Arrays.copyOfRange(read.row(0, 0), 3, 16), within(1e-4));
    assertThat(read.warnings()).hasSize(warnings).allMatch(text -> text.contains("--time-unit"));
  }

  /** A channel whose values are its times, in units of 4 ns, with a step and a start in those. */
  private Path scope(int channel, String heading, double unit, double start, double step)
      throws IOException {
    StringBuilder text = new StringBuilder(heading + ",CH" + channel + "\n");
    for (int n = 0; n < 20; n++) {
      double time = start + n * step;
      text.append(time * 4e-9 / unit).append(',').append(time).append('\n');
    }
    return Files.writeString(folder.resolve("C" + channel + "Trace00000.csv"), text);
  }

  @ParameterizedTest
  @CsvSource({"Time, 1", "Time (s), 1", "t_ns, 1e-9", "Time [us], 1e-6", "(ms), 1e-3"})
  void scopeRateComesFromItsTimeColumn(String heading, double unit) throws IOException {
    assertThat(rate(scope(1, heading, unit, -5, 1), Map.of()).orElseThrow())
        .isCloseTo(250e6, within(1.0));
  }

  @Test
  void indexOrTimeOfUnknownUnitGivesNoRate() throws IOException {
    assertThat(rate(scope(1, "Sample", 4e-9, 0, 1), Map.of())).isEmpty();
    assertThat(rate(scope(1, "Time", 1e-9, 0, 1), Map.of())).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"DS1054Z-A, 2e9", "DS1102E-D, 5e5", "DS1204B-A-original, 125e3", "DS4024-A, 5e5"})
  @EnabledIfEnvironmentVariable(named = Read.DATA, matches = ".+", disabledReason = Read.NO_DATA)
  void realScopeExportStatesItsRate(String name, double rate) throws IOException {
    assertThat(rate(Read.data("scope/" + name + ".csv"), Map.of()).orElseThrow())
        .isCloseTo(rate, within(1e-4 * rate));
  }

  @Test
  void scopeFilesAreJoinedByTheirTimes() throws IOException {
    Path first = scope(1, "Time", 1, -5, 1);
    Read read = analysed("", first, scope(2, "Time (ns)", 1e-9, -1.75, 1));
    assertThat(read.row(0, 1)).hasSize(23).startsWith(Double.NaN, Double.NaN, Double.NaN);
    assertThat(Arrays.copyOfRange(read.row(0, 1), 4, 20))
        .containsExactly(Arrays.copyOfRange(read.row(0, 0), 4, 20), within(1e-9));
    assertThatThrownBy(() -> analysed("", first, scope(2, "Time", 1, -5, 2)))
        .hasMessageContainingAll("250MHz for channel 1", "125MHz for channel 2");
    assertThatThrownBy(() -> analysed("", first, scope(2, "Time", 1, 500, 1)))
        .hasMessageContaining("not one event");
  }

  /** Channels 1 and 3 on one board and 6 on another, which all see one sine of the true time. */
  private static byte[] drs4(IntBinaryOperator triggerOfEventAndBoard, double second, int events) {
    DoubleBinaryOperator widths =
        (channel, cell) ->
            (channel == 2 ? second : 0.5)
                * (1 + 0.2 * Math.sin((channel + 1) * 2 * Math.PI * cell / 1024));
    return SampleFiles.drs4(
        events,
        triggerOfEventAndBoard,
        widths,
        (event, channel, n, time) -> 40_000 + 10_000 * Math.sin(2 * Math.PI * time / 64));
  }

  @ParameterizedTest
  @CsvSource({"300, 300", "300, 260", "10, 1000", "1000, 10", "0, 1023"})
  void drs4ChannelsAndBoardsAreAlignedAtCellZero(int first, int second) throws IOException {
    Read read =
        analysed("", write("drs.dat", drs4((event, board) -> board == 0 ? first : second, 0.5, 9)));
    double[] leader = Arrays.copyOfRange(read.row(8, 0), 150, 870);
    for (int row = 1; row < 3; row++) {
      assertThat(Arrays.copyOfRange(read.row(8, row), 150, 870))
          .containsExactly(leader, within(8.0));
    }
    assertThat(read.warnings()).isEmpty();
  }

  @Test
  void drs4BoardIsUnobservedBeforeItsRecordStarts() throws IOException {
    Path file = write("drs.dat", drs4((event, board) -> 40 * board, 0.5, 1));
    double[] late = analysed("", file).row(0, 2);
    assertThat(late[30]).isNaN();
    assertThat(late[50]).isNotNaN();
  }

  @Test
  void drs4BoardsWithFreeClocksKeepTheirTriggers() throws IOException {
    int[] cells = new SplittableRandom(1).ints(64, 0, 1024).toArray();
    Read read = analysed("", write("drs.dat", drs4((e, board) -> cells[2 * e + board], 0.5, 32)));
    assertThat(read.warnings()).singleElement().asString().contains("[6]", "no clock");
    assertThat(read.entries()).allMatch(entry -> entry.waveforms().isObserved(2, 0));
  }

  @Test
  void channelsOfUnequalRatesAreRefusedByName() throws IOException {
    Path boards = write("drs.dat", drs4((event, board) -> 0, 0.2, 1));
    assertThatThrownBy(() -> analysed("", boards))
        .hasMessageContainingAll("2GHz for channel 1,3", "5GHz for channel 6", "--channels");
    assertThat(rate(boards, Map.of("channels", "6")).orElseThrow()).isCloseTo(5e9, within(1e3));
    assertThat(Read.of("", boards).entries()).hasSize(1);

    Path fast = write("Data_CH0@DT5730S_1_run.BIN", compass(0xcaed, 0, IntStream.of(0)));
    Path slow = write("Data_CH0@V1725_2_run.BIN", compass(0xcaed, 1, IntStream.of(0)));
    assertThatThrownBy(() -> analysed("", fast, slow))
        .hasMessageContainingAll("500MHz for channel 0", "250MHz for channel 100");

    Path first = write("run_CH0.bin", SampleFiles.waveDump2Channel(0, 8));
    Path second = write("run_CH1.bin", SampleFiles.waveDump2Channel(1, 2));
    assertThatThrownBy(() -> analysed("", first, second))
        .hasMessageContainingAll("125MHz for channel 0", "500MHz for channel 1");
  }
}
