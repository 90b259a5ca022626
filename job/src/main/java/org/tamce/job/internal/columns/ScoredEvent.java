package org.tamce.job.internal.columns;

import org.tamce.analysis.Result;
import org.tamce.analysis.Status;
import org.tamce.io.input.Entry;
import org.tamce.job.Gate;

/** An event with its results, valid until its batch is read again. */
public final class ScoredEvent {
  private final int file;
  private final Entry entry;
  private final Gate.Windows gate;
  private final Result[] results;
  private final double[] truths;

  /** Takes the result and the true G of each method. */
  public ScoredEvent(int file, Entry entry, Gate.Windows gate, Result[] results, double[] truths) {
    this.file = file;
    this.entry = entry;
    this.gate = gate;
    this.results = results;
    this.truths = truths;
  }

  /** Returns the event as it was scored, after any injected dropout. */
  public Entry entry() {
    return entry;
  }

  /** Returns the index of its input. */
  int file() {
    return file;
  }

  Gate.Windows gate() {
    return gate;
  }

  /** Returns the result of the first method. */
  Result result() {
    return result(0);
  }

  Result result(int method) {
    return entry.damage() == null
        ? results[method]
        : Result.unscored(Status.DAMAGED, Double.NaN, 0);
  }

  double truth(int method) {
    return truths[method];
  }
}
