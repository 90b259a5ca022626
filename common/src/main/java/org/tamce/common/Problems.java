package org.tamce.common;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;

/** Builds the messages of input errors: each layer puts its own place in front. */
public final class Problems {
  private Problems() {}

  /** Returns the same problem, with a place such as a file or a branch named first. */
  public static DataException within(String place, IOException problem) {
    String message = place + ": " + describe(problem);
    return problem instanceof MismatchException
        ? new MismatchException(message, problem)
        : new DataException(message, problem);
  }

  /** Returns the cause in words; the JDK's file exceptions carry only the path. */
  public static String describe(IOException problem) {
    if (problem instanceof NoSuchFileException) {
      return "no such file or folder; check the path";
    }
    if (problem instanceof AccessDeniedException) {
      return "permission denied";
    }
    String reason =
        problem instanceof FileSystemException failure ? failure.getReason() : problem.getMessage();
    return reason == null ? problem.getClass().getSimpleName() : reason;
  }

  /** Shortens a piece of a file for a message, and keeps control characters off the terminal. */
  public static String quote(String text) {
    String shown = text.length() > 40 ? text.substring(0, 40) + "..." : text;
    return "'" + shown.replaceAll("\\p{Cc}", "?") + "'";
  }
}
