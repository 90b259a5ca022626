package org.tamce.common;

/** The file is sound, but the options do not fit it: a wrong branch name, for one. */
public final class MismatchException extends DataException {
  private static final long serialVersionUID = 1;

  /** Makes an exception whose message says which option to change. */
  public MismatchException(String message) {
    super(message);
  }

  /** Makes an exception that gives another its place. */
  public MismatchException(String message, Throwable cause) {
    super(message, cause);
  }
}
