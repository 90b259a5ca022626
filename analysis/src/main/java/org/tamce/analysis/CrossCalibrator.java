package org.tamce.analysis;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.tamce.analysis.internal.calibration.ChannelTies;
import org.tamce.analysis.internal.calibration.PooledSums;

/**
 * Calibrates all pairs of channels on two halves of some events, so that each half can be scored
 * with the delays of the other. A peak counts only if it is clear in both halves, at the same
 * delay. Not safe for use by several threads.
 */
public final class CrossCalibrator {
  private final List<PooledSums> halves;

  /**
   * Starts a calibration.
   *
   * @param maxLag the largest delay between two channels to search for, either way, in samples
   */
  public CrossCalibrator(int maxLag, Baseline baseline) {
    Calibrator.checkLag(maxLag);
    halves =
        Stream.generate(
                () -> new PooledSums(OptionalInt.empty(), maxLag, baseline, Calibrator.USUAL_GUARD))
            .limit(2)
            .toList();
  }

  /** Sets the number of threads that compute, which is 1 at first. No result depends on it. */
  public void setThreads(int threads) {
    halves.forEach(half -> half.setThreads(threads));
  }

  /**
   * Pools one more event, in half 0 or 1.
   *
   * @throws IllegalArgumentException if it brings the channels past {@link
   *     PairCalibrator#MAX_CHANNELS}
   */
  public void add(int half, Event event) {
    PairCalibrator.checkChannels(halves.get(half), event);
    halves.forEach(sums -> Arrays.stream(event.channels()).forEach(sums::meet));
    halves.get(half).add(event);
  }

  /**
   * Finds the groups: sets in which every pair has a peak of similar height.
   *
   * @throws IllegalStateException if no channel has been added
   */
  public CrossCalibration groups() {
    return result(ties());
  }

  /**
   * Finds the largest sets that chains of peaks tie together, however low some of these are.
   *
   * @throws IllegalStateException if no channel has been added
   */
  public CrossCalibration finish() {
    ChannelTies ties = ties();
    ties.joinAll();
    return result(ties);
  }

  private ChannelTies ties() {
    if (halves.get(0).channels().isEmpty()) {
      throw new IllegalStateException("there are no events to calibrate on");
    }
    return new ChannelTies(halves.get(0), halves.get(1));
  }

  private static CrossCalibration result(ChannelTies ties) {
    return new CrossCalibration(ties.sets(), ties.withoutPeak(), ties.delays(1), ties.delays(0));
  }
}
