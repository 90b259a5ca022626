package org.tamce.jas3.acceptance;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;
import javax.swing.SwingUtilities;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** A host with the plugin loaded, and a check after each test that nothing is left behind. */
@Timeout(120)
abstract class PluginTestBase {
  private static final String TEMPORARY = System.getProperty("java.io.tmpdir");

  @TempDir Path folder;
  @TempDir Path scratch;
  FakeStudio host;

  private final PrintStream standardOutput = System.out;
  private final ByteArrayOutputStream console = new ByteArrayOutputStream();

  @BeforeEach
  void load() throws Exception {
    host = new FakeStudio(InstalledRelease.PLUGIN);
    System.setProperty("java.io.tmpdir", scratch.toString());
    System.setOut(new PrintStream(console, true, UTF_8));
  }

  @AfterEach
  void leavesNothingBehind() throws Exception {
    System.setProperty("java.io.tmpdir", TEMPORARY);
    System.setOut(standardOutput);
    until(host.meters::isEmpty);
    host.close();
    // A dialog's count of entries ends a moment after the dialog does.
    until(() -> ProcessHandle.current().children().findAny().isEmpty());
    assertThat(scratch).isEmptyDirectory();
    assertThat(folder).isDirectoryNotContaining("glob:**/.*");
  }

  static <T> T onSwing(Callable<T> work) throws Exception {
    FutureTask<T> future = new FutureTask<>(work);
    SwingUtilities.invokeLater(future);
    return future.get();
  }

  /** Waits for something that is looked at on the Swing thread, until the test's time is up. */
  static void until(Callable<Boolean> condition) throws Exception {
    while (!onSwing(condition)) {
      Thread.sleep(20);
    }
  }

  /** Returns what JAS3's console has got. */
  String console() {
    return console.toString(UTF_8);
  }
}
