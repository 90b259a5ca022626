package org.tamce.jas3.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;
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

  @BeforeEach
  void load() throws Exception {
    host = new FakeStudio(InstalledRelease.PLUGIN);
    System.setProperty("java.io.tmpdir", scratch.toString());
  }

  @AfterEach
  void leavesNothingBehind() throws Exception {
    System.setProperty("java.io.tmpdir", TEMPORARY);
    until(host.meters::isEmpty);
    host.close();
    assertThat(scratch).isEmptyDirectory();
    assertThat(folder).isDirectoryNotContaining("glob:**/.*");
    assertThat(ProcessHandle.current().children()).isEmpty();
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

  static List<String> page(String mount, String last) {
    return Stream.of("G", "G_vs_Q", "Q", last).map(name -> mount + "/" + name).toList();
  }
}
