package org.tamce.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.tamce.io.SampleFiles.root;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tamce.analysis.Event;
import org.tamce.common.MismatchException;
import org.tamce.io.input.Entry;
import org.tamce.io.options.ChannelList;

/** Files that the real ROOT wrote, by validation/fixtures/Fixtures.C. */
class RootLayoutsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          none      | tree events
          zlib      | tree events
          lzma      | tree events
          lz4       | tree events
          zstd      | tree events
          structure | tree cycles
          structure | tree run/deep/inner
          structure | tree inn*
          layouts   | tree arrays waveforms adc
          layouts   | tree arrays waveforms flat shape 3x80
          layouts   | tree arrays waveforms cube channels 0-2
          layouts   | tree channels waveforms fixed*
          layouts   | waveforms fixed1,fixed2,fixed10
          layouts   | tree leaves waveforms a,list.b,list/c
          layouts   | tree hits waveforms Samples event-id event channel-id Channel
          layouts   | tree hits_by_channel waveforms Samples event-id event channel-id Channel
          layouts   | tree timed channel-id Channel time Timestamp coincidence 2000
          layouts   | tree timed channel-id Channel time seconds coincidence 2e-9
          types     | tree TArrayC shape 3x80
          types     | tree TArrayS shape 3x80
          types     | tree TArrayI shape 3x80
          types     | tree TArrayF shape 3x80
          types     | tree TArrayD shape 3x80
          """)
  void readsEveryLayout(String file, String options) throws IOException {
    Read.of(options, root(file)).holdsTheSamples(0);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "adc",
        "packed",
        "truncated",
        "single",
        "nested",
        "pulses.samples channel-id pulses.channel",
        "pulses.fixed",
        "hits.samples",
        "hits.array",
        "hits.pointer",
        "flat shape 3x80",
        "record.pointer shape 3x80",
        "optional shape 3x80"
      })
  void readsMembersOfSplitAndUnsplitObjects(String member) throws IOException {
    for (String tree : List.of("split0", "split1", "split99")) {
      Read read =
          Read.of("tree " + tree + " event-id header.number waveforms " + member, root("objects"));
      assertThat(read.holdsTheSamples(0).ids()).startsWith(100L, 101L);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "vector.samples",
        "vector.fixed",
        "clones.samples",
        "clones.array",
        "clones.pointer",
        "slow.samples"
      })
  void readsMembersOfCollections(String member) throws IOException {
    Read.of("tree collections0 waveforms " + member, root("objects")).holdsTheSamples(0);
    Read.of("tree collections99 waveforms " + member, root("objects")).holdsTheSamples(0);
  }

  @ParameterizedTest
  @CsvSource({
    "int8, -128",
    "uint8, 130",
    "int16, -32768",
    "uint16, 65000",
    "int32, -2e9",
    "uint32, 4e9",
    "int64, -1125899906842624",
    "uint64, 1125899906842624",
    "long, -5",
    "float32, -0.25",
    "float64, -0.125",
    "float16, -60",
    "double32, -60"
  })
  void readsEveryType(String tree, double offset) throws IOException {
    Read.of("tree " + tree, root("types")).holdsTheSamples(offset);
  }

  @ParameterizedTest
  @CsvSource({
    "layouts, tree channels waveforms ch*, 7, '1,2,10'",
    "layouts, tree channels waveforms counted*, 7, '1,2,10'",
    "layouts, tree nested waveforms waves channel-id channel_id, 7, '0,10,20'",
    "layouts, tree arrays waveforms counted, 8, 0-2",
    "structure, tree no_offsets waveforms counted, 8, 0-2",
    "structure, tree no_offsets waveforms waves, 8, 0-2"
  })
  void absentChannelIsUnobserved(String file, String options, int gap, String channels)
      throws IOException {
    assertThat(Read.of(options, root(file)).holdsTheSamples(0, gap).channels())
        .isEqualTo(ChannelList.parse(channels));
  }

  @ParameterizedTest
  @ValueSource(strings = {"hits", "hits_by_channel", "timed", "leaves", "nested"})
  void findsTheOnlyLayoutUnasked(String tree) throws IOException {
    Read.of("tree " + tree, root("layouts")).holdsTheSamples(0, tree.equals("nested") ? 7 : -1);
  }

  @Test
  void readsMaskTruthAndScalarsOfTheSelectedPart() throws IOException {
    String options =
        "tree arrays waveforms adc mask mask event-id event channels 2,0 entries 3:5 keep"
            + " energy,stamp truth ";
    Read read = Read.of(options + "truth", root("layouts"));
    Entry first = read.entries().get(0);

    assertThat(read.ids()).containsExactly(103L, 104L);
    assertThat(first.number()).isEqualTo(3);
    assertThat(read.row(0, 0)).startsWith(Double.NaN, SampleFiles.sample(3, 2, 1));
    assertThat(first.truth().samples(1)).isEqualTo(SampleFiles.trace(3, 0, 80, 0));
    assertThat(Double.longBitsToDouble(first.field(0))).isEqualTo(4.5);
    assertThat(Long.toUnsignedString(first.field(1))).isEqualTo("18446744073709551612");
    assertThat(Read.of(options + "true_g", root("layouts")).entries().get(0).trueG())
        .isEqualTo(0.375);
  }

  @Test
  void sentinelsAndRailsAreUnobserved() throws IOException {
    double[] expected =
        Arrays.stream(SampleFiles.trace(0, 0, 80, 0))
            .map(z -> z == 49 || z <= 1 || z >= 100 ? Double.NaN : z)
            .toArray();
    assertThat(Read.of("missing-value 49 saturation 1:100", root("zlib")).row(0, 0))
        .isEqualTo(expected);
  }

  @Test
  void warnsOfAMaskOrChannelIdsThatAreNotUsed() throws IOException {
    assertThat(Read.of("tree arrays waveforms adc", root("layouts")).warnings())
        .singleElement()
        .asString()
        .contains("--mask mask");
    assertThat(Read.of("waveforms waves", root("layouts")).warnings())
        .singleElement()
        .asString()
        .contains("--channel-id channel_id");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          layouts   | tree arrays waveforms adx              | the closest are adc,
          layouts   | tree arrays waveforms name             | holds text
          layouts   | tree arrays waveforms energy           | is float32
          layouts   | tree arrays                            | several branches could be
          layouts   | tree arrays waveforms adc channels 1-4 | no channel 3-4; it has 0-2
          layouts   | tree arrays waveforms flat shape 4x80  | one flat array of 320
          layouts   | tree arrays waveforms adc mask cube    | not the shape of the waveforms
          layouts   | tree arrays waveforms adc keep flat    | needs a scalar
          layouts   | tree hits channel-id Channel           | either --event-id
          layouts   | tree ntuple                            | looks like waveforms
          layouts   | channels 0                             | pick one with --tree
          layouts   | tree absent                            | it holds arrays (TTree)
          structure | tree histogram                         | is a TH1D
          objects   | tree split99 waveforms samples         | fits several branches
          objects   | tree split0 waveforms record           | name one of its members
          objects   | tree split99 waveforms notes           | the branch record/notes
          """)
  void saysWhatDoesNotFit(String file, String options, String message) {
    assertThatThrownBy(() -> Read.of(options, root(file)))
        .isInstanceOf(MismatchException.class)
        .hasMessageStartingWith(root(file).toString())
        .hasMessageContaining(message);
  }

  @Test
  void publicReaderGivesEventsByTheCommandLinesOptions() throws IOException {
    Map<String, String> options =
        Map.of("tree", "arrays", "waveforms", "adc", "event-id", "event", "entries", "5:");
    try (EventReader reader = EventReader.open(root("layouts"), options)) {
      Event event = new Event();
      assertThat(reader.next(event)).isTrue();
      assertThat(List.of(reader.entry(), reader.eventId())).containsExactly(5L, 105L);
      assertThat(event.samples(2)).isEqualTo(SampleFiles.trace(5, 2, 80, 0));
      assertThat(reader.next(event)).isFalse();
    }
    assertThatIllegalArgumentException()
        .isThrownBy(() -> EventReader.open(root("zlib"), Map.of("tre", "x")));
  }
}
