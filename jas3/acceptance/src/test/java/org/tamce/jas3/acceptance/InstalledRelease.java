package org.tamce.jas3.acceptance;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** The release archive, unpacked and installed once for all tests, under awkward names. */
final class InstalledRelease {
  static final Path PROJECT = Path.of(System.getProperty("tamce.project"));
  static final String VERSION = System.getProperty("tamce.version");

  private static final Path FOLDER = temporaryFolder();
  static final Path HOME = FOLDER.resolve("tamce-" + VERSION);
  static final Path PLUGIN = FOLDER.resolve("extensions/tamce-jas3.jar");

  /** Simulated events of 3 channels, with a mask and a truth. */
  static final Path EVENTS = FOLDER.resolve("<html>µ $run;1.root");

  static final int EVENT_COUNT = 60;

  /** The folder of their result in the tree. */
  static final String MOUNT = "/_html_µ $run;1";

  static {
    Runtime.getRuntime().addShutdownHook(new Thread(() -> run("rm", "-rf", FOLDER)));
    run("tar", "-xzf", PROJECT.resolve("batch/target/tamce.tar.gz"), "-C", FOLDER);
    tamce("jas3-install", PLUGIN.getParent());
    tamce("simulate", "--events", EVENT_COUNT, "--channels", 3, "--noise", 0.2, "-o", EVENTS);
  }

  private InstalledRelease() {}

  /** Not in the build's folder, where a Maven in the C locale could not clean these names. */
  private static Path temporaryFolder() {
    try {
      return Files.createTempDirectory("Zoë's 波形 {work}");
    } catch (IOException e) {
      throw new AssertionError(e);
    }
  }

  static void tamce(Object... words) {
    run(Stream.concat(Stream.of(HOME.resolve("tamce")), Stream.of(words)).toArray());
  }

  /** Runs a program that must succeed. */
  static void run(Object... words) {
    ProcessBuilder program = new ProcessBuilder(Stream.of(words).map(String::valueOf).toList());
    program.environment().put("JAVA_HOME", System.getProperty("java.home"));
    try {
      Process process = program.redirectErrorStream(true).start();
      String said = new String(process.getInputStream().readAllBytes(), UTF_8);
      assertThat(process.waitFor()).as(said).isZero();
    } catch (IOException | InterruptedException e) {
      throw new AssertionError(e);
    }
  }
}
