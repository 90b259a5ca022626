package org.tamce.validation.study;

import java.util.Arrays;
import java.util.List;

/** The studies of the calibration, and of what its errors cost. */
final class Timing {
  private static final int SEEDS = 8;

  private Timing() {}

  static List<StudyTable> timing(StudyRunner runner) {
    StudyTable delays = new StudyTable("timing").plot("calibration_noise", "peak", "delay_mae");
    for (double noise : new double[] {0.1, 0.3, 0.6, 1}) {
      List<Replication> replications =
          runner.replicate(Scenario.CENTRAL.withCalibration(noise, 0), SEEDS);
      // The parabola moves a peak by under half a sample, so rounding gives the integer lag back.
      delays.add("calibration_noise", noise, "peak", "integer");
      delays.and(
          "delay_mae",
          Estimate.of(
              replications,
              one -> one.errorOf(Arrays.stream(one.delays()).map(Math::rint).toArray())));
      delays.add("calibration_noise", noise, "peak", "parabolic");
      delays.and("delay_mae", Estimate.of(replications, one -> one.errorOf(one.delays())));
    }
    StudyTable injected = new StudyTable("timing-error").plot("timing_error", "", "auc", "rmse");
    List<Replication> replications = runner.replicate(Scenario.MILD, SEEDS);
    for (double error : new double[] {0, 1, 2, 4, 6, 9, 12}) {
      injected.add("timing_error", error);
      injected.and(
          Scores.cells(
              runner.map(
                  replications, one -> one.score(Replication.PAPER, one.delaysOffBy(error)))));
      injected.and(
          Scores.cellsOfOurs(
              runner.map(
                  replications, one -> one.score(Comparisons.OURS, one.delaysOffBy(error)))));
    }
    return List.of(delays, injected);
  }

  static List<StudyTable> calibrationStress(StudyRunner runner) {
    StudyTable table =
        new StudyTable("calibration-stress").plot("loss", "calibration_noise", "delay_mae", "auc");
    for (double noise : new double[] {0.3, 0.6, 1}) {
      for (double loss : new double[] {0, 0.2, 0.4, 0.6, 0.8}) {
        List<Replication> replications =
            runner.replicate(Scenario.MILD.withCalibration(noise, loss), SEEDS);
        table.add(
            "calibration_noise",
            noise,
            "loss",
            loss,
            "delay_mae",
            Estimate.of(replications, one -> one.errorOf(one.delays())));
        table.and(Scores.cells(runner.score(replications, Replication.PAPER)));
        table.and(Scores.cellsOfOurs(runner.score(replications, Comparisons.OURS)));
      }
    }
    return List.of(table);
  }
}
