package org.tamce.validation.study;

import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import java.util.function.Function;

/** The paper's studies and then our own, on synthetic events. */
public enum Study {
  CENTRAL(Comparisons::central),
  SIGNAL_DEPENDENT(Comparisons::signalDependent),
  MECHANISMS(Comparisons::mechanisms),
  RELIABILITY(Reliability::reliability),
  ABLATION(Comparisons::ablation),
  TIMING(Timing::timing),
  CALIBRATION_STRESS(Timing::calibrationStress),
  MISSPECIFICATION(Comparisons::misspecification),
  TUNING(Sensitivity::tuning),
  GUARDS(Sensitivity::guards),
  SUPPORT(runner -> Reliability.support()),
  COST(runner -> Cost.cost()),
  POWER(Power::power),
  FALSE_ALARMS(FalseAlarms::simulated),
  FIXED_POINT(
      (runner, words) -> WordWidthStudy.run(WordWidthStudy.simulated(runner), words, runner)),
  ARTEFACTS(ArtefactStudy::run);

  @SuppressWarnings("ImmutableEnumChecker") // The functions have no state.
  private final BiFunction<StudyRunner, WordWidthStudy.WidthOptions, List<StudyTable>> procedure;

  Study(Function<StudyRunner, List<StudyTable>> procedure) {
    this((runner, words) -> procedure.apply(runner));
  }

  Study(BiFunction<StudyRunner, WordWidthStudy.WidthOptions, List<StudyTable>> procedure) {
    this.procedure = procedure;
  }

  /** Runs the study. The first table has its name. */
  public List<StudyTable> run(StudyRunner runner, WordWidthStudy.WidthOptions words) {
    return procedure.apply(runner, words);
  }

  /** Returns the name that {@code tamce validate} takes. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
