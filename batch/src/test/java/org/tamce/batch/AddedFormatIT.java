package org.tamce.batch;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The example format of another jar, through the launcher. */
class AddedFormatIT extends Installation {
  private static final String WITH_JAR =
      "TAMCE_CLASSPATH=\"$PROJECT/examples/daq-format/target/daq-format.jar\" \"$T\" ";
  private static final int LENGTH = 200;

  /** Three events, in each of which both channels hold the same saw tooth. */
  @BeforeEach
  void writeRun() throws IOException {
    ByteBuffer bytes =
        ByteBuffer.allocate(16 + 3 * (8 + 4 * LENGTH)).order(ByteOrder.LITTLE_ENDIAN);
    bytes
        .put("XDAQ".getBytes(StandardCharsets.US_ASCII))
        .putShort((short) 2)
        .putShort((short) LENGTH)
        .putDouble(250e6);
    for (int event = 0; event < 3; event++) {
      bytes.putLong(700 + event);
      for (int n = 0; n < 2 * LENGTH; n++) {
        bytes.putShort((short) (n % 20 - 10 * event));
      }
    }
    Files.write(file("run.dat"), bytes.array());
  }

  @Test
  void isListedRecognisedAndScored() throws Exception {
    assertThat(output(0, WITH_JAR + "run --help")).contains("xdaq");
    assertThat(output(0, WITH_JAR + "inspect run.dat")).contains("Example DAQ", "250");
    assertThat(output(0, WITH_JAR + "dump run.dat --entries 2: --channels 1 --samples :3"))
        .isEqualTo("{\"entry\":2,\"event\":702,\"channels\":[1],\"samples\":[[-20,-19,-18]]}\n");
    output(0, "gzip run.dat; " + WITH_JAR + "run run.dat.gz -o r.csv");
    assertThat(columns(file("r.csv")).get("G")).hasSize(3);
  }

  @Test
  void reportsAnEventThatIsCutAndKeepsTheOthers() throws Exception {
    assertThat(output(0, "head -c 2000 run.dat > cut.dat; ! " + WITH_JAR + "dump cut.dat"))
        .contains("\"event\":701", "cut.dat: entry 2: offset 1632: the file ends");
  }

  @Test
  void namesAFormatThatCannotBeLoaded() throws Exception {
    Path services = Files.createDirectories(file("jar/META-INF/services"));
    Files.writeString(services.resolve("org.tamce.io.spi.WaveformFormat"), "no.Such\n");
    assertThat(output(1, "TAMCE_CLASSPATH=jar \"$T\" dump run.dat"))
        .contains("no.Such", "check the jars in TAMCE_CLASSPATH")
        .hasLineCount(1);
  }

  @Test
  void isUnknownWithoutItsJar() throws Exception {
    assertThat(output(0, "! \"$T\" dump run.dat --format xdaq")).contains("is not one of root,");
  }
}
