package org.tamce.jas3.internal;

import java.io.IOException;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import javax.swing.SwingUtilities;

/** Moves work off the Swing thread and onto it. */
final class SwingThreads {
  private SwingThreads() {}

  /** Starts work that does not keep JAS3 from closing. */
  static void start(Runnable work) {
    newThread(work).start();
  }

  static Thread newThread(Runnable work) {
    Thread thread = new Thread(work, "TAMCE");
    thread.setDaemon(true);
    // JAIDA finds its file formats through this loader.
    thread.setContextClassLoader(SwingThreads.class.getClassLoader());
    return thread;
  }

  /** Does something on the Swing thread, and waits for it. */
  static <T> T onSwingThread(Callable<T> work) throws IOException {
    FutureTask<T> future = new FutureTask<>(work);
    SwingUtilities.invokeLater(future);
    return await(future);
  }

  static <T> T await(Future<T> future) throws IOException {
    try {
      return future.get();
    } catch (InterruptedException e) {
      future.cancel(false);
      throw CancellableTask.interrupted();
    } catch (ExecutionException e) {
      if (e.getCause() instanceof IOException) {
        throw (IOException) e.getCause();
      }
      throw new IOException("JAS3 could not finish the work: " + e.getCause(), e);
    }
  }
}
