package org.tamce.analysis;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The delays that a {@link Calibrator} found, with the evidence for each. */
public final class Calibration {
  private final int reference;
  private final int maxLag;
  private final long events;
  private final List<ChannelTiming> channels;

  Calibration(int reference, int maxLag, long events, List<ChannelTiming> channels) {
    this.reference = reference;
    this.maxLag = maxLag;
    this.events = events;
    this.channels = List.copyOf(channels);
  }

  /** Returns the id of the channel whose delay is zero. */
  public int reference() {
    return reference;
  }

  /** Returns the largest lag that was searched, either way. */
  public int maxLag() {
    return maxLag;
  }

  /** Returns the number of events that were pooled. */
  public long events() {
    return events;
  }

  /** Returns each channel's peak, the reference included. */
  public List<ChannelTiming> channels() {
    return channels;
  }

  /** Returns the delays, whatever their quality. */
  public Delays delays() {
    return Delays.of(
        channels.stream().mapToInt(ChannelTiming::channel).toArray(),
        channels.stream().mapToDouble(ChannelTiming::delay).toArray());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Calibration that
        && reference == that.reference
        && maxLag == that.maxLag
        && events == that.events
        && channels.equals(that.channels);
  }

  @Override
  public int hashCode() {
    return Objects.hash(reference, maxLag, events, channels);
  }

  @Override
  public String toString() {
    return "Calibration[reference=%s, maxLag=%s, events=%s, channels=%s]"
        .formatted(reference, maxLag, events, channels);
  }
}
