package org.tamce.common;

import java.util.function.Consumer;

/** Hears of what a reader can carry on after. */
public interface Notices {
  /** Hears nothing, for a second pass over the same data. */
  Notices IGNORED = of(message -> {}, message -> {});

  /** Something that the user should know; no data is lost. */
  void warning(String message);

  /** Some of the input is lost. A listener may throw to end the reading. */
  void damage(String message);

  /** Makes a listener of two functions. */
  static Notices of(Consumer<String> warnings, Consumer<String> damage) {
    return new Notices() {
      @Override
      public void warning(String message) {
        warnings.accept(message);
      }

      @Override
      public void damage(String message) {
        damage.accept(message);
      }
    };
  }

  /** Returns a listener that names a place, such as a file, before each message. */
  default Notices within(String place) {
    return of(
        message -> warning(place + ": " + message), message -> damage(place + ": " + message));
  }
}
