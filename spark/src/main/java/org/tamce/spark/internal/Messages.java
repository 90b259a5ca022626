package org.tamce.spark.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;
import java.io.Serializable;
import java.util.List;
import org.tamce.batch.internal.console.ExitStatus;
import org.tamce.batch.internal.console.Log;
import org.tamce.batch.internal.console.Progress;

/** What a task had to say. It travels with the task's result, so a failed attempt says nothing. */
public record Messages(List<String> texts, boolean damaged) implements Serializable {
  /** This process's standard error. */
  public static final PrintStream STANDARD_ERROR =
      new PrintStream(new FileOutputStream(FileDescriptor.err), true, UTF_8);

  /** Starts a task's log, which shows in the executor's own too. */
  static Log newLog(boolean strict) {
    return new Log(new Progress(Progress.Style.NONE, STANDARD_ERROR, System::nanoTime), strict);
  }

  static Messages of(Log log) {
    return new Messages(log.warnings(), log.status() == ExitStatus.DAMAGED_INPUT);
  }

  /** Says it again in the driver's log. */
  void tell(Log log) {
    texts.forEach(damaged ? log::damage : log::warning);
  }
}
