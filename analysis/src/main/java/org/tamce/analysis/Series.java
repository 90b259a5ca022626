package org.tamce.analysis;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/** G[n] and Q[n] of one event, where n is the first sample of a window in aligned time. */
public final class Series {
  private final double[] coherence;
  private final double[] support;

  Series(int windows, IntToDoubleFunction g, IntToDoubleFunction q) {
    coherence = new double[windows];
    support = new double[windows];
    Arrays.setAll(coherence, g);
    Arrays.setAll(support, q);
  }

  /** Returns the number of full windows; zero for an event with nothing to correlate. */
  public int size() {
    return coherence.length;
  }

  /** Returns the coherence of a window. */
  public double g(int window) {
    return coherence[window];
  }

  /** Returns the support of a window. */
  public double q(int window) {
    return support[window];
  }
}
