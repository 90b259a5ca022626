package org.tamce.analysis.internal.kernel;

/** One channel of a stream: its local state, held back until it lines up with the others. */
public final class DelayLine {
  private final Parameters parameters;
  private final double fraction;
  private final double[] states;
  private final double[] weights;
  private int oldest;
  private double b;
  private double q;

  /** The latency is the same for all channels, and no less than any of their delays. */
  public DelayLine(Parameters parameters, double delay, int latency) {
    this.parameters = parameters;
    int whole = (int) Math.floor(delay);
    fraction = delay - whole;
    states = new double[latency - whole + 1];
    weights = new double[states.length];
  }

  /** Takes the next sample, already centred and rescaled; zero if it was not observed. */
  public void push(double z, boolean observed) {
    b = Equations.advance(b, z, parameters.rho());
    q = Equations.advance(q, observed ? 1 : 0, parameters.rho());
    states[oldest] = Equations.state(b, q, parameters.epsX());
    weights[oldest] = q;
    oldest = after(oldest);
  }

  /** Returns the aligned state, one latency ago. */
  double x() {
    return DoubleEquations.between(states[oldest], states[after(oldest)], fraction);
  }

  /** Returns the aligned support, one latency ago. */
  double q() {
    return DoubleEquations.between(weights[oldest], weights[after(oldest)], fraction);
  }

  private int after(int index) {
    return index + 1 == states.length ? 0 : index + 1;
  }
}
