package org.tamce.io.spi;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import org.tamce.analysis.Event;

/** The events of one input. One thread at a time uses it. */
public interface WaveformSource extends Closeable {
  /** Returns the ids of all channels. */
  List<Integer> channels();

  /** Returns the sample rate in Hz, if the files state it. */
  default OptionalDouble sampleRate() {
    return OptionalDouble.empty();
  }

  /**
   * Returns the number of events, if {@link #read} can take them in any order. Spark then divides
   * the input among its tasks. By default, they are read one after the other, from entry 0.
   */
  default OptionalLong eventCount() {
    return OptionalLong.empty();
  }

  /**
   * Reads an event.
   *
   * @param entry its position in the input, from 0
   * @param into is to be given the event's channels and samples; NaN is an unobserved sample
   * @return the detector's id of the event; empty if the input has ended
   * @throws IOException if it cannot be read. That costs this event if there is an {@link
   *     #eventCount}, and otherwise the rest of the input
   */
  OptionalLong read(long entry, Event into) throws IOException;

  @Override
  default void close() throws IOException {}
}
