package org.tamce.io;

import org.tamce.common.DataException;

/** An input cannot be read. The message names the file, the place, the cause and any remedy. */
public class InputException extends DataException {
  private static final long serialVersionUID = 1;

  /** Makes an exception with a message for the user. */
  public InputException(String message) {
    super(message);
  }

  /** Makes an exception with a message for the user, and the failure behind it. */
  public InputException(String message, Throwable cause) {
    super(message, cause);
  }

  /** Gives a failure of a lower layer the class that callers catch. */
  static InputException of(DataException failure) {
    return new InputException(String.valueOf(failure.getMessage()), failure);
  }
}
