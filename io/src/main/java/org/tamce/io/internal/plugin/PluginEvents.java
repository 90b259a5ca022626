package org.tamce.io.internal.plugin;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tamce.analysis.Event;
import org.tamce.common.DataException;
import org.tamce.common.Problems;
import org.tamce.common.table.NumberType;
import org.tamce.common.table.Numbers;
import org.tamce.io.internal.event.Contents;
import org.tamce.io.internal.event.EventSource;
import org.tamce.io.internal.event.IndexedEvents;
import org.tamce.io.internal.event.RawEvent;
import org.tamce.io.internal.event.SampleRates;
import org.tamce.io.internal.event.Trace;
import org.tamce.io.spi.WaveformSource;

/** The events of a format of another jar. */
final class PluginEvents implements EventSource {
  private final WaveformSource source;
  private final Contents contents;
  private final Set<Integer> channels;
  private final Event event = new Event();
  private ByteBuffer samples = ByteBuffer.allocate(0);
  private long position;
  private boolean ended;

  private PluginEvents(WaveformSource source) {
    this.source = source;
    List<Integer> ids = List.copyOf(source.channels());
    channels = Set.copyOf(ids);
    OptionalDouble rate = source.sampleRate();
    contents =
        new Contents(
            ids,
            source.eventCount().orElse(Contents.UNCOUNTED),
            List.of(),
            rate.isPresent() ? SampleRates.of(ids, rate.getAsDouble()) : SampleRates.UNKNOWN);
  }

  static EventSource of(WaveformSource source) {
    PluginEvents events = new PluginEvents(source);
    return events.contents.events() == Contents.UNCOUNTED
        ? events
        : new IndexedEvents(events.contents, events::require);
  }

  @Override
  public Contents contents() {
    return contents;
  }

  @Override
  public @Nullable RawEvent next() throws IOException {
    RawEvent next = ended ? null : read(position++);
    ended = next == null;
    return next;
  }

  private RawEvent require(long entry) throws DataException {
    RawEvent found = read(entry);
    if (found == null) {
      throw new DataException("entry " + entry + ": the input ends before it");
    }
    return found;
  }

  private @Nullable RawEvent read(long entry) throws DataException {
    try {
      OptionalLong id = source.read(entry, event);
      return id.isPresent() ? RawEvent.of(id.getAsLong(), traces()) : null;
    } catch (IOException e) {
      throw new DataException("entry " + entry + ": " + Problems.describe(e), e);
    }
  }

  private List<Trace> traces() throws DataException {
    int length = event.length();
    int bytes = Double.BYTES * event.channelCount() * length;
    if (samples.capacity() < bytes) {
      samples = ByteBuffer.allocate(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }
    DoubleBuffer values = samples.asDoubleBuffer();
    List<Trace> traces = new ArrayList<>();
    for (int row = 0; row < event.channelCount(); row++) {
      int channel = event.channel(row);
      if (!channels.contains(channel)) {
        throw new DataException("channel " + channel + " is not among those of the input");
      }
      values.put(event.samples(row), 0, length);
      traces.add(
          new Trace(
              channel,
              new Numbers(NumberType.FLOAT64, samples, Double.BYTES * row * length, length)));
    }
    return traces;
  }
}
