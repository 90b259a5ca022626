package org.tamce.job;

import org.tamce.analysis.Event;
import org.tamce.analysis.Settings;
import org.tamce.common.OptionValues;
import org.tamce.option.Range;

/** The windows that may be an event's peak. */
public sealed interface Gate {
  /** Every window. */
  Gate ALL = new Windows(0, Integer.MAX_VALUE);

  /** The windows that touch the signal window which an Auger file gives for each event. */
  Gate SIGNAL = new Signal();

  /** The windows that start at {@code from} or later, and before {@code to}. */
  record Windows(int from, int to) implements Gate {
    /** Refuses a gate that holds no window. */
    public Windows {
      Settings.defaults().withGate(from, to);
    }

    @Override
    public String toString() {
      return from + ":" + (to == Integer.MAX_VALUE ? "" : to);
    }
  }

  /** The type of {@link #SIGNAL}. */
  record Signal() implements Gate {
    @Override
    public String toString() {
      return "signal";
    }
  }

  /** Reads {@code A:B} or {@code signal}. */
  static Gate parse(String text) {
    if (text.equalsIgnoreCase("signal")) {
      return new Signal();
    }
    Range range = OptionValues.range(text);
    return new Windows(
        (int) Math.min(range.from(), Event.MAX_LENGTH),
        (int) Math.min(range.to(), Integer.MAX_VALUE));
  }
}
