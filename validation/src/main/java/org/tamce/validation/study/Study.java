package org.tamce.validation.study;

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
  public List<Finding> run(StudyRunner runner, WordWidthStudy.Request words) {
    return switch (this) {
      case CENTRAL -> Comparisons.central(runner);
      case SIGNAL_DEPENDENT -> Comparisons.signalDependent(runner);
      case MECHANISMS -> Comparisons.mechanisms(runner);
      case RELIABILITY -> Reliability.reliability(runner);
      case ABLATION -> Comparisons.ablation(runner);
      case TIMING -> Timing.timing(runner);
      case CALIBRATION_STRESS -> Timing.calibrationStress(runner);
      case MISSPECIFICATION -> Comparisons.misspecification(runner);
      case TUNING -> Sensitivity.tuning(runner);
      case GUARDS -> Sensitivity.guards(runner);
      case SUPPORT -> Reliability.support();
      case COST -> Cost.cost();
      case POWER -> Power.power(runner);
      case FALSE_ALARMS -> FalseAlarms.simulated(runner);
      case FIXED_POINT -> WordWidthStudy.run(WordWidthStudy.simulated(runner), words, runner);
      case ARTEFACTS -> ArtefactStudy.run(runner);
    };
  }

  /** Returns the name that {@code tamce validate} takes. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
