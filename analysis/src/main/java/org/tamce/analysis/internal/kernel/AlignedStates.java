package org.tamce.analysis.internal.kernel;

import java.util.Arrays;

/** One event's states x and the roots u of their weights, on the common time axis. */
public final class AlignedStates {
  double[][] x = {};
  double[][] u = {};
  private int rows;
  private int recordLength;
  private int origin;
  private int length;

  /** Starts on an event, of which the samples of some windows are wanted. The first goes to 0. */
  public void begin(int channels, int recordLength, WindowRange windows, int window) {
    this.recordLength = recordLength;
    origin = windows.first();
    length = windows.count() + window - 1;
    if (x.length < channels || x[0].length < length) {
      x = new double[channels][length];
      u = new double[channels][length];
    }
    rows = 0;
  }

  /** Aligns the next channel. */
  public void add(double[] states, double[] weights, double delay) {
    int whole = (int) Math.floor(delay);
    double fraction = delay - whole;
    for (int n = 0, k = origin + whole; n < length; n++, k++) {
      x[rows][n] = DoubleEquations.between(at(states, k), at(states, k + 1), fraction);
      u[rows][n] = Math.sqrt(DoubleEquations.between(at(weights, k), at(weights, k + 1), fraction));
    }
    rows++;
  }

  /** Adds a channel that has no weight anywhere. */
  public void addDead() {
    Arrays.fill(x[rows], 0);
    Arrays.fill(u[rows++], 0);
  }

  private double at(double[] values, int sample) {
    return sample >= 0 && sample < recordLength ? values[sample] : 0;
  }

  /** Returns the number of channels so far. */
  public int rows() {
    return rows;
  }

  int length() {
    return length;
  }
}
