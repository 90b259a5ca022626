package org.tamce.analysis;

import org.tamce.analysis.internal.Parameters;

/** How events are scored. Immutable: start from {@link #defaults} and change what differs. */
public final class Settings {
  private static final Settings DEFAULTS =
      new Settings(Parameters.PAPER, Baseline.first(32), Delays.none(), PeakRule.ANY_WINDOW);

  private final Parameters parameters;
  private final Baseline baseline;
  private final Delays delays;
  private final PeakRule peakRule;

  private Settings(Parameters parameters, Baseline baseline, Delays delays, PeakRule peakRule) {
    this.parameters = parameters;
    this.baseline = baseline;
    this.delays = delays;
    this.peakRule = peakRule;
  }

  /** The paper's parameters, a pedestal from the first 32 samples, no delays and no gate. */
  public static Settings defaults() {
    return DEFAULTS;
  }

  /** Sets the memory of the local state, from 0 (none) to under 1. */
  public Settings withRho(double rho) {
    return with(new Parameters(rho, window(), epsX(), parameters.epsR()));
  }

  /** Sets W, the number of samples in a correlation window. */
  public Settings withWindow(int window) {
    return with(new Parameters(rho(), window, epsX(), parameters.epsR()));
  }

  /** Sets the support under which the local state sinks toward zero. */
  public Settings withEpsX(double epsX) {
    return with(new Parameters(rho(), window(), epsX, parameters.epsR()));
  }

  /** Sets the rule for pedestals. */
  public Settings withBaseline(Baseline baseline) {
    return new Settings(parameters, baseline, delays, peakRule);
  }

  /** Sets the delays that align the channels. */
  public Settings withDelays(Delays delays) {
    return new Settings(parameters, baseline, delays, peakRule);
  }

  /** Lets only windows that start at {@code from} or later, and before {@code to}, be the peak. */
  public Settings withGate(int from, int to) {
    return new Settings(parameters, baseline, delays, new PeakRule(from, to, minSupport()));
  }

  /** Lets only windows with at least this Q be the peak. */
  public Settings withMinSupport(double q) {
    return new Settings(parameters, baseline, delays, new PeakRule(gateFrom(), gateTo(), q));
  }

  private Settings with(Parameters changed) {
    return new Settings(changed, baseline, delays, peakRule);
  }

  /** Returns the memory of the local state. */
  public double rho() {
    return parameters.rho();
  }

  /** Returns W. */
  public int window() {
    return parameters.window();
  }

  /** Returns the floor under the support. */
  public double epsX() {
    return parameters.epsX();
  }

  /** Returns the rule for pedestals. */
  public Baseline baseline() {
    return baseline;
  }

  /** Returns the delays. */
  public Delays delays() {
    return delays;
  }

  /** Returns the first window that may be the peak. */
  public int gateFrom() {
    return peakRule.from();
  }

  /** Returns the first window past the gate; {@link Integer#MAX_VALUE} if it is open-ended. */
  public int gateTo() {
    return peakRule.to();
  }

  /** Returns the least Q that the peak may have. */
  public double minSupport() {
    return peakRule.minSupport();
  }

  Parameters parameters() {
    return parameters;
  }

  PeakRule peakRule() {
    return peakRule;
  }
}
