package org.tamce.analysis;

import java.util.List;

/**
 * The sets of channels that a {@link CrossCalibrator} tied together, and their delays. The first
 * channel of each set has the delay 0, and so has a channel that is in no set.
 *
 * @param sets the channel ids of each set, which has at least two
 * @param withoutPeak the channels that have no confirmed peak with any other
 * @param forFirstHalf the delays for events of half 0, which were fitted to half 1
 * @param forSecondHalf the delays for events of half 1, which were fitted to half 0
 */
public record CrossCalibration(
    List<List<Integer>> sets,
    List<Integer> withoutPeak,
    Delays forFirstHalf,
    Delays forSecondHalf) {
  /** Copies the lists. */
  public CrossCalibration {
    sets = sets.stream().map(List::copyOf).toList();
    withoutPeak = List.copyOf(withoutPeak);
  }
}
