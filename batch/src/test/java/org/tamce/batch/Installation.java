package org.tamce.batch;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;

/** A workspace with the archive unpacked, and a shell in which $T is its launcher. */
abstract class Installation extends Workspace {
  static final Path PROJECT = Path.of("..").toAbsolutePath().normalize();

  @TempDir static Path unpacked;
  static Path home;

  @BeforeAll
  static void unpack() throws Exception {
    Path target = Files.createDirectory(unpacked.resolve("with space"));
    assertThat(
            new ProcessBuilder(
                    "tar",
                    "xzf",
                    PROJECT.resolve("batch/target/tamce.tar.gz").toString(),
                    "-C",
                    target.toString())
                .start()
                .waitFor())
        .isZero();
    try (Stream<Path> folders = Files.list(target)) {
      home = folders.findFirst().orElseThrow();
    }
  }

  ProcessBuilder shell(String script) {
    ProcessBuilder builder =
        new ProcessBuilder("bash", "-c", script)
            .directory(folder.toFile())
            .redirectErrorStream(true);
    builder
        .environment()
        .putAll(
            Map.of(
                "HOME_OF_TAMCE",
                home.toString(),
                "T",
                home.resolve("tamce").toString(),
                "PROJECT",
                PROJECT.toString()));
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    builder.environment().remove("DISPLAY");
    return builder;
  }

  String output(int status, String script) throws Exception {
    Process process = shell(script).start();
    String said = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as(said).isEqualTo(status);
    return said;
  }
}
