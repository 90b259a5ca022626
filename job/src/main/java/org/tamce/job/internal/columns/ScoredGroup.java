package org.tamce.job.internal.columns;

import org.tamce.analysis.Event;
import org.tamce.analysis.Result;

/** One group of an event's channels, or all of them, with the result and true G of each method. */
public final class ScoredGroup {
  private final Event waveforms;
  private final Result[] results;
  private final double[] truths;

  /** Takes the group's samples, after any injected dropout. */
  public ScoredGroup(Event waveforms, Result[] results, double[] truths) {
    this.waveforms = waveforms;
    this.results = results;
    this.truths = truths;
  }

  /** Returns the group's samples as they were scored. */
  public Event waveforms() {
    return waveforms;
  }

  Result result(int method) {
    return results[method];
  }

  double truth(int method) {
    return truths[method];
  }
}
