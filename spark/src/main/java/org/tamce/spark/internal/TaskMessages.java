package org.tamce.spark.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;
import java.io.Serializable;
import java.util.List;
import org.tamce.batch.cli.Progress;
import org.tamce.job.engine.JobLog;

/** What a task had to say. It travels with the task's result, so a failed attempt says nothing. */
public record TaskMessages(List<String> texts, boolean damaged) implements Serializable {
  /** This process's standard error. */
  public static final PrintStream STANDARD_ERROR =
      new PrintStream(new FileOutputStream(FileDescriptor.err), true, UTF_8);

  /** Starts a task's log, which shows in the executor's own too. */
  static JobLog newLog(boolean strict) {
    return new JobLog(new Progress(Progress.Style.NONE, STANDARD_ERROR, System::nanoTime), strict);
  }

  static TaskMessages of(JobLog log) {
    return new TaskMessages(log.warnings(), log.hasDamage());
  }

  /** Says it again in the driver's log. */
  void tell(JobLog log) {
    texts.forEach(damaged ? log::damage : log::warning);
  }
}
