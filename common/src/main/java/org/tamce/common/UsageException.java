package org.tamce.common;

import java.util.function.Supplier;

/** The options are wrong, whatever the files hold. */
public final class UsageException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  /** Makes an exception whose message says what to change. */
  public UsageException(String message) {
    super(message);
  }

  /** Runs something that checks an option, and makes its refusal one of these. */
  public static <T> T checking(Supplier<T> action) {
    try {
      return action.get();
    } catch (IllegalArgumentException e) {
      UsageException refusal = new UsageException(String.valueOf(e.getMessage()));
      refusal.initCause(e);
      throw refusal;
    }
  }
}
