package org.tamce.analysis.internal.calibration;

import java.util.List;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.function.Consumer;

/** Runs tasks that do not depend on each other, on some threads that end with the tasks. */
record Workers(int threads) {
  Workers {
    if (threads < 1) {
      throw new IllegalArgumentException("the threads must be at least 1, not " + threads);
    }
  }

  <T> void forEach(List<T> items, Consumer<T> task) {
    if (threads == 1) {
      items.forEach(task);
      return;
    }
    ForkJoinPool pool = new ForkJoinPool(threads);
    try {
      items.stream()
          .map(item -> pool.submit(() -> task.accept(item)))
          .toList()
          .forEach(ForkJoinTask::join);
    } finally {
      pool.shutdownNow();
    }
  }
}
