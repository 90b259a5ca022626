package org.tamce.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.tamce.io.SampleFiles.eventCsv;
import static org.tamce.io.SampleFiles.scope;
import static org.tamce.io.SampleFiles.trace;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tamce.analysis.Event;
import org.tamce.io.input.Input;
import org.tamce.io.input.Inputs;
import org.tamce.io.options.ChannelList;
import org.tamce.io.options.Selection;

class TextTablesTest {
  @TempDir Path folder;

  private Path write(String name, String content) throws IOException {
    return Files.writeString(folder.resolve(name), content);
  }

  static Stream<UnaryOperator<String>> habits() {
    return Stream.of(
        text -> text,
        text -> "\ufeff" + text.replace("\n", "\r\n"),
        text -> text.replace("\n", "\r"),
        text -> text.replace(',', ';').replace('.', ','),
        text -> text.replace(',', '\t'),
        text -> text.replace(",", "  "),
        text -> text.replace(",", " , "),
        text -> text.replaceAll("[^,\n]+", "\"$0\""),
        text -> text.replace("\n", ",\n\n,,,\n"),
        text -> "Run 12, north hall\n\n" + text,
        text -> "2026\n" + text.toUpperCase(Locale.ROOT).strip());
  }

  @ParameterizedTest
  @MethodSource("habits")
  void everyHabitOfSavingGivesTheCleanResult(UnaryOperator<String> habit) throws IOException {
    for (Charset charset : List.of(UTF_8, StandardCharsets.UTF_16)) {
      UnaryOperator<String> saved =
          text -> habit.apply(text).replace(charset.equals(UTF_8) ? "\0" : "\ufeff", "");
      for (String header : List.of("", "event,channel,s0,s1\n")) {
        Path rows =
            Files.writeString(
                folder.resolve("rows.csv"), saved.apply(header + eventCsv()), charset);
        assertThat(Read.of("", rows).holdsTheSamples(0).ids()).startsWith(100L, 101L);
      }
      Path columns =
          Files.writeString(
              folder.resolve("columns.csv"),
              saved.apply(scope("Time,CH1,CH2\n", "{t},{0},{1}")),
              charset);
      Read read = Read.of("", columns);
      assertThat(read.channels()).containsExactly(1, 2);
      assertThat(read.row(0, 1)).isEqualTo(trace(0, 1, 80, 0.5));
    }
  }

  @Test
  void emptyCellsShortRowsAndAbsentChannelsAreUnobserved() throws IOException {
    Read read = Read.of("", write("x.csv", "7,0,1,,3\n7,4,NaN,5\n7,2,6,7,8\n9,4,1,2\n9,0,3,4\n"));
    assertThat(read.channels()).containsExactly(0, 2, 4);
    assertThat(read.row(0, 0)).containsExactly(1, Double.NaN, 3);
    assertThat(read.row(0, 2)).containsExactly(Double.NaN, 5, Double.NaN);
    assertThat(read.row(1, 1)).containsExactly(Double.NaN, Double.NaN);
  }

  @Test
  void namedColumnsMayStandInAnyOrder() throws IOException {
    Read read =
        Read.of("", write("x.csv", ",channel,event,timestamp,0,1\n0,1,5,99,3,4\n1,2,5,99,6,7\n"));
    assertThat(read.ids()).containsExactly(5L);
    assertThat(read.row(0, 1)).containsExactly(6, 7);
    Path reversed =
        write("y.csv", "s10,note,s2,s1,channel,event\n5,fine,4,3,1,5\n8,late,7,6,2,5\n");
    assertThat(Read.of("", reversed).row(0, 1)).containsExactly(6, 7, 8);
  }

  @ParameterizedTest
  @ValueSource(strings = {"#REF!", "about 100", "１００"})
  void spoiltFirstRowDoesNotPassForAHeader(String cell) throws IOException {
    assertThat(Read.of("", write("x.csv", eventCsv().replaceFirst("100", cell))).damage())
        .singleElement()
        .asString()
        .contains("line 1");
    Path columns =
        write("y.csv", scope("Time,CH1,CH2\n", "{t},{0},{1}").replace("-8.00e-08", cell));
    assertThatThrownBy(() -> Read.of("", columns)).hasMessageContaining("line 2");
  }

  @Test
  void headedChannelWithNoValuesIsUnobserved() throws IOException {
    assertThat(Read.of("", write("x.csv", scope("Time,CH1,CH2\n", "{t},{0},"))).row(0, 1))
        .isEqualTo(trace(0, 0, 80, Double.NaN));
  }

  @Test
  void rowsSortedByChannelAreStillEvents() throws IOException {
    String sorted =
        eventCsv()
            .lines()
            .sorted(Comparator.comparing(line -> line.charAt(4)))
            .collect(Collectors.joining("\n", "", "\n"));
    Read.of("", write("x.csv", sorted)).holdsTheSamples(0);
  }

  @ParameterizedTest
  @CsvSource({
    "'102,1,79,', '102,1,oops,', line 8",
    "'102,1,', '102,0,', comes twice",
    "'102,1,', '102,one,', the channel"
  })
  void badRowDamagesOnlyItsEvent(String good, String bad, String message) throws IOException {
    Read read = Read.of("", write("x.csv", eventCsv().replace(good, bad)));
    assertThat(read.ids()).containsExactly(100L, 101L, 102L, 103L, 104L, 105L);
    assertThat(read.entries().get(2).damage()).contains("x.csv", message);
    assertThat(read.damage()).hasSize(1);
  }

  @Test
  void markThatCouldSeparateThousandsIsNotGuessed() throws IOException {
    Path path = write("x.csv", "event;channel;a;b\n1;0;1,024;998\n1;1;2,048;7\n");
    assertThatThrownBy(() -> Read.of("", path)).hasMessageContainingAll("1,024", "--decimal");
    assertThat(Read.of("decimal point", path).row(0, 0)).containsExactly(1024, 998);
    assertThat(Read.of("decimal comma", path).row(0, 0)).containsExactly(1.024, 998);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1,0,958.25,\"1,158.5\",\"-2,048\",\"1,000,000\"\n1,1,1,2,3,4\n",
        "1;0;958,25;1.158,5;-2.048;1.000.000\n1;1;1;2;3;4\n",
        "1\t0\t958.25\t1,158.5\t-2,048\t1,000,000\n1\t1\t1\t2\t3\t4\n"
      })
  void numberWithBothMarksShowsWhichSeparatesThousands(String rows) throws IOException {
    assertThat(Read.of("format csv", write("x.csv", rows)).row(0, 0))
        .containsExactly(958.25, 1158.5, -2048, 1e6);
  }

  @Test
  void thousandsMayFirstComeFarIntoAFileButAStrayMarkIsNone() throws IOException {
    String quiet = "1,0" + ",0.5".repeat(200);
    Read read = Read.of("", write("x.csv", quiet + ",\"1,158.5\"\n"));
    assertThat(read.row(0, 0)).endsWith(0.5, 1158.5);
    for (String cell : List.of("1,158", "0,158.5", "1,15.5", "1.5,158")) {
      assertThat(Read.of("", write("y.csv", quiet + ",\"" + cell + "\"\n")).damage())
          .singleElement()
          .asString()
          .contains(cell);
    }
  }

  @Test
  void everyCutBeforeAnEventsLastRowIsDamage() throws IOException {
    String before = "event,channel,s\n1,0,11,12\n1,1,13,14\n1,2,15,16\n";
    String longer = "2,0,21,22,23,24\n2,1,25,26,27,28";
    for (int length = 1; length <= longer.length(); length++) {
      String kept = longer.substring(0, length);
      Read read = Read.of("", write("x.csv", before + kept));
      assertThat(read.damage()).as(kept).hasSize(kept.endsWith("\n") ? 0 : 1);
      assertThat(read.row(0, 2)).containsExactly(15, 16);
    }
    assertThat(Read.of("", write("x.csv", before + longer + "\n2,2,1,2,3,4")).damage()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {",", " ", ";"})
  void rowPastTheLimitIsRefusedBeforeItIsKept(String delimiter) throws IOException {
    Path path = write("x.csv", "1" + (delimiter + "0").repeat(Event.MAX_LENGTH + 2) + "\n");
    assertThatThrownBy(() -> Read.of("", path))
        .hasMessageContainingAll("line 1", "limit of 16777216 samples");
  }

  static Stream<Arguments> exports() {
    return Stream.of(
        Arguments.of(
            "X,CH1,CH2,Start,Increment,\nSequence,Volt,Volt,-3e-07,5e-10\n", "{n},{0},{1},", "1-2"),
        Arguments.of("Model,MSO54\nRecord Length,80\n\nTIME,CH3,CH4\n", "{t},{0},{1}", "3-4"),
        Arguments.of("TIME,CH1,,TIME,CH2\n", "{t},{0},,{t},{1}", "1-2"),
        Arguments.of("x-axis,1,2\nsecond,Volt,Volt\n", "{t},+{0}E+00,+{1}E+00", "1-2"),
        Arguments.of("Time\tChannel A\tChannel B\n(us)\t(mV)\t(mV)\n\n", "{t}\t{0}\t{1}", "0-1"),
        Arguments.of("nr,time,ch0,ch1\n", "{n},{t},{0},{1}", "0-1"),
        Arguments.of("# t left right\n", "{t} {0} {1}", "0-1"),
        Arguments.of("", "{n},{t},{0},{1}", "0-1"),
        Arguments.of("Time,CH1,note,CH2\n", "{t},{0},all fine,{1}", "1-2"),
        Arguments.of("", "2026-01-05T10:00:{n},{0},{1}", "0-1"),
        Arguments.of(
            "Points:,80,80\nXInc:,1e-9,1e-9\nYOrg:,0.5,0.5\nTime,Channel 1,Channel 2\n",
            "{t},{0},{1}",
            "1-2"),
        Arguments.of("", "{0},{1}", "0-1"));
  }

  @ParameterizedTest
  @MethodSource("exports")
  void timeOrIndexIsNeverAChannel(String header, String row, String channels) throws IOException {
    Read read = Read.of("", write("scope.csv", scope(header, row)));
    assertThat(read.channels()).isEqualTo(ChannelList.parse(channels));
    assertThat(read.row(0, 0)).isEqualTo(trace(0, 0, 80, 0.5));
    assertThat(read.row(0, 1)).isEqualTo(trace(0, 1, 80, 0.5));
  }

  @Test
  void filesOfOneChannelAreJoinedByTheirNamesOrHeadings() throws IOException {
    String lecroy =
        "LECROYWR625Zi,61392,Waveform\n"
            + "Segments,1,SegmentSize,80\n"
            + "Segment,TrigTime,TimeSinceSegment1\n"
            + "#1,16-Mar-2022 14:45:39,0\n"
            + "Time,Ampl\n";
    List<Path> paths = new ArrayList<>();
    for (int k = 0; k < 4; k++) {
      int channel = 1 + k / 2;
      paths.add(
          write(
              "C" + channel + "Trace0000" + (7 + k % 2) + ".txt",
              scope(lecroy, "{t},{" + channel + "}")));
      paths.add(
          write(
              "F000" + k % 2 + "CH" + channel + ".CSV",
              scope("", ",,,{t},{" + channel + "},").replaceFirst(",,", "Record Length,8.0e+01,")));
      paths.add(
          write(
              "scope_" + k + ".csv",
              scope("x-axis," + (1 + k % 2) + "\nsecond,Volt\n", "{t},{" + (1 + k % 2) + "}")));
    }
    List<Input> inputs = Inputs.of(paths, Selection.NONE);
    assertThat(inputs).hasSize(6);
    for (Input input : inputs) {
      Read read = Read.of("", input.files().toArray(Path[]::new));
      assertThat(read.channels()).containsExactly(1, 2);
      assertThat(read.row(0, 1)).isEqualTo(trace(0, 2, 80, 0.5));
    }
    assertThat(Read.of("", paths.get(0), paths.get(6)).ids()).containsExactly(7L);
  }

  @Test
  void sequenceHasAnEventForEachSegment() throws IOException {
    Read read =
        Read.of(
            "",
            write(
                "x.txt",
                scope("Segments,2,SegmentSize,80\nTime,Ampl1,Ampl2\n", "{t},{0},{1}")
                    + scope("", "{t},{2},∞")));
    assertThat(read.row(1, 0)).isEqualTo(trace(0, 2, 80, 0.5));
    assertThat(read.row(1, 1)).isEqualTo(trace(0, 0, 80, Double.NaN));
  }

  @Test
  void textAmidTheSamplesIsNamed() throws IOException {
    Path path = write("x.csv", scope("Time,CH1,CH2\n", "{t},{0},{1}").replace(",49.5,", ",4g.5,"));
    assertThatThrownBy(() -> Read.of("", path)).hasMessageContainingAll("x.csv", "line 9", "4g.5");
  }
}
