package org.tamce.analysis.workload;

import java.util.List;
import org.tamce.analysis.Event;
import org.tamce.analysis.internal.kernel.Kernels;

/** Lets a large job start on the vector kernel, so that the scalar one need not be compiled too. */
public final class Workload {
  private Workload() {}

  /**
   * Announces a job. This changes no result.
   *
   * @param fraction the part of the job that the events are, or 0 if that is unknown
   */
  public static void expect(List<Event> events, double fraction) {
    long work = 0;
    for (Event event : events) {
      work += Kernels.workOf(event.channelCount(), event.length());
    }
    if (fraction > 0) {
      Kernels.expect(work / fraction);
    }
  }
}
