package org.tamce.io.internal.scope;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import org.tamce.common.MismatchException;
import org.tamce.io.internal.event.SampleRates;
import org.tamce.io.internal.event.Trace;

/** Relates the channels of an oscilloscope's event, which may each have times of their own. */
public final class ScopeTiming {
  private final Map<Integer, ScopeTimes> times;
  private final Map<Integer, Double> offsets = new HashMap<>();

  /**
   * Takes the times of the wanted channels, which have at most a number of samples each.
   *
   * @param remedy for channels that do not overlap in time
   */
  public ScopeTiming(Map<Integer, ScopeTimes> times, int length, String remedy)
      throws MismatchException {
    this.times = times;
    if (times.isEmpty()) {
      return;
    }
    Map.Entry<Integer, ScopeTimes> earliest =
        Collections.min(times.entrySet(), Comparator.comparingDouble(e -> e.getValue().start()));
    ScopeTimes first = earliest.getValue();
    if (!times.values().stream().allMatch(own -> SampleRates.agree(own.step(), first.step()))) {
      return;
    }
    for (Map.Entry<Integer, ScopeTimes> channel : times.entrySet()) {
      double offset = (channel.getValue().start() - first.start()) / first.step();
      if (offset > length - 1) {
        throw new MismatchException(
            "channel "
                + channel.getKey()
                + " starts after channel "
                + earliest.getKey()
                + " has ended, so they are not one event; "
                + remedy);
      }
      offsets.put(channel.getKey(), offset);
    }
  }

  SampleRates rates() {
    Map<Integer, Double> rates = new HashMap<>();
    times.forEach((id, own) -> rates.put(id, 1 / own.step()));
    return new SampleRates(rates, !times.values().stream().allMatch(ScopeTimes::inSeconds));
  }

  /** Returns a trace at its time after the earliest. */
  public Trace place(Trace trace) {
    return trace.startingAt(offsets.getOrDefault(trace.channel(), 0.0));
  }
}
