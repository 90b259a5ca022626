package org.tamce.analysis;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Each channel's delay in samples, by channel id. A positive delay means that the channel is late:
 * {@code aligned[n] = raw[n + delay]}.
 */
public final class Delays {
  private static final Delays NONE = new Delays(Map.of());

  private final Map<Integer, Double> byChannel;

  private Delays(Map<Integer, Double> byChannel) {
    this.byChannel = byChannel;
  }

  /** A delay of zero for every channel. */
  public static Delays none() {
    return NONE;
  }

  /** Delays for the channels 0, 1, 2 and so on. */
  public static Delays of(double... delays) {
    return of(IntStream.range(0, delays.length).toArray(), delays);
  }

  /** Delays for the channels with the given ids. */
  public static Delays of(int[] channels, double[] delays) {
    if (channels.length != delays.length || delays.length == 0) {
      throw new IllegalArgumentException(
          delays.length + " delays were given for " + channels.length + " channels");
    }
    Map<Integer, Double> byChannel = new LinkedHashMap<>();
    for (int i = 0; i < channels.length; i++) {
      if (!(Math.abs(delays[i]) <= Event.MAX_LENGTH)) {
        throw new IllegalArgumentException(
            "the delay of channel " + channels[i] + " is " + delays[i] + ", which no record spans");
      }
      if (byChannel.put(channels[i], delays[i]) != null) {
        throw new IllegalArgumentException("channel " + channels[i] + " has two delays");
      }
    }
    return new Delays(byChannel);
  }

  /** Returns the ids that have a delay; none for {@link #none}. */
  public int[] channels() {
    return byChannel.keySet().stream().mapToInt(Integer::intValue).toArray();
  }

  /**
   * Returns a channel's delay.
   *
   * @throws IllegalArgumentException if delays were given, but none for this channel
   */
  public double forChannel(int channel) {
    Double delay = byChannel.get(channel);
    if (delay == null && !byChannel.isEmpty()) {
      throw new IllegalArgumentException(
          "channel " + channel + " has no delay; the delays are for " + byChannel.keySet());
    }
    return delay == null ? 0 : delay;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Delays that && byChannel.equals(that.byChannel);
  }

  @Override
  public int hashCode() {
    return byChannel.hashCode();
  }

  @Override
  public String toString() {
    return byChannel.isEmpty() ? "none" : byChannel.toString();
  }
}
