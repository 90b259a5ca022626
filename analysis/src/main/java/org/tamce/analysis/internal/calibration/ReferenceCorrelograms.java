package org.tamce.analysis.internal.calibration;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import org.tamce.analysis.Baseline;
import org.tamce.analysis.ChannelTiming;
import org.tamce.analysis.Event;
import org.tamce.analysis.internal.event.LevelMeter;
import org.tamce.analysis.internal.kernel.Level;

/** Each channel's correlogram with one reference channel, pooled over events. For one thread. */
public final class ReferenceCorrelograms {
  private final int reference;
  private final int maxLag;
  private final double epsC;
  private final LevelMeter meter;
  private final Map<Integer, Correlogram> correlograms = new LinkedHashMap<>();
  private final CalibrationTrace referenceTrace = new CalibrationTrace();
  private final CalibrationTrace trace = new CalibrationTrace();
  private long events;

  /** Starts with no events. */
  public ReferenceCorrelograms(int reference, int maxLag, Baseline baseline, double epsC) {
    this.reference = reference;
    this.maxLag = maxLag;
    this.epsC = epsC;
    meter = new LevelMeter(baseline, false);
  }

  /** Pools some channels of an event, among which must be the reference. */
  public void add(Event event, IntPredicate wanted) {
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

  /** Returns the number of events in which the reference had a signal. */
  public long events() {
    return events;
  }

  private Correlogram correlogram(int channel) {
    return requireNonNull(correlograms.get(channel));
  }

  /** Returns each channel's peak, with its polarity found from the data. */
  public List<ChannelTiming> timings() {
    return timings(channel -> PeakFinder.Polarity.UNKNOWN);
  }

  /** Does the same, given the ids of all channels that are inverted. */
  public List<ChannelTiming> timings(Set<Integer> inverted) {
    return timings(
        channel ->
            inverted.contains(channel) == inverted.contains(reference)
                ? PeakFinder.Polarity.SAME
                : PeakFinder.Polarity.OPPOSITE);
  }

  private List<ChannelTiming> timings(IntFunction<PeakFinder.Polarity> polarity) {
    if (events == 0) {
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
    return timings;
  }
}
