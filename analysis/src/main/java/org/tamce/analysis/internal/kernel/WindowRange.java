package org.tamce.analysis.internal.kernel;

/**
 * Consecutive windows, by their first samples in aligned time.
 *
 * @param first the start of the first one, which may be negative
 * @param end the start of the one after the last
 */
public record WindowRange(int first, int end) {
  /** Returns the number of windows. */
  public int count() {
    return end - first;
  }

  /** Returns whether one of the windows starts at a sample. */
  public boolean contains(int window) {
    return window >= first && window < end;
  }
}
