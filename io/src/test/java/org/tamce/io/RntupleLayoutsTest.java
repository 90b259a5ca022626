package org.tamce.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tamce.io.RntupleFuzzer.fixture;

import java.io.IOException;
import java.util.List;
import java.util.NavigableSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tamce.common.Notices;
import org.tamce.io.input.Entry;
import org.tamce.io.input.EntryReader;
import org.tamce.io.input.Inputs;
import org.tamce.io.input.OpenInput;
import org.tamce.io.internal.root.RootFormat;
import org.tamce.io.options.Selection;

/** The same events, which ROOT and uproot have each written as TTrees and as RNTuples. */
class RntupleLayoutsTest {
  private static final List<String> FILES =
      List.of("root-tree", "root-rntuple", "uproot-rntuple", "uproot-tree");

  /** The last column counts the files that have a layout: uproot cannot write them all. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          tree array waveforms adc event-id event | 0, 1, 2 | 4
          tree transposed waveforms adc sample-axis first | 0, 1, 2 | 4
          tree flat waveforms adc shape 3x80 | 0, 1, 2 | 4
          tree branches waveforms ch* | 0, 1, 2 | 4
          tree hits waveforms samples channel-id channel event-id event | 0, 1, 2 | 4
          tree hits waveforms samples channel-id channel time time coincidence 9 | 0, 1, 2 | 4
          tree boards waveforms adc board-id board event-id event | 0, 100, 200 | 4
          channel-trees channel* waveforms samples | 0, 1, 2 | 4
          tree samples waveforms ch* sample-axis entry event-id event | 0, 1, 2 | 4
          tree nested waveforms waves channel-id ids | 4, 7, 9 | 3
          tree stations waveforms trace_ch channel-id du_id | 4600, 4601, 4602 | 3
          tree member waveforms readout.adc | 0, 1, 2 | 3
          tree objects waveforms hits.samples channel-id hits.channel | 4, 7, 9 | 3
          tree map waveforms waves | 4, 7, 9 | 2
          tree named waveforms waves | 4, 7, 9 | 2
          tree array | 0, 1, 2 | 4
          tree branches | 0, 1, 2 | 4
          tree objects | 4, 7, 9 | 3
          """)
  void everyLayoutGivesTheSameEventsBothWays(String options, String channels, int files)
      throws IOException {
    for (String file : FILES.subList(0, files)) {
      Read read = Read.of(options, fixture(file)).holdsTheSamples(0);
      assertThat(read.channels()).as(file).hasToString("[" + channels + "]");
      assertThat(read.ids()).as(file).containsExactly(0L, 1L, 2L, 3L, 4L, 5L);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"bare", "none", "zlib", "lzma", "lz4"})
  void readsEveryCompressionWithNoOptions(String name) throws IOException {
    Read.of("", fixture(name)).holdsTheSamples(0);
  }

  @Test
  void aCutReadsTheFieldsOfAFriend() throws IOException {
    String friend = fixture("uproot-rntuple") + ":array";
    Read read =
        Read.of(
            EntryReader.Purpose.ANALYSIS,
            Read.selection("tree branches waveforms ch* friend " + friend + " cut event>3"),
            fixture("root-rntuple"));
    assertThat(read.entries()).map(Entry::failedCut).containsExactly(1, 1, 1, 1, 0, 0);
  }

  @Test
  void shardsAreOfferedTheClustersOfEveryGroup() throws IOException {
    assertThat(clusters("root-rntuple")).containsExactly(0L, 2L, 4L);
    assertThat(clusters("uproot-rntuple")).containsExactly(0L, 2L);
  }

  private static NavigableSet<Long> clusters(String name) throws IOException {
    Selection selection = Read.selection("tree array waveforms adc");
    try (OpenInput input =
        new OpenInput(
            Inputs.of(List.of(fixture(name)), selection).get(0), selection, Notices.IGNORED)) {
      return new RootFormat().clusters(input, selection).orElseThrow();
    }
  }
}
