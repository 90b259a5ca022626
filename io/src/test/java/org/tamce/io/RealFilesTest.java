package org.tamce.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Real recordings, against the sums that an independent reader found. */
@EnabledIfEnvironmentVariable(named = Read.DATA, matches = ".+", disabledReason = Read.NO_DATA)
class RealFilesTest {
  @ParameterizedTest
  @CsvSource({
    "rnog/combined.root, 95, 24, -631623",
    "rnog/pulser_data_21.root, 5, 24, -124919",
    "wavedump, 41, 2, 46246752",
    "drs4/2channels.bin, 1000, 2, 66501785193",
    "lecroy/pulse.trc, 1, 1, -3987968",
    "lecroy/pulse_sequence.trc, 20, 1, -79624960",
    "keysight/dual.bin, 1, 2, -372.341859",
    "keysight/rigol_mso5000.bin, 1, 4, 3167.647324",
    "tektronix/analog_waveform.wfm, 1, 1, -9546240",
    "tektronix/T0000CH1.ISF, 1, 1, 20519017",
    "hisparc/hisparc501_first80.npy, 164, 4, 2715847"
  })
  void givesTheKnownSumWithNoOptions(String name, int events, int channels, double sum)
      throws IOException {
    Read read = Read.of("", Read.data(name));
    assertThat(read.damage()).isEmpty();
    assertThat(read.entries()).hasSize(events);
    assertThat(read.channels()).hasSize(channels);
    assertThat(read.sum()).isCloseTo(sum, within(1e-6));
  }

  @Test
  void csvStartsAsTheArrayThatWasCutFromIt() throws IOException {
    Read csv = Read.of("", Read.data("hisparc/hisparc501_full.csv"));
    double sum =
        IntStream.range(0, 168 * 4)
            .mapToObj(k -> csv.row(k / 4, k % 4))
            .filter(row -> row.length >= 80)
            .mapToDouble(row -> Arrays.stream(row, 0, 80).sum())
            .sum();
    assertThat(csv.entries()).hasSize(168);
    assertThat(sum).isEqualTo(2715847);
  }

  @Test
  void cutWaveDumpFileKeepsItsWholeRecords() throws IOException {
    Read read = Read.of("", Read.data("wavedump/truncated/wave0.dat"));
    assertThat(read.entries()).hasSize(293);
    assertThat(read.channels()).containsExactly(2);
    assertThat(read.damage())
        .singleElement()
        .asString()
        .contains("wave0.dat", "offset " + 293 * (24 + 2 * 406));
  }

  @ParameterizedTest
  @CsvSource({
    "DS1054Z-A, 4, 1200, 3.28",
    "DS1102E-D, 2, 600, -1.28",
    "DS1204B-A-original, 4, 8192, 3.04",
    "DS2072A-5, 2, 1400, 0",
    "DS4024-A, 2, 1356, 0.03125"
  })
  void scopeExportHasNoTimeAmongItsChannels(String name, int channels, int length, double first)
      throws IOException {
    Read read = Read.of("", Read.data("scope/" + name + ".csv"));
    assertThat(read.channels()).hasSize(channels).startsWith(1, 2);
    assertThat(read.row(0, 0)).hasSize(length).startsWith(first).doesNotContain(Double.NaN);
    assertThat(read.damage()).isEmpty();
  }
}
