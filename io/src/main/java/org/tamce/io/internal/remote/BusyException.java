package org.tamce.io.internal.remote;

import java.io.IOException;
import java.time.Duration;

/** A server asks to be tried again later. */
final class BusyException extends IOException {
  private static final long serialVersionUID = 1;

  private final Duration pause;

  BusyException(String message, Duration pause) {
    super(message);
    this.pause = pause;
  }

  Duration pause() {
    return pause;
  }
}
