package org.tamce.analysis;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tamce.analysis.internal.kernel.Parameters;
import org.tamce.analysis.internal.scoring.PeakRule;

/** How events are scored. Immutable: start from {@link #defaults} and change what differs. */
public final class Settings {
  private static final Settings DEFAULTS =
      new Settings(
          Parameters.PAPER,
          Baseline.first(32),
          Delays.none(),
          PeakRule.DEFAULT,
          MethodSettings.DEFAULT,
          Precision.DOUBLE);

  private final Parameters parameters;
  private final Baseline baseline;
  private final Delays delays;
  private final PeakRule peakRule;
  private final MethodSettings methodSettings;
  private final Precision precision;

  private Settings(
      Parameters parameters,
      Baseline baseline,
      Delays delays,
      PeakRule peakRule,
      MethodSettings methodSettings,
      Precision precision) {
    this.precision = precision;
    this.methodSettings = methodSettings;
    this.parameters = parameters;
    this.baseline = baseline;
    this.delays = delays;
    this.peakRule = peakRule;
  }

  /**
   * The paper's parameters, a pedestal from the first 32 samples, no delays, no gate, and the
   * {@linkplain #withAutoSupport automatic} peak rule.
   */
  public static Settings defaults() {
    return DEFAULTS;
  }

  /** Sets the memory of the local state, from 0 (none) to under 1. */
  public Settings withRho(double rho) {
    return with(new Parameters(rho, window(), epsX(), epsR()));
  }

  /** Sets W, the number of samples in a correlation window. */
  public Settings withWindow(int window) {
    return with(new Parameters(rho(), window, epsX(), epsR()));
  }

  /** Sets the support under which the local state sinks toward zero. */
  public Settings withEpsX(double epsX) {
    return with(new Parameters(rho(), window(), epsX, epsR()));
  }

  /** Sets the guard in the denominators of the mean and the correlation. */
  public Settings withEpsR(double epsR) {
    return with(new Parameters(rho(), window(), epsX(), epsR));
  }

  /** Sets how unobserved samples are dealt with. Q is the same for every method. */
  public Settings withMethod(Method method) {
    return with(methodSettings.with(method));
  }

  /** Sets how the correlations become one G. The spectral one cannot go with pairwise. */
  public Settings withStatistic(Statistic statistic) {
    return with(methodSettings.with(statistic));
  }

  /** Sets the Kalman filter's phi, Q_K and R_K, for samples in units of each channel's noise. */
  public Settings withKalman(double phi, double process, double measurement) {
    return withKalman(new KalmanModel(phi, process, measurement));
  }

  /** Sets the model of {@link Method#KALMAN}. */
  public Settings withKalman(KalmanModel model) {
    return with(methodSettings.with(model));
  }

  /**
   * Sets the multivariate filter's own phi, Q_K and R_K, in the same units.
   *
   * @param common the fraction of Q_K that all channels have in common, from 0 to under 1
   */
  public Settings withMultivariateKalman(
      double phi, double process, double measurement, double common) {
    return withMultivariateKalman(
        new MultivariateModel(new KalmanModel(phi, process, measurement), common));
  }

  /** Sets the model of {@link Method#MULTIVARIATE_KALMAN}. */
  public Settings withMultivariateKalman(MultivariateModel model) {
    return with(methodSettings.with(model));
  }

  /**
   * Sets what a coincidence is.
   *
   * @param threshold in standard deviations of each channel's noise; negative for negative pulses
   * @param gate in samples
   */
  public Settings withCoincidence(double threshold, int gate) {
    return with(methodSettings.with(new MethodSettings.CoincidenceCut(threshold, gate)));
  }

  /** Sets the rule for pedestals. */
  public Settings withBaseline(Baseline baseline) {
    return new Settings(parameters, baseline, delays, peakRule, methodSettings, precision);
  }

  /** Sets the delays that align the channels. */
  public Settings withDelays(Delays delays) {
    return new Settings(parameters, baseline, delays, peakRule, methodSettings, precision);
  }

  /** Lets only windows that start at {@code from} or later, and before {@code to}, be the peak. */
  public Settings withGate(int from, int to) {
    return with(peakRule.withGate(from, to));
  }

  /**
   * Makes the peak the largest G among the windows with at least this Q, in place of the automatic
   * rule. With 0, noise can reach a G of 1 in a window that is nearly empty.
   */
  public Settings withMinSupport(double q) {
    return with(new PeakRule(gateFrom(), gateTo(), q, false));
  }

  /**
   * Ranks windows by their G and their effective number of samples, as the defaults do. A window
   * with too little data is then not the peak and not in the mean G, and G does not depend on which
   * channel the delays refer to.
   */
  public Settings withAutoSupport() {
    return with(new PeakRule(gateFrom(), gateTo(), 0, true));
  }

  /**
   * Sets the precision of an event's {@link Result} and of its surrogates. A {@link Series}, a
   * stream, correlations and the truth are always computed in double precision.
   */
  public Settings withPrecision(Precision precision) {
    return new Settings(parameters, baseline, delays, peakRule, methodSettings, precision);
  }

  /** Returns the precision. */
  public Precision precision() {
    return precision;
  }

  private Settings with(PeakRule changed) {
    return new Settings(parameters, baseline, delays, changed, methodSettings, precision);
  }

  private Settings with(Parameters changed) {
    return new Settings(changed, baseline, delays, peakRule, methodSettings, precision);
  }

  private Settings with(MethodSettings changed) {
    return new Settings(parameters, baseline, delays, peakRule, changed, precision);
  }

  /** Returns how unobserved samples are dealt with. */
  public Method method() {
    return methodSettings.method();
  }

  /** Returns how the correlations become one G. */
  public Statistic statistic() {
    return methodSettings.statistic();
  }

  /** Returns the threshold of a coincidence. */
  public double threshold() {
    return methodSettings.coincidence().threshold();
  }

  /** Returns the gate of a coincidence. */
  public int coincidenceGate() {
    return methodSettings.coincidence().gate();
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

  /** Returns the guard in the denominators of the mean and the correlation. */
  public double epsR() {
    return parameters.epsR();
  }

  /** Returns the model of {@link Method#KALMAN}. */
  public KalmanModel kalman() {
    return methodSettings.kalman();
  }

  /** Returns the model of {@link Method#MULTIVARIATE_KALMAN}. */
  public MultivariateModel multivariateKalman() {
    return methodSettings.multivariate();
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

  /** Returns whether the automatic rule picks the peak, and no minimum support was set. */
  public boolean hasAutoSupport() {
    return peakRule.automatic();
  }

  /** Returns the least Q that the peak may have; 0 under the automatic rule. */
  public double minSupport() {
    return peakRule.minSupport();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Settings that && parts().equals(that.parts());
  }

  @Override
  public int hashCode() {
    return parts().hashCode();
  }

  private List<Object> parts() {
    return List.of(parameters, baseline, delays, peakRule, methodSettings, precision);
  }

  @Override
  public String toString() {
    return String.join(
        ", ",
        "Settings[method=" + method(),
        "statistic=" + statistic(),
        "rho=" + rho(),
        "window=" + window(),
        "epsX=" + epsX(),
        "epsR=" + epsR(),
        "baseline=" + baseline,
        "delays=" + delays,
        "gate=" + gateFrom() + ":" + (gateTo() == Integer.MAX_VALUE ? "" : gateTo()),
        "minSupport=" + (hasAutoSupport() ? "auto" : minSupport()),
        "precision=" + precision,
        "kalman=" + kalman(),
        "multivariateKalman=" + multivariateKalman(),
        "threshold=" + threshold(),
        "coincidenceGate=" + coincidenceGate() + "]");
  }

  PeakRule peakRule() {
    return peakRule;
  }
}
