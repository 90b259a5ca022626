package org.tamce.job;

import java.util.concurrent.CancellationException;

/** Hears how a job goes, and can cancel it. Its methods are called from the job's threads. */
public interface JobListener {
  /** Hears nothing. The warnings are in the job's result all the same. */
  JobListener NONE = new JobListener() {};

  /** Takes a warning, or the description of some damage in an input. Each comes once. */
  default void warning(String message) {}

  /** Takes a message that needs no action, such as where a resumed job goes on. */
  default void info(String message) {}

  /** Takes the number of events that have been read, and their fraction of the job. */
  default void progress(long events, double fraction) {}

  /**
   * Returns whether the job should stop. It then throws a {@link CancellationException} and writes
   * nothing, as it does when its thread is interrupted.
   */
  default boolean isCancelled() {
    return false;
  }
}
