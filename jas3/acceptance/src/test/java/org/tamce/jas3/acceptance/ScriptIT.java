package org.tamce.jas3.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.tamce.jas3.acceptance.InstalledRelease.EVENTS;
import static org.tamce.jas3.acceptance.InstalledRelease.MOUNT;

import java.io.File;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import javax.swing.filechooser.FileFilter;
import javax.swing.filechooser.FileNameExtensionFilter;
import org.freehep.application.Stoppable;
import org.freehep.jas.services.FileHandler;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The entry point for scripts, and the file handler. Nothing here opens a window. */
class ScriptIT extends PluginTestBase {
  @BeforeEach
  void start() {
    host.finishStarting();
  }

  @Test
  void runningTwiceKeepsBothResults() throws IOException {
    String first = host.analyse(EVENTS, "--mask", "mask");
    String second =
        host.analyse(EVENTS, "--mask", "mask", "--entries", "0:7", "--inject", "iid:0.2");
    host.script("plot", first);
    host.script("plot", second);

    assertThat(List.of(first, second)).containsExactly(MOUNT, MOUNT + "-1");
    assertThat(FakeAnalysisFactory.rows(host.aida.master, first))
        .hasSize(InstalledRelease.EVENT_COUNT);
    assertThat(FakeAnalysisFactory.rows(host.aida.master, second)).hasSize(7);
    assertThat(host.aida.plotters.titles()).containsExactly(first, second);
    assertThat(host.aida.plotters.page(first).contents()).doesNotContain("bias");
    assertThat(host.aida.plotters.page(second).contents()).contains("bias");
  }

  @Test
  void arraysGetTheRowsOfTheSameSamplesInAFile() throws IOException {
    Random random = new Random(1);
    double[][] waveforms = new double[3][200];
    StringBuilder table = new StringBuilder();
    for (int n = 0; n < 200; n++) {
      for (int channel = 0; channel < 3; channel++) {
        double sample = Math.sin(n / 3.0) + 0.3 * random.nextGaussian();
        waveforms[channel][n] = (n + channel) % 9 == 0 ? Double.NaN : sample;
        table.append(waveforms[channel][n]).append(channel == 2 ? '\n' : ',');
      }
    }
    Path file = Files.writeString(folder.resolve("same.csv"), table);
    StoredObjects.Table rows =
        FakeAnalysisFactory.table(host.aida.master, host.analyse(file, "--window", 40));

    Object one = host.script("score", waveforms, FakeStudio.words("--window", 40));
    List<ProcessHandle> engine = ProcessHandle.current().children().toList();
    double[][][] events = {waveforms, {{1, 2}, {3, 4}}};
    List<?> both =
        (List<?>) host.script("scoreAll", events, FakeStudio.words("--window", 40, "--seed", 3));

    String expected = "G=" + rows.column("G").get(0) + ", Q=" + rows.column("Q").get(0);
    assertThat(List.of(one, both.get(0)))
        .allSatisfy(row -> assertThat(row.toString()).contains(expected));
    assertThat(both.get(1).toString()).contains("status=1, G=NaN");
    assertThat(console()).contains("tamce: warning: --seed");
    assertThatThrownBy(() -> host.script("score", waveforms, FakeStudio.words("--rho", "\"µ")))
        .hasMessageContainingAll("--rho", "\"µ");
    assertThat(ProcessHandle.current().children()).hasSize(1).containsExactlyElementsOf(engine);
  }

  @Test
  void aFailureGivesTheEnginesWordsAndChangesNothing() {
    assertThatThrownBy(() -> host.analyse(EVENTS, "--waveforms", "absent"))
        .isInstanceOf(IOException.class)
        .hasMessageContainingAll(EVENTS.getFileName().toString(), "absent");
    assertThatThrownBy(() -> host.script("plot", MOUNT)).hasMessageContaining("no TAMCE result");

    assertThat(host.mounts()).isEmpty();
    assertThat(host.aida.plotters.shown).isEmpty();
  }

  /** Returns the options of a job that is long enough to be stopped, with an output of its own. */
  private Object[] longJob() {
    return Stream.concat(
            Collections.nCopies(500, EVENTS).stream(), Stream.of("-o", folder.resolve("table.csv")))
        .toArray();
  }

  @Test
  void theStopButtonEndsTheEngineAndLeavesNoFiles() {
    host.onProgress = Stoppable::stop;

    assertThatThrownBy(() -> host.analyse(EVENTS, longJob()))
        .isInstanceOf(InterruptedIOException.class);

    assertThat(host.mounts()).isEmpty();
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void anInterruptOfTheScriptDoesTheSame() {
    Thread script = Thread.currentThread();
    AtomicBoolean once = new AtomicBoolean();
    host.onProgress =
        work -> {
          if (!once.getAndSet(true)) {
            script.interrupt();
          }
        };

    assertThatThrownBy(() -> host.analyse(EVENTS, longJob()))
        .isInstanceOf(InterruptedIOException.class);

    assertThat(Thread.interrupted()).isTrue();
    assertThat(host.mounts()).isEmpty();
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void aResultTooLargeForTheHostIsExplained() {
    host.aida.afterReading =
        () -> {
          throw new OutOfMemoryError();
        };

    assertThatThrownBy(() -> host.analyse(EVENTS)).hasMessageContaining("-Xmx");
    assertThat(host.mounts()).isEmpty();
  }

  @Test
  void aHostWithoutAidaIsExplained() {
    host.services.remove(host.aida);

    assertThatThrownBy(() -> host.analyse(EVENTS)).hasMessageContaining("AIDA Plugin");
  }

  @Test
  void refusesToBlockTheSwingThread() {
    assertThatThrownBy(() -> onSwing(() -> host.analyse(EVENTS)))
        .hasMessageContaining("Swing thread");
  }

  @Test
  void takesDetectorFilesButNotThoseOfAnotherPlugin() throws IOException {
    FileHandler ours = host.handler();
    for (String name :
        List.of("a.root", "A.NPY", "wave0.dat", "wave0.txt", "run.bin", "scope.csv")) {
      assertThat(ours.accept(new File(name))).as(name).isTrue();
      assertThat(ours.getFileFilter().accept(new File(name))).as(name).isTrue();
    }
    for (String name : List.of("a.aida", "notes.txt", "script.py", "root")) {
      assertThat(ours.accept(new File(name))).as(name).isFalse();
    }

    host.services.add(
        new FileHandler() {
          @Override
          public boolean accept(File file) {
            return file.getName().endsWith(".root");
          }

          @Override
          public void openFile(File file) {}

          @Override
          public FileFilter getFileFilter() {
            return new FileNameExtensionFilter("ROOT", "root");
          }
        });

    assertThat(ours.accept(new File("a.root"))).isFalse();
    assertThat(ours.accept(new File("a.npy"))).isTrue();
  }
}
