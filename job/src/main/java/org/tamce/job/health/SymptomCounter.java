package org.tamce.job.health;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntPredicate;

/** Counts the events in which each channel shows one symptom, such as having no samples. */
final class SymptomCounter {
  /** A channel is out if it is so in this much more of the events than the median channel. */
  private static final double EXCESS = 0.25;

  // Or in an unbroken series that is at least this long, and this unlikely at its usual rate.
  private static final int SHORTEST_SERIES = 20;
  private static final double LEAST_FRACTION = 0.05;
  private static final double CHANCE = 1e-6;

  private final long[] counts;
  private final long[] series;
  private final long[] longest;
  private long events;

  SymptomCounter(int channels) {
    counts = new long[channels];
    series = new long[channels];
    longest = new long[channels];
  }

  void add(IntPredicate isOut) {
    events++;
    for (int i = 0; i < counts.length; i++) {
      series[i] = isOut.test(i) ? series[i] + 1 : 0;
      counts[i] += Long.signum(series[i]);
      longest[i] = Math.max(longest[i], series[i]);
    }
  }

  /** Returns the fraction of the events in which a channel is out, if that is a fault. */
  Optional<Double> of(int channel) {
    boolean faulty =
        events > 0 && (counts[channel] == events || standsOut(channel) || failsForLong(channel));
    return Optional.of((double) counts[channel] / (double) events).filter(fraction -> faulty);
  }

  /** Where each event has only some channels, all are often silent, and none is at fault. */
  private boolean standsOut(int channel) {
    double usual = (double) Arrays.stream(counts).sorted().toArray()[(counts.length - 1) / 2];
    double excess = (double) counts[channel] - usual;
    return excess > EXCESS * (double) events
        && excess > Median.SIGNIFICANT * Math.sqrt(2 * usual + 1);
  }

  private boolean failsForLong(int channel) {
    double length = (double) longest[channel];
    double usualRate = ((double) counts[channel] - length + 1) / ((double) events - length + 1);
    return length >= Math.max(SHORTEST_SERIES, LEAST_FRACTION * (double) events)
        && (double) events * Math.pow(usualRate, length) < CHANCE;
  }
}
