package org.tamce.validation.study;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.QRDecomposition;
import org.hipparchus.linear.RealMatrix;
import org.tamce.analysis.Method;
import org.tamce.simulation.generator.GeneratorModel;

/**
 * Fits the generator's constants to the paper's central table, on the seeds that are set aside for
 * that, by damped Gauss-Newton steps. The estimators stay as the paper has them.
 *
 * <p>After {@code mvn verify}: {@code java -cp
 * validation/target/test-classes:batch/target/tamce/lib/tamce.jar
 * org.tamce.validation.study.GeneratorFit}
 */
public final class GeneratorFit {
  private static final double[] START = {4.7, 1.45, 0.5, 1, 0.5, 0.95, 0.078};
  private static final double[] STEP = {0.5, 0.15, 0.15, 0.6, 0.08, 0.08, 0.03};
  private static final double DAMPING = 0.008;
  private static final int SEEDS = 128;
  private static final int ROUNDS = 4;

  private static final StudyRunner BENCH =
      new StudyRunner(Runtime.getRuntime().availableProcessors(), 0).forFitting();

  private GeneratorFit() {}

  public static void main(String[] arguments) {
    double[] constants = START.clone();
    double[] residuals = residuals(constants);
    for (int round = 0; round < ROUNDS; round++) {
      RealMatrix slopes = MatrixUtils.createRealMatrix(residuals.length + STEP.length, STEP.length);
      for (int column = 0; column < STEP.length; column++) {
        double[] moved = constants.clone();
        moved[column] += STEP[column];
        double[] changed = residuals(moved);
        for (int row = 0; row < residuals.length; row++) {
          slopes.setEntry(row, column, changed[row] - residuals[row]);
        }
        slopes.setEntry(residuals.length + column, column, DAMPING);
      }
      double[] steps =
          new QRDecomposition(slopes)
              .getSolver()
              .solve(
                  MatrixUtils.createRealVector(Arrays.copyOf(residuals, slopes.getRowDimension())))
              .toArray();
      Arrays.setAll(
          constants,
          i -> Math.max(0, Math.round(1000 * (constants[i] - STEP[i] * steps[i])) / 1000.0));
      residuals = residuals(constants);
      System.out.println(
          model(constants)
              + " is off by "
              + Arrays.stream(residuals).mapToObj("%.3f"::formatted).toList());
    }
    for (double noise = 0.85; noise < 1.06; noise += 0.05) {
      List<Replication> mild =
          BENCH.replicate(Scenario.MILD.with(model(constants)).withNoise(noise), SEEDS);
      System.out.printf(
          "the mild point's RMSE at a noise of %.2f is %.3f%n",
          noise, mean(BENCH.score(mild, Replication.PAPER), Scores::rmse));
    }
  }

  private static GeneratorModel model(double[] c) {
    return new GeneratorModel(c[0], c[1], c[2], c[3], c[4], c[5], c[6]);
  }

  private static double mean(List<Scores> scores, ToDoubleFunction<Scores> metric) {
    return scores.stream().mapToDouble(metric).average().orElseThrow();
  }

  /** Coincidence is left out: its threshold and gate are chosen afterwards, on other seeds. */
  private static double[] residuals(double[] constants) {
    List<Replication> replications =
        BENCH.replicate(Scenario.CENTRAL.with(model(constants)), SEEDS);
    return Paper.METHODS.stream()
        .filter(Method::isCorrelation)
        .flatMapToDouble(
            method -> {
              List<Scores> scores = BENCH.score(replications, Replication.PAPER.withMethod(method));
              return DoubleStream.of(
                  mean(scores, Scores::auc) - Paper.auc(method).value(),
                  mean(scores, Scores::rmse) - Paper.rmse(method).value());
            })
        .toArray();
  }
}
