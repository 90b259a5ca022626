package org.tamce.job.internal.columns;

import java.util.List;
import org.tamce.analysis.Delays;
import org.tamce.analysis.Result;
import org.tamce.io.input.Entry;
import org.tamce.job.Gate;

/**
 * An event with its results, valid until its batch is read again.
 *
 * @param file the index of its input
 * @param entry the event as it was scored, after any injected dropout
 * @param groups one with all channels, unless the job has groups
 */
public record ScoredEvent(
    int file, Entry entry, Gate.Windows gate, Delays delays, List<ScoredGroup> groups) {
  /** Returns the group that fills the plain columns. */
  public ScoredGroup first() {
    return groups.get(0);
  }

  /** Returns the result of the first group by the first method. */
  Result result() {
    return result(0, 0);
  }

  Result result(int group, int method) {
    return groups.get(group).result(method);
  }

  double truth(int group, int method) {
    return groups.get(group).truth(method);
  }
}
