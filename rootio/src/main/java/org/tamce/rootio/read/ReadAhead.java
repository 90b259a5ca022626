package org.tamce.rootio.read;

import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;

/**
 * The baskets of a file that are read but not yet unpacked. Threads that would otherwise wait for
 * their turn to read unpack them, so a job never has more threads than it was given.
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

  int depth() {
    return depth;
  }

  /**
   * Takes some of the memory that all branches share, if it is there. A branch keeps what it gets.
   */
  boolean reserve(long more) {
    boolean fits = bytes + more <= MOST_BYTES;
    bytes += fits ? more : 0;
    return fits;
  }

  void offer(Runnable task) {
    waiting.add(task);
  }

  /** Takes a task back, and returns false if another thread has it. */
  boolean withdraw(Runnable task) {
    return waiting.remove(task);
  }
}
