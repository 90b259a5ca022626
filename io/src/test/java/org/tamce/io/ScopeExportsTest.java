package org.tamce.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.tamce.io.SampleFiles.LENGTH;
import static org.tamce.io.SampleFiles.scope;
import static org.tamce.io.SampleFiles.trace;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tamce.io.input.Input;
import org.tamce.io.input.Inputs;
import org.tamce.io.options.Selection;

/** Which columns and files of an oscilloscope are channels, and which channels they are. */
class ScopeExportsTest {
  static final String TEKTRONIX_BLOCKS =
      "Model,MSO64B\nChannel,CH1,,Channel,CH2\nRecord Length,80,,Record Length,80\n\nLabels,,\n";

  private static final String LECROY =
      "LECROYWS44MXs-B 1 Waveform\nSegments 1 SegmentSize 80\n#1 01-Jan-2020 00:00:00 0\n"
          + "Time Ampl\n";

  @TempDir Path folder;

  private Path write(String name, String content) throws IOException {
    return Files.writeString(folder.resolve(name), content);
  }

  private static void assertTwoChannels(Read read, int first, int second) {
    assertThat(read.channels()).containsExactly(first, second);
    assertThat(read.row(0, 0)).isEqualTo(trace(0, 0, LENGTH, 0.5));
    assertThat(read.row(0, 1)).isEqualTo(trace(0, 1, LENGTH, 0.5));
    assertThat(read.damage()).isEmpty();
  }

  /** Returns each input as its channels and, after a colon, its event. */
  private static List<String> inputs(Path... files) throws IOException {
    List<String> inputs = new ArrayList<>();
    for (Input input : Inputs.of(List.of(files), Selection.NONE)) {
      Read read = Read.of("", input.files().toArray(Path[]::new));
      inputs.add(read.channels() + ":" + read.ids().get(0));
    }
    return inputs;
  }

  static Stream<Arguments> tablesWithExtras() {
    return Stream.of(
        Arguments.of(TEKTRONIX_BLOCKS + "TIME,CH1,CH2,,TIME,REF1", "{t},{0},{1},,{t},{2}", "REF1"),
        Arguments.of("TIME,CH1,MATH1,CH2", "{t},{0},{2},{1}", "MATH1"),
        Arguments.of("x-axis,1,2,Math\nsecond,Volt,Volt,Volt", "{t},{0},{1},{2}", "Math"),
        Arguments.of(
            "Record Length,80,,,\nLabel,,,,\nTIME,CH1,CH1 Peak Detect,CH2,CH2 Peak Detect",
            "{t},{0},{2},{1},{2}",
            "'CH1 Peak Detect', 'CH2 Peak Detect'"),
        Arguments.of(
            "Label,3,REF2,,Label,a,b\nTIME,CH1,CH2,,TIME,D1,D0", "{t},{0},{1},,{t},0,1", "D0"),
        Arguments.of("nr,time,ch1,ch2,ch1s,ch2s", "{n},{t},{0},{1},{2},{2}", "ch2s"));
  }

  @ParameterizedTest
  @MethodSource("tablesWithExtras")
  void storedComputedAndDigitalTracesAreLeftOutByName(String header, String row, String named)
      throws IOException {
    Read read = Read.of("", write("x.csv", scope(header + "\n", row)));
    assertTwoChannels(read, 1, 2);
    assertThat(read.warnings()).singleElement().asString().contains(named);
  }

  @Test
  void headerWithABlockForEachChannelIsNoData() throws IOException {
    Read read =
        Read.of("", write("x.csv", scope(TEKTRONIX_BLOCKS + "TIME,CH1,CH2\n", "{t},{0},{1}")));
    assertTwoChannels(read, 1, 2);
    assertThat(read.warnings()).isEmpty();
  }

  @Test
  void referenceMayBeLongerOrShorterThanTheChannels() throws IOException {
    String table = scope("TIME,CH1,CH2,,TIME,REF1\n", "{t},{0},{1},,{n},{2}");
    assertTwoChannels(Read.of("", write("x.csv", table + ",,,,80,7\n,,,,81,8\n")), 1, 2);
    assertTwoChannels(Read.of("", write("y.csv", table.replaceAll(",,[4-7]\\d,.*", ""))), 1, 2);
  }

  @Test
  void columnsThatOnlyResembleExtrasAreKept() throws IOException {
    assertTwoChannels(Read.of("", write("x.csv", scope("t,REF1,REF2\n", "{t},{0},{1}"))), 0, 1);
    assertTwoChannels(Read.of("", write("y.csv", scope("t,ch1,D1\n", "{t},{0},{1}"))), 0, 1);
    assertTwoChannels(Read.of("", write("z.csv", scope("t,ch1,ch10\n", "{t},{0},{1}"))), 1, 10);
  }

  @Test
  void settingsMayStandBesideEachChannel() throws IOException {
    String table =
        scope("", "<>,{t},{0},,<>,{t},{1},")
            .replaceFirst("<>(.*)<>", "Record Length,80,Points$1Record Length,80,Points")
            .replaceFirst("<>(.*)<>", "Source,CH2,$1Source,CH4,")
            .replace("<>", ",,");
    assertTwoChannels(Read.of("", write("x.csv", table)), 2, 4);
  }

  @ParameterizedTest
  @ValueSource(strings = {"Time (s),CH0,CH1\n", ""})
  void emptyTimesCostNoSample(String header) throws IOException {
    String table = scope(header, "{t},{0},{1}");
    assertTwoChannels(Read.of("", write("x.csv", table.replace("-8.00e-08", ""))), 0, 1);
    assertTwoChannels(
        Read.of("", write("y.csv", table.replace("4.00e-08", "").replace("\n-,", "\n,"))), 0, 1);
  }

  @Test
  void spoiltRowWithNoTimeDoesNotPassForAHeader() throws IOException {
    Path path = write("x.csv", scope("Time,CH1,CH2\n,#REF!,5.5\n", "{t},{0},{1}"));
    assertThatThrownBy(() -> Read.of("", path)).hasMessageContaining("line 2");
  }

  @Test
  void numbersOfColumnsAfterAnEmptyCellAreAHeader() throws IOException {
    String header = ",0,1,2,3,4,5,6,7,8,9,10,11\n";
    Read read = Read.of("", write("x.csv", scope(header, "{n}" + ",{0}".repeat(12))));
    assertThat(read.channels()).hasSize(12);
    assertThat(read.row(0, 11)).isEqualTo(trace(0, 0, LENGTH, 0.5));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "C150V00000 C155V00000 C250V00000 | [1, 2]:0 / [1]:0",
        "C4000000 C4100000 C4200003 | [4]:0 / [4]:0 / [4]:3",
        "C100007 C200007 C100008 | [1, 2]:7 / [1]:8",
        "C1--ch3--00002 C2--ch3--00002 | [1, 2]:2",
        "C1180421_shot00001 C2180421_shot00001 | [1, 2]:1",
        "C1Trace00001 F1Trace00001 F1Trace00002 | [1]:1 / [0]:0 / [0]:0"
      })
  void lecroyNameIsOneDigitATitleAndACounter(String names, String expected) throws IOException {
    List<Path> files = new ArrayList<>();
    for (String name : names.split(" ", -1)) {
      files.add(write(name + ".txt", scope(LECROY, "{t} {0}")));
    }
    assertThat(String.join(" / ", inputs(files.toArray(Path[]::new)))).isEqualTo(expected);
  }

  @Test
  void idIsTheSameWhicheverFilesAreGiven() throws IOException {
    Path headed = write("a_ch1.csv", scope("Time,CH3\n", "{t},{0}"));
    Path named = write("a_ch2.csv", scope("Time,Volt\n", "{t},{0}"));
    Path headedAlike = write("a_ch4.csv", scope("Time,CH3\n", "{t},{0}"));
    assertThat(inputs(headed)).containsExactly("[3]:0");
    assertThat(inputs(named)).containsExactly("[2]:0");
    assertThat(inputs(headed, named, headedAlike)).containsExactly("[3, 2]:0", "[3]:0");

    Path lettered = write("left.csv", scope("Time,Channel C\n", "{t},{0}"));
    Path unnamed = write("right.csv", scope("Time,Volt\n", "{t},{0}"));
    assertThat(inputs(lettered)).containsExactly("[2]:0");
    assertThat(inputs(lettered, unnamed)).containsExactly("[2, 0]:0");
    assertThat(Read.of("", lettered, unnamed).warnings().get(0)).contains("name no channel");
  }
}
