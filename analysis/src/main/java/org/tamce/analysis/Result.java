package org.tamce.analysis;

/**
 * The report on one event.
 *
 * @param status whether it was scored; if not, {@code g} and {@code q} are NaN and the peak is -1
 * @param g the coherence of the window that the peak rule picks
 * @param q the support of that window
 * @param peak the first sample of that window, in aligned time. With large delays, the automatic
 *     rule can put it before 0
 * @param meanG the mean coherence, gate or no gate: over the well-supported windows under the
 *     automatic rule (NaN if there is none), and otherwise over all full windows
 * @param meanQ the mean support over all windows in which the peak is sought, gate or no gate
 * @param live the fraction of samples that were observed
 * @param channels the number of channels with an observed sample
 */
public record Result(
    Status status,
    double g,
    double q,
    int peak,
    double meanG,
    double meanQ,
    double live,
    int channels) {

  /** The report on an event for which no window could be computed. */
  public static Result unscored(Status status, double live, int channels) {
    return new Result(status, Double.NaN, Double.NaN, -1, Double.NaN, Double.NaN, live, channels);
  }
}
