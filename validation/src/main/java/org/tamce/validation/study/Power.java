package org.tamce.validation.study;

import java.util.Arrays;
import java.util.List;
import org.hipparchus.stat.StatUtils;
import org.tamce.analysis.Method;
import org.tamce.analysis.Result;
import org.tamce.analysis.Settings;
import org.tamce.job.output.ResultTotals;
import org.tamce.simulation.generator.GeneratorModel;

/**
 * What each method makes of pure noise, and how many coherent events it finds at 5% false alarms.
 * Unlike the paper's studies, it has the default peak rule.
 */
final class Power {
  private static final int SEEDS = 16;
  private static final int SURROGATE_SEEDS = 6;

  private Power() {}

  /** A fixed cut is set on the noise of the validation seeds, and tried on other noise. */
  static List<StudyTable> power(StudyRunner runner) {
    Scenario quiet = Scenario.CENTRAL.with(GeneratorModel.FROZEN.withoutPulses());
    List<Replication> training = runner.forValidation().replicate(quiet, SEEDS);
    List<Replication> noise = runner.replicate(quiet, SEEDS);
    List<Replication> signal = runner.replicate(Scenario.CENTRAL, SEEDS);
    StudyTable table =
        new StudyTable("power").plot("method", "", "noise_G", "power", "surrogate_power");
    for (Method method : Comparisons.METHODS) {
      Settings settings = Replication.PAPER.withAutoSupport().withMethod(method);
      double[] ofNoise =
          runner.score(training, settings).stream()
              .flatMap(one -> one.results().stream())
              .mapToDouble(Result::g)
              .sorted()
              .toArray();
      double cut = ofNoise[(int) ((1 - ResultTotals.LEVEL) * ofNoise.length)];
      List<Scores> onNoise = runner.score(noise, settings);
      table.add(
          "method",
          method,
          "noise_G",
          Estimate.of(onNoise, one -> StatUtils.mean(one.g(0))),
          "cut",
          cut);
      List<Scores> onSignal = runner.score(signal, settings);
      table.and("false_alarms", above(onNoise, cut), "power", above(onSignal, cut));
      table.and(Scores.cells(onSignal));
      table.and(
          "surrogate_false_alarms",
          alarms(runner, noise, settings),
          "surrogate_power",
          alarms(runner, signal, settings));
    }
    return List.of(table);
  }

  private static Estimate above(List<Scores> replications, double cut) {
    return Estimate.of(
        replications,
        one -> Arrays.stream(one.g(0)).map(g -> g > cut ? 1 : 0).average().orElseThrow());
  }

  private static Estimate alarms(
      StudyRunner runner, List<Replication> replications, Settings settings) {
    return Estimate.of(
        runner
            .map(
                replications.subList(0, SURROGATE_SEEDS),
                one -> one.probabilities(settings, FalseAlarms.SURROGATES))
            .stream()
            .flatMapToDouble(Arrays::stream)
            .map(p -> p <= ResultTotals.LEVEL ? 1 : 0)
            .toArray());
  }
}
