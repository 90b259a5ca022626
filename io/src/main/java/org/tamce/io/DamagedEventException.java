package org.tamce.io;

/** One event of an input cannot be read, but those after it may be sound. */
public final class DamagedEventException extends InputException {
  private static final long serialVersionUID = 1;

  private final long entry;

  DamagedEventException(String message, long entry) {
    super(message);
    this.entry = entry;
  }

  /** Returns the position of the event in its input. */
  public long entry() {
    return entry;
  }
}
