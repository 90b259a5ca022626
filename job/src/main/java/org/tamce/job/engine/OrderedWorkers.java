package org.tamce.job.engine;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.List;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;

/**
 * Runs workers that each read, score and write batch after batch. Reading and writing take turns in
 * the order of the input and scoring overlaps, so the output does not depend on their number.
 */
final class OrderedWorkers {
  private final Lock reading = new ReentrantLock();
  private final Object writing = new Object();
  private long taken;
  private long written;
  private volatile @Nullable Throwable failure;

  interface Worker {
    /** Reads a batch, and returns false if nothing was left. */
    boolean read() throws IOException;

    /** Does some work for the one that is reading, and returns false if there was none. */
    boolean help();

    void score();

    void write() throws IOException;
  }

  private OrderedWorkers() {}

  /**
   * Runs the first worker on this thread and the rest on their own, and throws the first failure.
   */
  static void run(List<? extends Worker> workers) throws IOException {
    OrderedWorkers order = new OrderedWorkers();
    List<Thread> threads =
        workers.stream()
            .skip(1)
            .map(worker -> new Thread(() -> order.work(worker), "tamce-worker"))
            .toList();
    threads.forEach(Thread::start);
    order.work(workers.get(0));
    try {
      for (Thread thread : threads) {
        thread.join();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      order.fail(e);
    }
    order.rethrow();
  }

  private void work(Worker worker) {
    try {
      for (long turn = take(worker); turn >= 0; turn = take(worker)) {
        worker.score();
        write(worker, turn);
      }
    } catch (IOException | InterruptedException | RuntimeException | Error e) {
      fail(e);
    }
  }

  private long take(Worker worker) {
    while (!reading.tryLock()) {
      if (!worker.help()) {
        reading.lock();
        break;
      }
    }
    try {
      return failure == null && worker.read() ? taken++ : -1;
    } catch (IOException | RuntimeException | Error e) {
      // Noted before the lock is let go, so that no other worker reads on past the failure.
      fail(e);
      return -1;
    } finally {
      reading.unlock();
    }
  }

  private void write(Worker worker, long turn) throws IOException, InterruptedException {
    synchronized (writing) {
      while (written < turn && failure == null) {
        writing.wait();
      }
      if (failure == null) {
        worker.write();
        written++;
        writing.notifyAll();
      }
    }
  }

  private void fail(Throwable cause) {
    synchronized (writing) {
      if (failure == null) {
        failure = cause;
      }
      writing.notifyAll();
    }
  }

  private void rethrow() throws IOException {
    Throwable cause = failure;
    if (cause instanceof IOException checked) {
      throw checked;
    }
    if (cause instanceof RuntimeException unchecked) {
      throw unchecked;
    }
    if (cause instanceof Error error) {
      throw error;
    }
    if (cause != null) {
      throw new InterruptedIOException("the job was stopped");
    }
  }
}
