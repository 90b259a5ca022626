package org.tamce.job.output;

import java.io.Closeable;
import java.io.InterruptedIOException;
import java.util.ArrayDeque;
import java.util.Deque;

/** Something to be done if a signal ends the program before this is closed. */
public final class SignalCleanup implements Closeable {
  /** One hook runs them, the latest first, as a folder can go only after the files in it. */
  private static final Deque<SignalCleanup> OPEN = new ArrayDeque<>();

  private static boolean ending;

  static {
    try {
      Runtime.getRuntime().addShutdownHook(new Thread(SignalCleanup::runAll));
    } catch (IllegalStateException e) {
      ending = true;
    }
  }

  private final Runnable action;

  /** Takes the action, or throws if the program is already ending. */
  public SignalCleanup(Runnable action) throws InterruptedIOException {
    this.action = action;
    synchronized (OPEN) {
      if (ending) {
        throw stopped();
      }
      OPEN.push(this);
    }
  }

  private static void runAll() {
    synchronized (OPEN) {
      ending = true;
      OPEN.forEach(cleanup -> cleanup.action.run());
    }
  }

  /** Returns the failure of work that goes on after the signal. */
  public static InterruptedIOException stopped() {
    return new InterruptedIOException("the job was stopped");
  }

  @Override
  public void close() {
    synchronized (OPEN) {
      OPEN.remove(this);
    }
  }
}
