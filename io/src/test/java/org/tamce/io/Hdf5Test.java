package org.tamce.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.tamce.io.SampleFiles.LENGTH;
import static org.tamce.io.SampleFiles.hdf5;
import static org.tamce.io.SampleFiles.trace;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tamce.common.Notices;
import org.tamce.common.bytes.ByteSource;
import org.tamce.common.table.Numbers;
import org.tamce.io.input.Entry;
import org.tamce.io.input.Inputs;
import org.tamce.io.input.Inspection;
import org.tamce.io.internal.hdf5.file.Dataset;
import org.tamce.io.internal.hdf5.file.Hdf5File;
import org.tamce.io.internal.hdf5.file.PartReader;
import org.tamce.io.options.Selection;

/** HDF5 and .npz files that h5py, LEGEND's tools and NumPy wrote: see make_hdf5.py. */
class Hdf5Test {
  private static final List<Integer> IDS = List.of(4, 7, 9);

  @TempDir Path folder;

  private static Inspection.Reading inspected(String name) throws IOException {
    return Inspection.of(
            Inputs.of(List.of(hdf5(name)), Selection.NONE).get(0), Selection.NONE, Notices.IGNORED)
        .reading()
        .orElseThrow();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "big_endian",
        "single",
        "plain_chunks",
        "gzip",
        "lzf",
        "lzf_skipped",
        "unlimited",
        "compact",
        "implicit",
        "lists",
        "records.adc"
      })
  void everyWayOfStoringGivesTheSamples(String dataset) throws IOException {
    Read.of("waveforms " + dataset, hdf5("earliest.h5")).holdsTheSamples(0);
    Read.of("waveforms " + dataset, hdf5("latest.h5")).holdsTheSamples(0);
  }

  @ParameterizedTest
  @ValueSource(strings = {"plain_chunks", "gzip", "single"})
  void chunksAreReadInSlicesWhenMemoryIsShort(String name) throws IOException {
    ByteSource bytes = ByteSource.of(Files.readAllBytes(hdf5("latest.h5")));
    try (Hdf5File file = new Hdf5File(bytes, 0, Notices.IGNORED)) {
      Dataset dataset = file.root().member(name).dataset(name);
      PartReader reader = dataset.open(dataset.members().get(0), 3 * 3 * LENGTH * 2);
      Numbers rows = reader.numbers(1, 5);
      for (int k = 0; k < rows.count(); k++) {
        assertThat(rows.integer(k))
            .isEqualTo(SampleFiles.sample(1 + k / (3 * LENGTH), k / LENGTH % 3, k % LENGTH));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"array.h5", "stored.npz", "deflated.npz"})
  void arraysAreBranches(String name) throws IOException {
    Read read =
        Read.of(
            "waveforms adc mask mask truth truth keep energy event-id event channel-id ids",
            hdf5(name));
    read.holdsTheSamples(0, 7);
    assertThat(read.channels()).isEqualTo(IDS);
    assertThat(read.ids()).containsExactly(100L, 101L, 102L, 103L, 104L, 105L);
    assertThat(read.entries().get(3).truth().samples(1)).startsWith(trace(3, 1, LENGTH, 0.5));
    assertThat(read.warnings()).isEmpty();
    assertThat(Read.of("waveforms adc cut energy>4", hdf5(name)).entries())
        .extracting(Entry::isUsable)
        .containsExactly(false, false, false, true, true, true);
    assertThatThrownBy(() -> Read.of("waveforms adc keep ids", hdf5(name)))
        .hasMessageContaining("has 3 values, and not one for each of the 6 entries");
  }

  @ParameterizedTest
  @CsvSource({"array.h5, array", "stored.npz, stored"})
  void arraysAreFriends(String name, String alias) throws IOException {
    Read.of("friend " + hdf5(name) + " mask " + alias + ".mask", hdf5("channels.h5"))
        .holdsTheSamples(0, 7);
  }

  @Test
  void deflatedArraysMayBeInFortranOrder() throws IOException {
    Read.of("waveforms fortran", hdf5("deflated.npz")).holdsTheSamples(0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          array.h5     | 2.5e8  | --waveforms adc --event-id event --mask mask --truth truth
          stored.npz   |        | --waveforms adc --event-id event --mask mask --truth truth
          channels.h5  |        | --waveforms run.ch*
          channels.lh5 | 6.25e7 | --channel-trees ch*/raw --waveforms values --event-id eventnumber
          hits.lh5     | 6.25e7 | --waveforms values --event-id eventnumber --channel-id channel
          keysight.h5  | 2e9    | --waveforms Channel*
          """)
  void inspectFindsTheLayoutAndTheRate(String name, Double rate, String options)
      throws IOException {
    Inspection.Reading reading = inspected(name);
    assertThat(reading.options().arguments()).containsExactlyInAnyOrder(options.split(" "));
    assertThat(reading.sampleRate().map(Math::rint).orElse(null)).isEqualTo(rate);
  }

  @ParameterizedTest
  @ValueSource(strings = {"channels.h5", "hits.lh5"})
  void channelsHaveTheirIds(String name) throws IOException {
    assertThat(Read.of("", hdf5(name)).holdsTheSamples(0).channels()).isEqualTo(IDS);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "channel-trees ch* waveforms waveform"})
  void tablesOfChannelsAreMatchedByEventAndPlacedInTime(String options) throws IOException {
    Read read = Read.of(options, hdf5("channels.lh5"));
    assertThat(read.channels()).isEqualTo(IDS);
    assertThat(read.ids()).containsExactly(100L, 101L, 102L, 103L, 104L, 105L);
    assertThat(Arrays.stream(read.row(1, 1))).allMatch(value -> value.isNaN());
    assertThat(read.row(2, 0)).hasSize(LENGTH + 2).startsWith(trace(2, 0, LENGTH, 0));
    assertThat(read.row(2, 1)).hasSize(LENGTH + 2).endsWith(trace(2, 1, LENGTH, 0));
  }

  @Test
  void aGroupForEachEventIsNotTakenForChannels() throws IOException {
    Read read = Read.of("event-id event_number", hdf5("events.h5")).holdsTheSamples(0, 4);
    assertThat(read.channels()).isEqualTo(IDS);
    assertThat(read.ids()).containsExactly(7L, 8L, 9L, 10L, 11L, 12L);
    assertThat(read.warnings()).singleElement().asString().contains("--tree 'event{event}*'");
    assertThat(Read.of("tree event{event}", hdf5("events.h5")).holdsTheSamples(0, 4).warnings())
        .isEmpty();
  }

  @Test
  void aCounterOfEachChannelIsNotTakenForTheEventNumber() throws IOException {
    Selection options = inspected("counters.lh5").options();
    assertThat(options.arguments()).contains("timestamp").doesNotContain("ievt");
    Read joined =
        Read.of(
            "waveforms values channel-id channel time timestamp coincidence 0.015"
                + " entries 2:3 sample-rate 1000",
            hdf5("counters.lh5"));
    // The times are in seconds, so hits 2 and 3 are ten samples apart.
    assertThat(joined.row(0, 1)).hasSize(LENGTH + 10).endsWith(trace(1, 0, LENGTH, 0));
  }

  @Test
  void segmentsOfKeysightAreEventsWithTheirOwnOffsets() throws IOException {
    Read read = Read.of("", hdf5("keysight.h5"));
    assertThat(read.channels()).containsExactly(1, 2, 3);
    assertThat(read.row(4, 2)).isEqualTo(trace(4, 2, LENGTH, 0));
    assertThat(read.row(5, 0)).hasSize(LENGTH + 2).startsWith(trace(5, 0, LENGTH, 0));
    assertThat(read.row(5, 2)).hasSize(LENGTH + 2).endsWith(trace(5, 2, LENGTH, 0));
    assertThat(Read.of("cut segment_time>1", hdf5("keysight.h5")).entries())
        .extracting(Entry::isUsable)
        .containsExactly(false, false, false, false, false, true);
  }

  @ParameterizedTest
  @CsvSource({
    "unreadable.h5, waveforms zstd, the filter Zstandard (number 32015)",
    "unreadable.h5, waveforms scaled, the filter scale-offset",
    "unreadable.h5, waveforms virtual, a virtual dataset",
    "unreadable.h5, waveforms half, other than float32 and float64",
    "unreadable.h5, '', the filter Zstandard",
    "array.h5, waveforms elsewhere, a link to /adc in other.h5",
    "array.h5, tree adc, it has no group 'adc'",
    "codec.lh5, '', the waveform codec 'radware_sigcompress'",
    "codec.lh5, waveforms values, the waveform codec 'radware_sigcompress'"
  })
  void whatCannotBeReadIsNamed(String name, String options, String message) {
    assertThatThrownBy(() -> Read.of(options, hdf5(name))).hasMessageContaining(message);
  }

  @ParameterizedTest
  @ValueSource(strings = {"earliest.h5", "latest.h5"})
  void anUnwrittenChunkIsItsFillValue(String name) throws IOException {
    Read read = Read.of("waveforms sparse", hdf5(name));
    assertThat(read.row(4, 2)).isEqualTo(trace(4, 2, LENGTH, 0));
    assertThat(read.row(5, 2)).containsOnly(7);
    assertThat(read.warnings()).singleElement().asString().contains("never written");
  }

  /** With checksums on all data and structures, no change of a byte may pass for a sample. */
  @ParameterizedTest
  @CsvSource({"latest.h5, gzip", "deflated.npz, adc", "stored.npz, adc"})
  void damageIsNeverSilent(String name, String waveforms) throws IOException {
    byte[] sound = Files.readAllBytes(hdf5(name));
    int noticed = 0;
    for (int at = 0; at < sound.length; at += sound.length / 150) {
      byte[] bytes = sound.clone();
      bytes[at] ^= 16;
      try {
        Read read = Read.of("waveforms " + waveforms, Files.write(folder.resolve(name), bytes));
        if (read.damage().isEmpty()) {
          read.holdsTheSamples(0);
        } else {
          noticed++;
        }
      } catch (IOException e) {
        assertThat(e).hasMessageContaining(name);
        noticed++;
      }
    }
    assertThat(noticed).isGreaterThan(10);
  }

  @Test
  void aCutFileLosesOnlyItsLastEvents() throws IOException {
    byte[] bytes = Files.readAllBytes(hdf5("channels.h5"));
    Path cut = Files.write(folder.resolve("cut.h5"), Arrays.copyOf(bytes, bytes.length - 10));
    Read read = Read.of("waveforms ch*", cut);
    assertThat(read.damage().get(0)).contains("cut short");
    assertThat(read.row(0, 2)).isEqualTo(trace(0, 2, LENGTH, 0));
    assertThat(read.entries().get(5).damage()).contains("ch9", "the chunk at offset");
  }

  @Test
  void aFailureOfTheStorageIsNotTakenForDamage() throws IOException {
    ByteSource sound = ByteSource.of(Files.readAllBytes(hdf5("latest.h5")));
    ByteSource failing =
        new ByteSource() {
          @Override
          public long size() {
            return sound.size();
          }

          @Override
          public void fill(long position, ByteBuffer into) throws IOException {
            if (into.remaining() > 100) {
              throw new UncheckedIOException(new IOException("the network is down"));
            }
            sound.fill(position, into);
          }

          @Override
          public void close() {}
        };
    try (Hdf5File file = new Hdf5File(failing, 0, Notices.IGNORED)) {
      assertThatThrownBy(file::root).isInstanceOf(UncheckedIOException.class);
    }
  }
}
