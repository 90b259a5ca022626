package org.tamce.analysis;

import java.util.List;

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
}
