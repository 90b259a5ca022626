package org.tamce.analysis;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.tamce.analysis.ChannelTiming.Quality;
import org.tamce.analysis.internal.calibration.Correlogram;
import org.tamce.analysis.internal.calibration.DelayNetwork;
import org.tamce.analysis.internal.calibration.PooledSums;

/**
 * Finds the delays from the peaks of all pairs of channels together, by weighted least squares, so
 * that no one channel can spoil the others. Not safe for use by several threads.
 */
public final class PairCalibrator {
  /** The most channels, as time and memory grow with their square. */
  public static final int MAX_CHANNELS = 64;

  private final int maxLag;
  private final PooledSums sums;

  /**
   * Starts a calibration.
   *
   * @param maxLag the largest delay between two channels to search for, either way, in samples
   */
  public PairCalibrator(int maxLag, Baseline baseline) {
    Calibrator.checkLag(maxLag);
    this.maxLag = maxLag;
    sums = new PooledSums(OptionalInt.empty(), maxLag, baseline, Calibrator.USUAL_GUARD);
  }

  /** Sets the number of threads that compute, which is 1 at first. No result depends on it. */
  public void setThreads(int threads) {
    sums.setThreads(threads);
  }

  /**
   * Pools one more event.
   *
   * @throws IllegalArgumentException if it brings the channels past {@link #MAX_CHANNELS}
   */
  public void add(Event event) {
    checkChannels(sums, event);
    sums.add(event);
  }

  static void checkChannels(PooledSums sums, Event event) {
    Set<Integer> channels = new HashSet<>(sums.channels());
    Arrays.stream(event.channels()).forEach(channels::add);
    if (channels.size() > MAX_CHANNELS) {
      throw new IllegalArgumentException(
          "all pairs can be solved for at most " + MAX_CHANNELS + " channels");
    }
  }

  /**
   * Finds the delays, and from the data which channels are inverted.
   *
   * @param reference the channel whose delay is to be zero; if no clear peak ties it to the largest
   *     group of channels, the first of that group takes its place
   * @throws IllegalStateException if no event with that channel was added
   */
  public Calibration finish(int reference) {
    return finish(reference, Correlogram::peak);
  }

  /** Does the same, given the ids of all channels that are inverted. */
  public Calibration finish(int reference, Set<Integer> inverted) {
    return finish(reference, pair -> pair.peak(inverted));
  }

  private Calibration finish(int reference, Function<Correlogram, ChannelTiming> peak) {
    List<Integer> channels = sums.channels();
    if (!channels.contains(reference)) {
      throw new IllegalStateException(
          "the reference channel " + reference + " is absent from every event");
    }
    List<Correlogram> correlograms = sums.correlograms();
    List<DelayNetwork.Link> links =
        correlograms.stream()
            .map(
                pair ->
                    new DelayNetwork.Link(
                        channels.indexOf(pair.first()),
                        channels.indexOf(pair.second()),
                        peak.apply(pair)))
            .filter(link -> link.peak().quality() != Quality.NO_DATA)
            .toList();
    DelayNetwork network = new DelayNetwork(channels.size(), links, channels.indexOf(reference));
    return new Calibration(
        channels.get(network.origin()),
        maxLag,
        sums.events(),
        IntStream.range(0, channels.size())
            .mapToObj(i -> network.timing(i, channels.get(i)))
            .toList(),
        correlograms);
  }
}
