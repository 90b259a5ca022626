package org.tamce.io.input;

import org.tamce.analysis.Event;
import org.tamce.option.Range;

/** Cuts events to the samples of {@code --samples}. For one thread. */
final class SampleRange {
  private final Range range;
  private final Event whole = new Event();

  SampleRange(Range range) {
    this.range = range;
  }

  /** Keeps the samples in the range, of which the first becomes sample 0. */
  void cut(Event event) {
    int to = (int) Math.min(range.to(), event.length());
    int from = (int) Math.min(range.from(), to);
    if (to - from == event.length()) {
      return;
    }
    // A new shape may come with new arrays, so the samples cannot be moved in place.
    whole.copyFrom(event);
    event.reshape(whole.channels(), to - from);
    for (int row = 0; row < event.channelCount(); row++) {
      System.arraycopy(whole.samples(row), from, event.samples(row), 0, to - from);
    }
  }
}
