package org.tamce.analysis;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tamce.analysis.internal.calibration.Correlogram;

/** The delays that a {@link Calibrator} found, with the evidence for each. */
public final class Calibration {
  private final int reference;
  private final int maxLag;
  private final long events;
  private final List<ChannelTiming> channels;
  private final Map<Integer, double[]> correlations = new HashMap<>();

  Calibration(
      int reference,
      int maxLag,
      long events,
      List<ChannelTiming> channels,
      List<Correlogram> correlograms) {
    this.reference = reference;
    this.maxLag = maxLag;
    this.events = events;
    this.channels = List.copyOf(channels);
    for (Correlogram pair : correlograms) {
      if (pair.first() == reference || pair.second() == reference) {
        correlations.put(
            pair.first() == reference ? pair.second() : pair.first(), pair.behind(reference));
      }
    }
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

  /**
   * Returns a channel's correlation with the reference, for the lags from {@code -maxLag()} to
   * {@code maxLag()}. It is NaN where too few samples overlap.
   *
   * @throws IllegalArgumentException for the reference, or a channel that was not calibrated
   */
  public double[] correlogram(int channel) {
    double[] values = correlations.get(channel);
    if (values == null) {
      throw new IllegalArgumentException(
          "channel " + channel + " has no correlogram with channel " + reference);
    }
    return values.clone();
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
