package org.tamce.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import org.tamce.analysis.internal.calibration.Correlogram;
import org.tamce.analysis.internal.calibration.PooledSums;

/**
 * Finds each channel's delay behind a reference channel, from masked cross-correlations that are
 * pooled over all the events added. Not safe for use by several threads.
 */
public final class Calibrator {
  /** The largest lag that can be searched. */
  public static final int LARGEST_LAG = 1 << 16;

  /** The paper's eps_c. */
  public static final double USUAL_GUARD = 1e-12;

  private final int reference;
  private final int maxLag;
  private final PooledSums sums;

  /**
   * Starts a calibration.
   *
   * @param reference the id of the channel that the others are measured against
   * @param maxLag the largest delay to search for, either way, in samples
   */
  public Calibrator(int reference, int maxLag, Baseline baseline) {
    this(reference, maxLag, baseline, USUAL_GUARD);
  }

  /** Starts a calibration with another guard, eps_c, in the correlation's denominator. */
  public Calibrator(int reference, int maxLag, Baseline baseline, double epsC) {
    if (!(epsC > 0 && epsC <= 1)) {
      throw new IllegalArgumentException("eps_c must be over 0 and at most 1, not " + epsC);
    }
    checkLag(maxLag);
    this.reference = reference;
    this.maxLag = maxLag;
    sums = new PooledSums(OptionalInt.of(reference), maxLag, baseline, epsC);
  }

  static void checkLag(int maxLag) {
    if (maxLag < 1 || maxLag > LARGEST_LAG) {
      throw new IllegalArgumentException(
          "the largest lag must be 1 to " + LARGEST_LAG + ", not " + maxLag);
    }
  }

  /** Sets the number of threads that compute, which is 1 at first. No result depends on it. */
  public void setThreads(int threads) {
    sums.setThreads(threads);
  }

  /** Pools one more event. One in which the reference is absent or flat adds nothing. */
  public void add(Event event) {
    sums.add(event);
  }

  /**
   * Finds the delays. A channel counts as inverted if its trough is significant and clearly deeper
   * than its peak is high.
   *
   * @throws IllegalStateException if the reference had no signal in any event
   */
  public Calibration finish() {
    return finish(Correlogram::peak);
  }

  /**
   * Finds the delays, given the ids of all channels that are inverted.
   *
   * @throws IllegalStateException if the reference had no signal in any event
   */
  public Calibration finish(Set<Integer> inverted) {
    return finish(pair -> pair.peak(inverted));
  }

  private Calibration finish(Function<Correlogram, ChannelTiming> peak) {
    if (sums.events() == 0) {
      throw new IllegalStateException(
          "the reference channel " + reference + " is absent, dead or flat in every event");
    }
    List<Correlogram> correlograms = sums.correlograms();
    List<ChannelTiming> timings = new ArrayList<>(correlograms.stream().map(peak).toList());
    timings.add(
        sums.channels().indexOf(reference),
        new ChannelTiming(reference, 0, 1, Double.NaN, ChannelTiming.Quality.REFERENCE));
    return new Calibration(reference, maxLag, sums.events(), timings, correlograms);
  }
}
