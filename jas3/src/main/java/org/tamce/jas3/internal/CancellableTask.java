package org.tamce.jas3.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.Closeable;
import java.io.File;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.InterruptedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import javax.swing.BoundedRangeModel;
import javax.swing.DefaultBoundedRangeModel;
import javax.swing.SwingUtilities;
import org.freehep.application.ProgressMeter;
import org.freehep.application.Stoppable;
import org.freehep.application.studio.Studio;
import org.freehep.jas.services.ProgressMeterProvider;
import org.jspecify.annotations.Nullable;

/** One piece of work: its meter, its child process and its folders, which all end with it. */
final class CancellableTask implements Stoppable, Closeable {
  private static final int METER_STEPS = 1000;
  private static final int MILLISECONDS_BETWEEN_LOOKS = 50;
  private static final int SECONDS_TO_END = 3;

  private final @Nullable Studio studio;
  private final BoundedRangeModel model = new DefaultBoundedRangeModel(0, 0, 0, METER_STEPS);
  private final List<Path> folders = new ArrayList<>();
  private final Thread onExit = new Thread(this::discard);
  private volatile boolean stopped;
  private @Nullable Process child;
  private @Nullable ProgressMeterProvider provider;
  private @Nullable ProgressMeter meter;

  private CancellableTask(@Nullable Studio studio) {
    this.studio = studio;
  }

  static CancellableTask begin(Studio studio, String activity) {
    CancellableTask task = new CancellableTask(studio);
    Runtime.getRuntime().addShutdownHook(task.onExit);
    SwingUtilities.invokeLater(() -> task.show(studio, activity));
    return task;
  }

  /** Begins work that is too short or too minor for the status line. */
  static CancellableTask unseen() {
    CancellableTask task = new CancellableTask(null);
    Runtime.getRuntime().addShutdownHook(task.onExit);
    return task;
  }

  private void show(Studio host, String activity) {
    UserMessages.status(host, activity);
    provider = (ProgressMeterProvider) host.getLookup().lookup(ProgressMeterProvider.class);
    if (provider != null) {
      meter = provider.getProgressMeter();
      meter.setStoppable(this);
      meter.setIndeterminate(true);
    }
  }

  private void hide() {
    if (studio != null) {
      studio.setStatusMessage(" ");
    }
    if (provider != null && meter != null) {
      meter.setIndeterminate(false);
      provider.freeProgressMeter(meter);
    }
  }

  void progress(double percent) {
    SwingUtilities.invokeLater(
        () -> {
          if (meter != null) {
            meter.setIndeterminate(false);
          }
          model.setValue((int) (percent / 100 * METER_STEPS));
        });
  }

  @Override
  public BoundedRangeModel getModel() {
    return model;
  }

  @Override
  public void stop() {
    stopped = true;
  }

  void checkStop() throws InterruptedIOException {
    if (stopped || Thread.currentThread().isInterrupted()) {
      throw new InterruptedIOException("TAMCE was stopped");
    }
  }

  /** Returns the exception for a wait that was interrupted, and keeps the thread's flag set. */
  static InterruptedIOException interrupted() {
    Thread.currentThread().interrupt();
    return new InterruptedIOException("TAMCE was interrupted");
  }

  Path scratchFolder() throws IOException {
    Path parent = Paths.get(System.getProperty("java.io.tmpdir")).toAbsolutePath();
    try {
      return folderIn(parent);
    } catch (IOException e) {
      checkStop();
      throw new IOException(
          parent + ": no folder can be made there; start JAS3 with another -Djava.io.tmpdir", e);
    }
  }

  synchronized Path folderIn(Path parent) throws IOException {
    checkStop();
    Path folder = Files.createTempDirectory(parent, ".tamce");
    folders.add(folder);
    return folder;
  }

  /**
   * Runs a program to its end, hands on each line of its standard error, and returns its status.
   */
  int run(ProcessBuilder program, Consumer<String> lines) throws IOException {
    Process process = start(program);
    process.getOutputStream().close();
    // A read cannot be interrupted, so it has a thread of its own.
    FutureTask<Boolean> reading = new FutureTask<>(() -> read(process, lines));
    SwingThreads.start(reading);
    try {
      while (!process.waitFor(MILLISECONDS_BETWEEN_LOOKS, TimeUnit.MILLISECONDS)) {
        checkStop();
      }
    } catch (InterruptedException e) {
      throw interrupted();
    }
    checkStop();
    SwingThreads.await(reading);
    return process.exitValue();
  }

  /** Waits for work on another thread, unless the task is stopped first. */
  <T> T await(Future<T> work) throws IOException {
    while (!work.isDone()) {
      checkStop();
      try {
        work.get(MILLISECONDS_BETWEEN_LOOKS, TimeUnit.MILLISECONDS);
      } catch (InterruptedException e) {
        throw interrupted();
      } catch (ExecutionException | TimeoutException e) {
        // The loop ends on a failure, which is then thrown below.
      }
    }
    return SwingThreads.await(work);
  }

  private synchronized Process start(ProcessBuilder program) throws IOException {
    checkStop();
    child = program.start();
    return child;
  }

  private static boolean read(Process process, Consumer<String> lines) throws IOException {
    try (BufferedReader reader =
        new BufferedReader(new InputStreamReader(process.getErrorStream(), UTF_8))) {
      reader.lines().forEach(lines);
      return true;
    }
  }

  /** Ends the child process and deletes the folders. */
  synchronized void discard() {
    stopped = true;
    if (child != null) {
      end(child);
    }
    for (Path folder : folders) {
      File[] files = folder.toFile().listFiles();
      for (File file : files == null ? new File[0] : files) {
        file.delete();
      }
      folder.toFile().delete();
    }
  }

  /** Asks first, so that the engine removes what it has begun to write in other places. */
  static void end(Process process) {
    boolean interrupted = Thread.interrupted();
    try {
      process.destroy();
      if (!process.waitFor(SECONDS_TO_END, TimeUnit.SECONDS)) {
        process.destroyForcibly().waitFor(SECONDS_TO_END, TimeUnit.SECONDS);
      }
    } catch (InterruptedException e) {
      process.destroyForcibly();
      interrupted = true;
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  @Override
  public void close() throws InterruptedIOException {
    discard();
    SwingUtilities.invokeLater(this::hide);
    try {
      Runtime.getRuntime().removeShutdownHook(onExit);
    } catch (IllegalStateException e) {
      throw new InterruptedIOException("JAS3 is closing");
    }
  }
}
