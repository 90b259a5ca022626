package org.tamce.validation.study;

import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.tamce.analysis.Method;
import org.tamce.analysis.Settings;

/** The studies that vary the estimators' own parameters. */
final class Sensitivity {
  private static final int SEEDS = 8;
  private static final int GUARD_SEEDS = 4;

  private Sensitivity() {}

  /** On the validation seeds, which no other study uses. */
  static List<StudyTable> tuning(StudyRunner evaluation) {
    StudyRunner runner = evaluation.forValidation();
    List<Replication> mild = runner.replicate(Scenario.MILD, SEEDS);
    StudyTable grid = new StudyTable("tuning").plot("window", "rho", "auc", "rmse");
    for (double rho : new double[] {0.15, 0.3, 0.45, 0.6, 0.75}) {
      for (int window : new int[] {24, 40, 56, 72, 96}) {
        Settings settings = Replication.PAPER.withRho(rho).withWindow(window);
        grid.add("rho", rho, "window", window).and(Scores.cells(runner.score(mild, settings)));
        grid.and("paper_rmse", rho == 0.75 && window == 72 ? 0.391 : Paper.NONE);
      }
    }
    StudyTable floor = new StudyTable("tuning-floor").plot("eps_x", "", "auc", "rmse");
    for (double epsX : new double[] {0.02, 0.05, 0.08, 0.11, 0.15}) {
      floor
          .add("eps_x", epsX)
          .and(Scores.cells(runner.score(mild, Replication.PAPER.withEpsX(epsX))));
      floor.and("paper_rmse", Map.of(0.02, 0.391, 0.15, 0.405).getOrDefault(epsX, Paper.NONE));
    }
    return List.of(grid, floor, kalman(runner, mild), coincidence(runner), multivariate(runner));
  }

  private static StudyTable kalman(StudyRunner runner, List<Replication> replications) {
    StudyTable table = new StudyTable("tuning-kalman").plot("process", "model", "auc", "rmse");
    for (double phi : new double[] {0.85, 0.92, 0.96}) {
      for (double measurement : new double[] {0.5, 1}) {
        for (double process : new double[] {0.05, 0.1, 0.2, 0.4}) {
          Settings settings =
              Replication.PAPER.withMethod(Method.KALMAN).withKalman(phi, process, measurement);
          table.add(
              "model",
              "phi " + phi + " R_K " + measurement,
              "phi",
              phi,
              "measurement",
              measurement,
              "process",
              process);
          table.and(Scores.cells(runner.score(replications, settings)));
        }
      }
    }
    return table;
  }

  /**
   * The paper does not give this comparator's settings, so they are chosen here, at its hard point.
   */
  private static StudyTable coincidence(StudyRunner runner) {
    List<Replication> replications = runner.replicate(Scenario.CENTRAL, 2 * SEEDS);
    StudyTable table = new StudyTable("tuning-coincidence").plot("threshold", "gate", "auc");
    for (int gate : new int[] {3, 5, 8, 12, 18}) {
      for (double threshold : new double[] {0.75, 1, 1.25, 1.5, 1.75, 2, 2.5}) {
        Settings settings =
            Replication.PAPER.withMethod(Method.COINCIDENCE).withCoincidence(threshold, gate);
        table.add(
            "gate",
            gate,
            "threshold",
            threshold,
            "auc",
            Estimate.of(runner.score(replications, settings), Scores::auc));
      }
    }
    return table;
  }

  /** Its prior raises G of all events, so the choice is by the worse of the two classes' errors. */
  private static StudyTable multivariate(StudyRunner runner) {
    List<Replication> replications = runner.replicate(Scenario.CENTRAL, SEEDS);
    StudyTable table = new StudyTable("tuning-multivariate");
    for (double phi : new double[] {0.94, 0.97, 0.99}) {
      for (double process : new double[] {0.01, 0.02, 0.05}) {
        for (double common : new double[] {0.3, 0.4, 0.5, 0.6}) {
          List<Scores> scores =
              runner.score(
                  replications, Comparisons.OURS.withMultivariateKalman(phi, process, 1, common));
          table.add("phi", phi, "process", process, "common", common).and(Scores.cells(scores));
          table.and("background_rmse", Estimate.of(scores, Scores::backgroundRmse));
        }
      }
    }
    return table;
  }

  /** Each guard's effect, as the change of the mean from that with its usual value. */
  static List<StudyTable> guards(StudyRunner runner) {
    List<Replication> replications = runner.replicate(Scenario.CENTRAL, GUARD_SEEDS);
    List<Scores> usual = runner.score(replications, Replication.PAPER);
    StudyTable table = new StudyTable("guards").plot("log10_eps", "guard", "auc", "rmse");
    for (int power = -12; power <= -4; power += 2) {
      List<Scores> scores =
          runner.score(replications, Replication.PAPER.withEpsR(StrictMath.pow(10, power)));
      addGuard(table.add("guard", "eps_R", "log10_eps", power), scores, usual);
      table.and("delay_mae", Estimate.of(replications, one -> one.errorOf(one.delays())));
      table.and("paper_largest_auc_change", 0.0025, "paper_largest_rmse_change", 3.5e-4);
      table.and(
          Scores.cellsOfOurs(
              runner.score(replications, Comparisons.OURS.withEpsR(StrictMath.pow(10, power)))));
    }
    for (int power = -14; power <= -6; power += 2) {
      double epsC = StrictMath.pow(10, power);
      List<Scores> scores =
          runner.map(replications, one -> one.score(Replication.PAPER, one.calibrate(epsC)));
      addGuard(table.add("guard", "eps_c", "log10_eps", power), scores, usual);
      table.and("delay_mae", Estimate.of(replications, one -> one.errorOf(one.calibrate(epsC))));
      table.and("paper_largest_auc_change", 0.0, "paper_largest_rmse_change", 3.5e-4);
    }
    return List.of(table);
  }

  private static void addGuard(StudyTable table, List<Scores> scores, List<Scores> usual) {
    ToDoubleFunction<ToDoubleFunction<Scores>> change =
        metric -> Estimate.of(scores, metric).value() - Estimate.of(usual, metric).value();
    table.and(Scores.cells(scores));
    table.and(
        "auc_change",
        change.applyAsDouble(Scores::auc),
        "rmse_change",
        change.applyAsDouble(Scores::rmse));
  }
}
