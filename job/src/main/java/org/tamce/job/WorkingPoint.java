package org.tamce.job;

import java.util.List;

/**
 * The loosest cut on G that keeps no more than a fraction of the background.
 *
 * @param target that fraction
 * @param threshold an event passes if its G is at least this
 * @param background what the cut does keep of the background; less than the target if values tie
 * @param versus the efficiency for the signal against each of the {@link JobOptions#VERSUS} columns
 */
public record WorkingPoint(
    double target,
    double threshold,
    Efficiency signal,
    Efficiency background,
    List<WorkingPoint.EfficiencyCurve> versus) {
  /** The fractions of the background for which a cut is sought. */
  public static final List<Double> TARGETS = List.of(0.05, 0.01, 0.001);

  /** The efficiency in those bins of a column that have signal. */
  public record EfficiencyCurve(String column, List<EfficiencyBin> bins) {
    /** Copies the list. */
    public EfficiencyCurve {
      bins = List.copyOf(bins);
    }
  }

  /** The efficiency between two values of a column. */
  public record EfficiencyBin(double from, double to, Efficiency efficiency) {}

  /** Copies the list. */
  public WorkingPoint {
    versus = List.copyOf(versus);
  }
}
