package org.tamce.analysis;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.tamce.analysis.ChannelTiming.Quality;
import org.tamce.analysis.internal.calibration.DelayNetwork;
import org.tamce.analysis.internal.calibration.ReferenceCorrelograms;

/**
 * Finds the delays from the peaks of all pairs of channels together, by weighted least squares, so
 * that no one channel can spoil the others. Not safe for use by several threads.
 */
public final class PairCalibrator {
  /** The most channels, as time and memory grow with their square. */
  public static final int MAX_CHANNELS = 64;

  private final int maxLag;
  private final Baseline baseline;

  /** For each channel, its pairs with those of a higher id. */
  private final Map<Integer, ReferenceCorrelograms> byChannel = new LinkedHashMap<>();

  private long events;

  /**
   * Starts a calibration.
   *
   * @param maxLag the largest delay between two channels to search for, either way, in samples
   */
  public PairCalibrator(int maxLag, Baseline baseline) {
    Calibrator.checkLag(maxLag);
    this.maxLag = maxLag;
    this.baseline = baseline;
  }

  /**
   * Pools one more event.
   *
   * @throws IllegalArgumentException if it brings the channels past {@link #MAX_CHANNELS}
   */
  public void add(Event event) {
    for (int channel : event.channels()) {
      if (byChannel.size() == MAX_CHANNELS && !byChannel.containsKey(channel)) {
        throw new IllegalArgumentException(
            "all pairs can be solved for at most " + MAX_CHANNELS + " channels");
      }
      byChannel.computeIfAbsent(
          channel, id -> new ReferenceCorrelograms(id, maxLag, baseline, Calibrator.USUAL_GUARD));
    }
    byChannel.forEach(
        (channel, correlograms) -> correlograms.add(event, other -> other >= channel));
    events++;
  }

  /**
   * Finds the delays, and from the data which channels are inverted.
   *
   * @param reference the channel whose delay is to be zero; if no clear peak ties it to the largest
   *     group of channels, the first of that group takes its place
   * @throws IllegalStateException if no event with that channel was added
   */
  public Calibration finish(int reference) {
    return finish(reference, ReferenceCorrelograms::timings);
  }

  /** Does the same, given the ids of all channels that are inverted. */
  public Calibration finish(int reference, Set<Integer> inverted) {
    return finish(reference, correlograms -> correlograms.timings(inverted));
  }

  private Calibration finish(
      int reference, Function<ReferenceCorrelograms, List<ChannelTiming>> peaks) {
    List<Integer> channels = List.copyOf(byChannel.keySet());
    if (!channels.contains(reference)) {
      throw new IllegalStateException(
          "the reference channel " + reference + " is absent from every event");
    }
    List<DelayNetwork.Link> links = new ArrayList<>();
    byChannel.forEach(
        (channel, correlograms) -> {
          if (correlograms.events() > 0) {
            peaks.apply(correlograms).stream()
                .filter(
                    peak ->
                        peak.quality() != Quality.REFERENCE && peak.quality() != Quality.NO_DATA)
                .forEach(
                    peak ->
                        links.add(
                            new DelayNetwork.Link(
                                channels.indexOf(channel),
                                channels.indexOf(peak.channel()),
                                peak)));
          }
        });
    DelayNetwork network = new DelayNetwork(channels.size(), links, channels.indexOf(reference));
    return new Calibration(
        channels.get(network.origin()),
        maxLag,
        events,
        IntStream.range(0, channels.size())
            .mapToObj(i -> network.timing(i, channels.get(i)))
            .toList());
  }
}
