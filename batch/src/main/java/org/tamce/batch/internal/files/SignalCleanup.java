package org.tamce.batch.internal.files;

import java.io.Closeable;
import java.io.InterruptedIOException;

/** Something to be done if a signal ends the program before this is closed. */
public final class SignalCleanup implements Closeable {
  private final Thread hook;

  /** Takes the action, or throws if the program is already ending. */
  public SignalCleanup(Runnable action) throws InterruptedIOException {
    hook = new Thread(action);
    try {
      Runtime.getRuntime().addShutdownHook(hook);
    } catch (IllegalStateException e) {
      throw stopped();
    }
  }

  /** Returns the failure of work that goes on after the signal. */
  public static InterruptedIOException stopped() {
    return new InterruptedIOException("the job was stopped");
  }

  @Override
  public void close() throws InterruptedIOException {
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException e) {
      throw stopped();
    }
  }
}
