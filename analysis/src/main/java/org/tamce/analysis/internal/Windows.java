package org.tamce.analysis.internal;

/** G and Q of every full window of some events. */
public interface Windows {
  /** Returns the number of full windows. */
  int windows();

  /** Returns G of a window. */
  double g(int lane, int window);

  /** Returns Q of a window. */
  double q(int lane, int window);
}
