package org.tamce.rootio.read;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import org.tamce.common.DataException;

/**
 * The baskets and pages of a file that are read but not yet unpacked. Threads that would otherwise
 * wait for their turn to read unpack them, so a job never has more threads than it was given.
 */
public final class ReadAhead {
  private static final long MOST_BYTES = 48 << 20;

  private final Queue<Runnable> waiting = new ConcurrentLinkedQueue<>();
  private int depth;
  private long bytes;

  /** Lets each branch read some baskets ahead; none until this is called. */
  public void setDepth(int baskets) {
    depth = baskets;
  }

  /** Unpacks one basket, and returns false if none was waiting. Any thread may call this. */
  public boolean help() {
    Runnable task = waiting.poll();
    if (task != null) {
      task.run();
    }
    return task != null;
  }

  /** Returns how many baskets or pages a branch may read ahead. */
  public int depth() {
    return depth;
  }

  /**
   * Takes some of the memory that all branches share, if it is there. A branch keeps what it gets.
   */
  public boolean reserve(long more) {
    boolean fits = bytes + more <= MOST_BYTES;
    bytes += fits ? more : 0;
    return fits;
  }

  /** Lets any thread run a task. */
  public void offer(Runnable task) {
    waiting.add(task);
  }

  /** Takes a task back, and returns false if another thread has it. */
  public boolean withdraw(Runnable task) {
    return waiting.remove(task);
  }

  /** Returns the result of a task that was offered, and unpacks rather than waits. */
  public <T> T await(FutureTask<T> task) throws IOException {
    if (withdraw(task)) {
      task.run();
    }
    boolean helped = true;
    while (helped && !task.isDone()) {
      helped = help();
    }
    try {
      return task.get();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("the job was stopped");
    } catch (ExecutionException e) {
      if (e.getCause() instanceof DataException damage) {
        throw damage;
      }
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw new IllegalStateException(e.getCause());
    }
  }
}
