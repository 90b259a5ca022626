package org.tamce.io.internal.event;

import java.util.List;
import org.tamce.io.input.Field;

/**
 * What a source holds, as far as is known before its events are read.
 *
 * @param channels the ids of all channels; one that an event lacks is unobserved in it
 * @param events their number, or {@link #UNCOUNTED}
 */
public record Contents(List<Integer> channels, long events, List<Field> fields, SampleRates rates) {
  /** Stands for a number of events that only reading them would give. */
  public static final long UNCOUNTED = -1;

  /** Describes a source that does not state its sample rate. */
  public Contents(List<Integer> channels, long events, List<Field> fields) {
    this(channels, events, fields, SampleRates.UNKNOWN);
  }
}
