package org.tamce.io.internal.remote;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.UncheckedIOException;
import java.net.SocketTimeoutException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeoutException;

/** Waits in a way that a cancelled job ends, and is not taken for a fault of its input. */
final class Waiting {
  private Waiting() {}

  /** Returns a result, or throws the failure that took its place. */
  static <T> T forResult(Future<T> future) throws IOException {
    try {
      return future.get();
    } catch (InterruptedException e) {
      throw stopped();
    } catch (ExecutionException e) {
      Throwable cause = e.getCause();
      if (cause instanceof TimeoutException) {
        throw new SocketTimeoutException();
      }
      if (cause instanceof IOException failure) {
        throw failure;
      }
      if (cause instanceof Error error) {
        throw error;
      }
      throw cause instanceof RuntimeException fault ? fault : new IllegalStateException(cause);
    }
  }

  static void forMillis(long millis) {
    try {
      Thread.sleep(millis);
    } catch (InterruptedException e) {
      throw stopped();
    }
  }

  private static UncheckedIOException stopped() {
    Thread.currentThread().interrupt();
    return new UncheckedIOException(new InterruptedIOException("the job was stopped"));
  }
}
