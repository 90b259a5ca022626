package org.tamce.batch.cli;

/** How a command ended. */
public enum ExitStatus {
  DONE(0),
  /** Nothing was written. */
  FAILED(1),
  WRONG_USAGE(2),
  /** The outputs were written, but damaged input was left out. */
  DAMAGED_INPUT(3);

  private final int code;

  ExitStatus(int code) {
    this.code = code;
  }

  /** Returns the number that the shell sees. */
  public int code() {
    return code;
  }

  /** Returns the status of a command that has come to its end. */
  public static ExitStatus of(boolean damagedInput) {
    return damagedInput ? DAMAGED_INPUT : DONE;
  }
}
