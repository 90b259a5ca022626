package org.tamce.jas3.internal;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.InvalidPathException;
import java.util.concurrent.Executor;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import javax.swing.SwingUtilities;
import org.freehep.application.studio.Studio;

/** Does what the user asked for off the Swing thread, and explains a failure. */
final class BackgroundWork {
  private static final Executor QUEUE =
      new ThreadPoolExecutor(
          0, 1, 1, TimeUnit.MINUTES, new LinkedBlockingQueue<>(), SwingThreads::newThread);

  /** Work for another thread, which returns what is then to be done on the Swing thread. */
  interface Step {
    Runnable run() throws IOException;
  }

  private BackgroundWork() {}

  static void start(Studio studio, Step work, Runnable afterFailure) {
    SwingThreads.start(() -> SwingUtilities.invokeLater(attempt(studio, work, afterFailure)));
  }

  /** Starts a step when those that were given here before it are done. */
  static void inOrder(Studio studio, Step work) {
    QUEUE.execute(() -> SwingUtilities.invokeLater(attempt(studio, work, () -> {})));
  }

  private static Runnable attempt(Studio studio, Step work, Runnable afterFailure) {
    try {
      return work.run();
    } catch (InterruptedIOException e) {
      return () -> UserMessages.status(studio, "stopped");
    } catch (IOException | RuntimeException | LinkageError e) {
      String message =
          e instanceof IOException || e instanceof InvalidPathException
              ? String.valueOf(e.getMessage())
              : "Internal error in the plugin: "
                  + e
                  + "; please report it, with your version of JAS3";
      return () -> {
        UserMessages.error(studio, message);
        afterFailure.run();
      };
    }
  }
}
