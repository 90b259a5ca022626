package org.tamce.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tamce.common.MismatchException;
import org.tamce.common.Notices;
import org.tamce.io.input.EntryReader;
import org.tamce.io.input.Formats;
import org.tamce.io.input.Input;
import org.tamce.io.input.Inspection;
import org.tamce.io.options.ChannelList;
import org.tamce.io.options.Selection;
import org.tamce.option.Range;

/** Files in the layouts that labs use. Their sums and first samples are uproot's. */
class GuessedLayoutsTest {
  private static Path file(String name) {
    return Path.of("src/test/resources/layouts", name + ".root");
  }

  private static Inspection inspect(Path file) throws IOException {
    return Inspection.of(
        new Input(List.of(file), Formats.named("root")), Selection.NONE, Notices.IGNORED);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          wfm_tw         | 1-4         | --waveforms w*
          tgraph_s99     | 0-3         | --waveforms ch*.fY
          named          | 0-3         | --waveforms top,bottom,left,right
          samplemajor    | 0-3         | --waveforms adc --sample-axis first
          treeperchannel | 0-3         | --channel-trees ch* --waveforms samples
          vvv            | 0-1,100-101 | --waveforms wf
          compass_boards | 0-1,100-101 | --channel-id Channel --board-id Board --time Timestamp
          """)
  void suggestionAndAutomaticChoiceGiveTheSameEvents(String name, String channels, String options)
      throws IOException {
    Selection suggested = inspect(file(name)).reading().orElseThrow().options();
    assertThat(String.join(" ", suggested.arguments())).contains(options);
    for (Selection given : List.of(suggested, Selection.NONE)) {
      Read read = Read.of(EntryReader.Purpose.DUMP, given, file(name));
      assertThat(read.channels()).isEqualTo(ChannelList.parse(channels));
      assertThat(read.entries()).hasSize(6);
      assertThat(read.sum()).isEqualTo(89109);
      assertThat(read.row(0, 1)).hasSize(128).startsWith(23, 25, 27, 26, 24);
    }
  }

  /** Spark's tasks open a file again, each with the options and its own piece. */
  @ParameterizedTest
  @ValueSource(strings = {"samplemajor", "treeperchannel", "entry_per_sample", "stations"})
  void piecesAddUpToTheWhole(String name) throws IOException {
    Input input = new Input(List.of(file(name)), Formats.named("root"));
    double sum = 0;
    try (EntryReader reader =
        EntryReader.open(input, Selection.NONE, EntryReader.Purpose.DUMP, Notices.IGNORED)) {
      for (Range piece : reader.pieces(2)) {
        Selection narrowed = Read.selection("entries " + piece).orElse(reader.selection());
        sum += Read.of(EntryReader.Purpose.DUMP, narrowed, file(name)).sum();
      }
    }
    assertThat(sum).isPositive().isEqualTo(Read.of("", file(name)).sum());
  }

  @Test
  void entriesOfOneSampleAreOneEvent() throws IOException {
    Read read = Read.of("", file("entry_per_sample"));
    assertThat(read.channels()).containsExactly(1, 2, 3, 4);
    assertThat(read.entries()).hasSize(1);
    assertThat(read.row(0, 3)).isEqualTo(Read.of("", file("named")).row(0, 3));
  }

  @Test
  void stationsGiveTheirChannelsTheirIds() throws IOException {
    Read read = Read.of("", file("stations"));
    assertThat(read.channels()).hasSize(120).startsWith(0, 1, 2, 100).endsWith(3902);
    assertThat(read.sum()).isEqualTo(2672996);
  }

  @Test
  void namesMayHoldCommas() throws IOException {
    Selection suggested = inspect(file("comma_in_branch")).reading().orElseThrow().options();
    assertThat(Read.of(EntryReader.Purpose.DUMP, suggested, file("comma_in_branch")).sum())
        .isEqualTo(1240266);
    assertThat(Read.of("keep a,bk", file("comma_in_branch")).entries()).hasSize(12);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          samplemajor    | waveforms adc    | add --sample-axis first
          stations       | waveforms trace_ch | add --channel-id du_id
          compass_boards | channel-id Channel time Timestamp coincidence 1e5 | add --board-id Board
          """)
  void warnsOfAnOptionThatSeemsToBeMissing(String name, String options, String advice)
      throws IOException {
    assertThat(Read.of(options, file(name)).warnings()).anyMatch(text -> text.contains(advice));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          entry_per_sample | waveforms ch*                   | add --sample-axis entry
          treeperchannel   | waveforms samples               | --channel-trees
          named            | waveforms top sample-axis first | a flat array and --shape
          """)
  void namesTheOptionThatWouldFit(String name, String options, String advice) {
    assertThatThrownBy(() -> Read.of(options, file(name)))
        .isInstanceOf(MismatchException.class)
        .hasMessageContaining(advice);
  }

  @Test
  @EnabledIfEnvironmentVariable(named = Read.DATA, matches = ".+", disabledReason = Read.NO_DATA)
  void readsRealStations() throws IOException {
    Read read = Read.of("", Read.data("grand/adc.root"));
    assertThat(read.channels()).hasSize(3 * 49).contains(4600, 4601, 4602);
    double sum = 0;
    for (int k = 0; k < 2 * 3 * 49; k++) {
      sum += Arrays.stream(read.row(k % 2, k / 2)).filter(Double::isFinite).sum();
    }
    assertThat(sum).isEqualTo(-286);
  }

  @Test
  @EnabledIfEnvironmentVariable(named = Read.DATA, matches = ".+", disabledReason = Read.NO_DATA)
  void suggestsOnlyThePublicFileThatHoldsDigitiserRecords() throws IOException {
    List<String> suggested = new ArrayList<>();
    try (Stream<Path> files = Files.list(Read.data("root-corpus"))) {
      for (Path file : files.filter(path -> path.toString().endsWith(".root")).toList()) {
        inspect(file).reading().ifPresent(found -> suggested.add("" + file.getFileName()));
      }
    }
    assertThat(suggested).containsExactly("uproot-issue126a.root");
  }
}
