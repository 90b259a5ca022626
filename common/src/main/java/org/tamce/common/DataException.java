package org.tamce.common;

import java.io.IOException;

/**
 * Some stored data cannot be read. The message gives the place, the cause and any remedy, and each
 * layer that passes it on puts its own place in front.
 */
public class DataException extends IOException {
  private static final long serialVersionUID = 1;

  /** Makes an exception with a message for the user. */
  public DataException(String message) {
    super(message);
  }

  /** Makes an exception with a message for the user, and the failure behind it. */
  public DataException(String message, Throwable cause) {
    super(message, cause);
  }
}
