package org.tamce.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** A file of another format is named as that, and is never read as raw samples. */
class UnreadFormatsTest {
  @TempDir Path folder;

  static Stream<Arguments> starts() throws IOException {
    String zeros = "\0".repeat(320);
    return Stream.of(
        Arguments.of("=== DATA FILE SAVED WITH SOFTWARE VERSION: V2 ===\n" + zeros, "WaveCatcher"),
        Arguments.of("=== EVENT 1 === FULLY ORDERED DATA\n0.2 0.3\n", "WaveCatcher"),
        Arguments.of("Event number: 0\nTimestamp: 0\nSamples: 2\n1\t2\n3\t4\n", "WaveDump 2"),
        Arguments.of("<?xml version=\"1.0\"?>\r\n<DRSOSC>\n<Event>", "DRS4 XML"),
        Arguments.of("<?xml version=\"1.0\"?>\n<event><trace channel=\"0\">1 2", "CAENScope"),
        Arguments.of("<?xml version=\"1.0\"?>\n<configuration/>", "XML or HTML"),
        Arguments.of("TDSm\16\0\0\0i\22\0\0" + zeros, "TDMS"),
        Arguments.of("MATLAB 5.0 MAT-file, Platform: GLNXA64" + zeros, "MAT file"),
        Arguments.of("\0\200MI" + zeros, "MIDAS"),
        Arguments.of("PAR1\25\4" + zeros, "Parquet"),
        Arguments.of(new String(SampleFiles.zip(Map.of("xl/a.xml", "")), ISO_8859_1), "as CSV"),
        Arguments.of("a.dat" + "\0".repeat(252) + "ustar" + zeros, "tar archive"),
        Arguments.of("\3757zXZ\0" + zeros, "xz"),
        Arguments.of("file,entry,event,window,G,Q\n0,0,0,0,0.5,1\n", "result of a job"));
  }

  private static void assertNamed(Path file, String name) {
    for (String options : List.of("", "record-length 80", "format wavedump record-length 80")) {
      assertThatThrownBy(() -> Read.of(options, file))
          .hasMessageContainingAll(file.toString(), name)
          .hasMessageNotContaining("--record-length");
    }
  }

  @ParameterizedTest
  @MethodSource("starts")
  void formatIsNamedWhateverTheFileIsCalled(String start, String name) throws IOException {
    byte[] bytes = start.getBytes(ISO_8859_1);
    assertNamed(Files.write(folder.resolve("wave0.dat"), bytes), name);
    assertNamed(Files.write(folder.resolve("run.gz"), SampleFiles.gzip(bytes)), name);
    assertThatThrownBy(() -> Read.of("", folder)).hasMessageContainingAll("no waveform", name);
  }

  @Test
  void recordLengthIsRefusedForFormatsThatAreRead() throws IOException {
    Path table = Files.writeString(folder.resolve("wave0.txt"), SampleFiles.eventCsv());
    Path array = Files.write(folder.resolve("x.npy"), SampleFiles.npy(false, false));
    Read.of("", table).holdsTheSamples(0);
    for (Path file : List.of(table, array)) {
      assertThatThrownBy(() -> Read.of("record-length 80", file))
          .hasMessageContaining("--record-length does not apply");
    }
    assertThatThrownBy(() -> Read.of("format wavedump record-length 80", array))
        .hasMessageContaining("it is not WaveDump but NumPy");
  }

  @Test
  void recordLengthIsAdvisedOnlyForBytesThatMayBeSamples() throws IOException {
    byte[] random = new byte[4000];
    new Random(1).nextBytes(random);
    Path packed = Files.write(folder.resolve("a.bin"), random);
    assertThatThrownBy(() -> Read.of("", packed))
        .hasMessageContaining("not recognised")
        .hasMessageNotContaining("--record-length");
    Path raw =
        Files.write(folder.resolve("b.bin"), SampleFiles.waveDump(0, 0, false, SampleFiles.ALL));
    assertThatThrownBy(() -> Read.of("", raw)).hasMessageContaining("--record-length");
  }
}
