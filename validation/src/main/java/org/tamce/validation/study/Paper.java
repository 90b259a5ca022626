package org.tamce.validation.study;

import java.util.List;
import org.tamce.analysis.Method;
import org.tamce.analysis.Statistic;
import org.tamce.simulation.Dropout;
import org.tamce.simulation.generator.Distortion;

/** The figures that the paper gives in its text and its table; NaN where it gives none. */
public final class Paper {
  /** The methods in the order of its table. */
  public static final List<Method> METHODS =
      List.of(
          Method.COINCIDENCE,
          Method.ZERO_FILL,
          Method.PAIRWISE,
          Method.HOLD_LAST,
          Method.INTERPOLATION,
          Method.KALMAN,
          Method.TAMCE);

  static final double NONE = Double.NaN;

  private static final double[][] CENTRAL = {
    {0.751, 0.016, NONE, NONE},
    {0.723, 0.026, 0.713, 0.014},
    {0.587, 0.027, 0.640, 0.013},
    {0.599, 0.037, 0.581, 0.014},
    {0.636, 0.028, 0.595, 0.014},
    {0.826, 0.015, 0.418, 0.015},
    {0.749, 0.024, 0.554, 0.013}
  };

  /** TAMCE less each method: in AUC, its p-value, and in RMSE. */
  private static final double[][] DIFFERENCES = {
    {NONE, NONE, NONE},
    {0.0255, 0.087, -0.1593},
    {0.1614, 5.4e-8, -0.0868},
    {0.1500, 4.1e-7, -0.0279},
    {0.1131, 4.7e-7, -0.0418},
    {-0.0777, 6.6e-6, 0.1352}
  };

  /** At a signal-dependent loss of 0.6: AUC, RMSE and bias. */
  private static final double[][] SIGNAL_DEPENDENT = {
    {NONE, NONE, NONE},
    {0.522, NONE, NONE},
    {0.662, NONE, NONE},
    {0.986, NONE, NONE},
    {0.990, NONE, NONE},
    {0.986, 0.470, -0.468},
    {0.987, 0.576, -0.575}
  };

  private static final double[] ABSENT = {NONE, NONE, NONE, NONE};

  private Paper() {}

  private static double[] row(double[][] table, Method method) {
    return METHODS.contains(method) ? table[METHODS.indexOf(method)] : ABSENT;
  }

  /** Returns a method's AUC in the central table. */
  public static Estimate auc(Method method) {
    double[] row = row(CENTRAL, method);
    return new Estimate(row[0], row[1]);
  }

  /** Returns a method's RMSE in the central table. */
  public static Estimate rmse(Method method) {
    double[] row = row(CENTRAL, method);
    return new Estimate(row[2], row[3]);
  }

  static double difference(Method method, String metric) {
    return DIFFERENCES[METHODS.indexOf(method)][metric.equals("auc") ? 0 : 2];
  }

  static double probability(Method method, String metric) {
    return metric.equals("auc") ? DIFFERENCES[METHODS.indexOf(method)][1] : NONE;
  }

  /** Returns the cells of AUC, RMSE and bias under a dropout. */
  static Object[] under(Dropout loss, Method method) {
    boolean given =
        loss.fraction() == 0.6
            && (loss.mechanism() == Dropout.Mechanism.SIGNAL
                || loss.mechanism() == Dropout.Mechanism.AMPLITUDE);
    double[] row = given ? row(SIGNAL_DEPENDENT, method) : ABSENT;
    return new Object[] {"paper_auc", row[0], "paper_rmse", row[1], "paper_bias", row[2]};
  }

  static double ablationAuc(Statistic statistic) {
    return switch (statistic) {
      case RMS -> 0.7488;
      case MEAN_ABSOLUTE -> 0.7444;
      case SPECTRAL -> 0.7505;
      case PAIR_WEIGHTS -> 0.7219;
    };
  }

  /** Returns the cells of AUC and RMSE under a distortion, for TAMCE or the Kalman filter. */
  static Object[] under(Distortion distortion, Method method) {
    double[] row =
        switch (distortion) {
          case NONE ->
              new double[] {
                auc(Method.TAMCE).value(),
                rmse(Method.TAMCE).value(),
                auc(Method.KALMAN).value(),
                rmse(Method.KALMAN).value()
              };
          case HEAVY_TAILS -> new double[] {0.819, 0.529, 0.831, 0.398};
          case DRIFT -> new double[] {0.806, 0.516, 0.840, 0.378};
          case BOTH -> new double[] {0.822, 0.534, 0.868, 0.395};
        };
    int at = method == Method.TAMCE ? 0 : 2;
    double[] given = METHODS.contains(method) ? row : ABSENT;
    return new Object[] {"paper_auc", given[at], "paper_rmse", given[at + 1]};
  }
}
