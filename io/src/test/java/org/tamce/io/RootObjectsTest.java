package org.tamce.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.tamce.io.SampleFiles.root;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tamce.common.Notices;
import org.tamce.io.input.EntryReader;
import org.tamce.io.input.Input;
import org.tamce.io.input.Inputs;
import org.tamce.io.input.Inspection;
import org.tamce.io.options.Selection;

/** Histograms, graphs, maps and pointers, in files that the real ROOT wrote. */
class RootObjectsTest {
  private static final List<String> SPLITS = List.of("0", "99");

  /** The middle channel of event 2. */
  private static final int GAP = 7;

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "h?.TArrayC",
        "h0,h1,h2",
        "h?.*",
        "g?.fY",
        "g0,g1,g2",
        "event.array",
        "event.pointers",
        "event.vector",
        "event.graphs",
        "event.map",
        "histograms",
        "addresses",
        "clones",
        "graphClones",
        "plane"
      })
  void histogramsGiveTheirBinsAndGraphsTheirPoints(String name) throws IOException {
    for (String split : SPLITS) {
      Read.of("tree plots" + split + " waveforms " + name, root("containers")).holdsTheSamples(0);
    }
  }

  @Test
  void profileGivesItsMeans() throws IOException {
    assertThat(Read.of("tree plots0 waveforms profile", root("containers")).row(3, 0))
        .isEqualTo(SampleFiles.trace(3, 0, SampleFiles.LENGTH, 0));
  }

  @ParameterizedTest
  @CsvSource({
    "whole, 10",
    "whole.second, 10",
    "hashed, 10",
    "labelled, 10",
    "event.ordered, 10",
    "event.unordered, 10",
    "event.named, 10",
    "event.pairs, 10",
    "event.objects.second.samples, 10",
    "event.nested.second.second, 710"
  })
  void keysOfAMapAreTheChannels(String name, int first) throws IOException {
    for (Read read :
        List.of(
            Read.of("tree maps0 waveforms " + name, root("containers")),
            Read.of("tree maps99 waveforms " + name, root("containers")),
            Read.of("waveforms " + name, root("objectwise")))) {
      assertThat(read.holdsTheSamples(0, GAP).channels())
          .containsExactly(first, first + 1, first + 2);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "rows",
        "loop.samples",
        "each.samples",
        "vector.samples",
        "array.samples",
        "list.samples",
        "whole.samples",
        "cube"
      })
  void followsPointers(String name) throws IOException {
    for (String split : SPLITS) {
      Read.of("tree pointers" + split + " waveforms " + name, root("containers"))
          .holdsTheSamples(0);
    }
  }

  @Test
  void keysThatAreWordsAreNumberedWithAWarning() throws IOException {
    Read read = Read.of("tree maps99 waveforms evt", root("containers")).holdsTheSamples(0, GAP);
    assertThat(read.warnings()).singleElement().asString().endsWith("anode, cathode, grid");
  }

  @Test
  void sizeOfASplitCollectionIsNoEventNumber() throws IOException {
    Selection given = Read.selection("tree maps99");
    Input input = Inputs.of(List.of(root("containers")), given).get(0);
    Selection options =
        Inspection.of(input, given, Notices.IGNORED).reading().orElseThrow().options();
    assertThat(options.text(InputOptions.EVENT_ID)).isEmpty();
  }

  @Test
  void readsTheOldestCompression() throws IOException {
    assertThat(Files.readAllBytes(root("old-compression"))).containsSequence('C', 'S', 8);
    Read.of("", root("old-compression")).holdsTheSamples(0);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "leaf",
        "waves",
        "map",
        "h0,h1,h2",
        "g0,g1,g2",
        "adc",
        "pointer shape 3x80",
        "samples"
      })
  void readsAFileThatDescribesNoClass(String options) throws IOException {
    Read read =
        Read.of("tree split99 waveforms " + options, root("undescribed")).holdsTheSamples(0);
    assertThat(read.warnings())
        .filteredOn(warning -> warning.contains("signals.samples is guessed"))
        .singleElement()
        .asString()
        .endsWith("int16[]");
  }

  @ParameterizedTest
  @ValueSource(strings = {"readout", "readout.signals.samples", "read*"})
  void unreadableBranchIsNamedWithItsCause(String name) {
    assertThatThrownBy(() -> Read.of("tree split0 waveforms " + name, root("undescribed")))
        .hasMessageContaining("does not describe version 1 of the class Readout");
  }

  @ParameterizedTest
  @EnabledIfEnvironmentVariable(named = Read.DATA, matches = ".+", disabledReason = Read.NO_DATA)
  @ValueSource(
      strings = {
        "5.23.02-zlib",
        "5.26.00-uncompressed",
        "5.30.00-lzma",
        "6.08.04-zlib",
        "6.14.00-lz4"
      })
  void builtInDescriptionsReadTreesOfOlderVersions(String version) throws IOException {
    Path described = Read.data("root-corpus/uproot-sample-" + version + ".root");
    byte[] bytes = Files.readAllBytes(described);
    ByteBuffer.wrap(bytes).putInt(37, 0); // where the header says that the descriptions are
    Path undescribed = Files.write(folder.resolve("undescribed.root"), bytes);
    String options = "waveforms ai2,Af8,ai8";
    Read read = Read.of(options, undescribed);
    assertThat(read.entries()).hasSize(30);
    assertThat(read.row(29, 1)).isEqualTo(Read.of(options, described).row(29, 1));
  }

  @Test
  void guessesEventsAndChannelsFromTheNamesOfLooseObjects() throws IOException {
    Path path = root("loose");
    Inspection inspection =
        Inspection.of(
            Inputs.of(List.of(path), Selection.NONE).get(0), Selection.NONE, Notices.IGNORED);
    assertThat(inspection.tables())
        .extracting(found -> found.table().name())
        .containsExactlyInAnyOrder(
            "named/ch*_evt{event}",
            "folders/Event_{event}/wave*",
            "bare/g_{event}_*",
            "cycles/ch*;{event}",
            "words/{event}/*",
            "shifted/ev{event}_ch*",
            "unequal/ev{event}_ch*");
    assertThat(inspection.reading().orElseThrow().options().text(InputOptions.TREE))
        .contains("named/ch*_evt{event}");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "folders/Event_{event}/wave*",
        "bare/g_{event}_*",
        "cycles/ch*;{event}",
        "words/{event}/*"
      })
  void readsLooseObjects(String pattern) throws IOException {
    Read.of("tree " + pattern, root("loose")).holdsTheSamples(0);
  }

  @Test
  void looseObjectThatIsMissingIsAGap() throws IOException {
    Read read = Read.of("tree named/ch*_evt{event} event-id event", root("loose"));
    assertThat(read.holdsTheSamples(0, GAP).channels()).containsExactly(10, 11, 12);
    assertThat(read.ids()).containsExactly(8L, 9L, 10L, 11L, 12L, 13L);
  }

  @Test
  void graphsArePlacedByTheirTimes() throws IOException {
    Selection options = Read.selection("tree shifted/ev{event}_ch* waveforms ch*");
    Read read = Read.of(EntryReader.Purpose.ANALYSIS, options, root("loose"));
    double[] first = SampleFiles.trace(0, 0, SampleFiles.LENGTH, 0);
    assertThat(read.row(0, 0)).startsWith(first).endsWith(Double.NaN, Double.NaN, Double.NaN);
    assertThat(read.row(0, 1)).startsWith(Double.NaN, Double.NaN, Double.NaN).endsWith(first);
    assertThat(read.row(0, 2)[2]).isEqualTo(0.25 * first[1] + 0.75 * first[2]);
  }

  @Test
  void histogramsOfUnequalBinWidthsAreRefusedByName() throws IOException {
    String options = "tree unequal/ev{event}_ch* waveforms ch*";
    assertThat(Read.of(options, root("loose")).damage())
        .singleElement()
        .asString()
        .contains("2.0 for channel 0 and 4.0 for channel 2");
    assertThat(Read.of(options + " channels 0,1", root("loose")).damage()).isEmpty();
  }
}
