package org.tamce.validation.internal.study;

import java.util.List;
import java.util.Locale;

/** The paper's studies and then our own, on synthetic events. */
public enum Study {
  CENTRAL,
  SIGNAL_DEPENDENT,
  MECHANISMS,
  RELIABILITY,
  ABLATION,
  TIMING,
  CALIBRATION_STRESS,
  MISSPECIFICATION,
  TUNING,
  GUARDS,
  SUPPORT,
  COST,
  POWER,
  FALSE_ALARMS,
  FIXED_POINT,
  ARTEFACTS;

  /** Runs the study. The first finding has its name. */
  public List<Finding> run(Bench bench, WordWidths.Request words) {
    return switch (this) {
      case CENTRAL -> Comparisons.central(bench);
      case SIGNAL_DEPENDENT -> Comparisons.signalDependent(bench);
      case MECHANISMS -> Comparisons.mechanisms(bench);
      case RELIABILITY -> Reliability.reliability(bench);
      case ABLATION -> Comparisons.ablation(bench);
      case TIMING -> Timing.timing(bench);
      case CALIBRATION_STRESS -> Timing.calibrationStress(bench);
      case MISSPECIFICATION -> Comparisons.misspecification(bench);
      case TUNING -> Sensitivity.tuning(bench);
      case GUARDS -> Sensitivity.guards(bench);
      case SUPPORT -> Reliability.support();
      case COST -> Cost.cost();
      case POWER -> Power.power(bench);
      case FALSE_ALARMS -> FalseAlarms.simulated(bench);
      case FIXED_POINT -> WordWidths.run(WordWidths.simulated(bench), words, bench);
      case ARTEFACTS -> ArtefactStudy.run(bench);
    };
  }

  /** Returns the name that {@code tamce validate} takes. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
