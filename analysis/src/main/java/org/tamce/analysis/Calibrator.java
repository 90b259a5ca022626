package org.tamce.analysis;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import org.tamce.analysis.internal.Level;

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
  private final double epsC;
  private final LevelMeter meter;
  private final Map<Integer, Correlogram> correlograms = new LinkedHashMap<>();
  private final CalibrationTrace referenceTrace = new CalibrationTrace();
  private final CalibrationTrace trace = new CalibrationTrace();
  private long events;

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
    this.epsC = epsC;
    checkLag(maxLag);
    this.reference = reference;
    this.maxLag = maxLag;
    meter = new LevelMeter(baseline, false);
  }

  static void checkLag(int maxLag) {
    if (maxLag < 1 || maxLag > LARGEST_LAG) {
      throw new IllegalArgumentException(
          "the largest lag must be 1 to " + LARGEST_LAG + ", not " + maxLag);
    }
  }

  /** Pools one more event. One in which the reference is absent or flat adds nothing. */
  public void add(Event event) {
    add(event, channel -> true);
  }

  /** Pools only some of its channels, among which must be the reference. */
  void add(Event event, IntPredicate wanted) {
    int referenceRow = -1;
    for (int row = 0; row < event.channelCount(); row++) {
      if (wanted.test(event.channel(row))) {
        correlograms.computeIfAbsent(event.channel(row), channel -> new Correlogram(maxLag, epsC));
      }
      referenceRow = event.channel(row) == reference ? row : referenceRow;
    }
    if (referenceRow < 0 || !load(event, referenceRow, referenceTrace)) {
      return;
    }
    events++;
    for (int row = 0; row < event.channelCount(); row++) {
      if (row != referenceRow && wanted.test(event.channel(row)) && load(event, row, trace)) {
        correlogram(event.channel(row)).addCross(referenceTrace, trace);
      }
    }
  }

  private boolean load(Event event, int row, CalibrationTrace into) {
    Level level = meter.measure(event.samples(row), event.length());
    if (level.flat()) {
      return false;
    }
    Correlogram correlogram = correlogram(event.channel(row));
    into.load(event.samples(row), event.length(), level, correlogram.gain(level));
    correlogram.addOwn(into);
    return true;
  }

  boolean hasSignal() {
    return events > 0;
  }

  private Correlogram correlogram(int channel) {
    return requireNonNull(correlograms.get(channel));
  }

  /**
   * Finds the delays. A channel counts as inverted if its trough is significant and clearly deeper
   * than its peak is high.
   *
   * @throws IllegalStateException if the reference had no signal in any event
   */
  public Calibration finish() {
    return finish(channel -> PeakFinder.Polarity.UNKNOWN);
  }

  /**
   * Finds the delays, given the ids of all channels that are inverted.
   *
   * @throws IllegalStateException if the reference had no signal in any event
   */
  public Calibration finish(Set<Integer> inverted) {
    return finish(
        channel ->
            inverted.contains(channel) == inverted.contains(reference)
                ? PeakFinder.Polarity.SAME
                : PeakFinder.Polarity.OPPOSITE);
  }

  private Calibration finish(IntFunction<PeakFinder.Polarity> polarity) {
    if (!hasSignal()) {
      throw new IllegalStateException(
          "the reference channel " + reference + " is absent, dead or flat in every event");
    }
    List<ChannelTiming> timings = new ArrayList<>();
    correlograms.forEach(
        (channel, correlogram) ->
            timings.add(
                channel == reference
                    ? new ChannelTiming(channel, 0, 1, Double.NaN, ChannelTiming.Quality.REFERENCE)
                    : new PeakFinder(correlogram, correlogram(reference))
                        .find(channel, polarity.apply(channel))));
    return new Calibration(reference, maxLag, events, timings);
  }
}
