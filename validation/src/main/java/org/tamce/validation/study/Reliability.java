package org.tamce.validation.study;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.tamce.analysis.Analyzer;
import org.tamce.analysis.Delays;
import org.tamce.analysis.Event;
import org.tamce.analysis.KalmanModel;
import org.tamce.analysis.Result;
import org.tamce.analysis.Series;
import org.tamce.analysis.Settings;
import org.tamce.analysis.weights.SampleWeights;
import org.tamce.simulation.Dropout;

/** The studies of Q: whether it orders the errors, and what it does in a gap. */
final class Reliability {
  static final List<Double> COVERAGES = List.of(0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 1.0);

  private static final int SEEDS = 8;

  private Reliability() {}

  /** A way to rank events, with the paper's risk at half coverage and its area. */
  @SuppressWarnings("ImmutableEnumChecker") // An Estimate is a record of two doubles.
  private enum Confidence {
    Q("Q", new Estimate(0.415, 0.008), new Estimate(0.4222, 0.0078)),
    PAIR_SUPPORT("pair-support", new Estimate(0.415, 0.009), new Estimate(0.4217, 0.0079)),
    LIVE_FRACTION(
        "live-fraction", new Estimate(0.418, 0.008), new Estimate(Paper.NONE, Paper.NONE)),
    KALMAN("kalman-confidence", new Estimate(0.429, 0.007), new Estimate(Paper.NONE, Paper.NONE));

    private final String label;
    private final Estimate halfRisk;
    private final Estimate area;

    Confidence(String label, Estimate halfRisk, Estimate area) {
      this.label = label;
      this.halfRisk = halfRisk;
      this.area = area;
    }
  }

  static List<StudyTable> reliability(StudyRunner runner) {
    Scenario mixed =
        Scenario.MILD.withLoss(Dropout.Mechanism.CORRELATED, 0.15, 0.3, 0.45, 0.6, 0.75);
    List<Replication> replications = runner.replicate(mixed, SEEDS);
    StudyTable areas = new StudyTable("reliability").plot("confidence", "", "area");
    StudyTable curves = new StudyTable("reliability-curves").plot("coverage", "confidence", "risk");
    for (Confidence confidence : Confidence.values()) {
      List<double[]> risks =
          runner.map(
              replications, replication -> risks(replication, Replication.PAPER, confidence));
      List<double[]> ours =
          runner.map(replications, replication -> risks(replication, Comparisons.OURS, confidence));
      areas.add(
          "confidence",
          confidence.label,
          "area",
          Estimate.of(risks, curve -> Arrays.stream(curve).average().orElseThrow()));
      areas.and("risk_at_half", Estimate.of(risks, curve -> Metrics.riskAt(curve, 0.5)));
      areas.and("paper_area", confidence.area, "paper_risk_at_half", confidence.halfRisk);
      areas.and(
          "multivariate_risk",
          Estimate.of(ours, curve -> Metrics.riskAt(curve, 1)),
          "multivariate_risk_at_half",
          Estimate.of(ours, curve -> Metrics.riskAt(curve, 0.5)));
      for (double coverage : COVERAGES) {
        curves.add(
            "confidence",
            confidence.label,
            "coverage",
            coverage,
            "risk",
            Estimate.of(risks, curve -> Metrics.riskAt(curve, coverage)));
        curves.and(
            "paper_risk",
            coverage == 0.5 ? confidence.halfRisk : new Estimate(Paper.NONE, Paper.NONE));
      }
    }
    return List.of(areas, curves);
  }

  private static double[] risks(Replication replication, Settings settings, Confidence confidence) {
    Scores scores = replication.score(settings);
    double[] delays = replication.delays();
    // With no memory, q is the mask itself, and Q the fraction of pairs that are observed together.
    Analyzer direct = new Analyzer(Replication.PAPER.withRho(0).withDelays(Delays.of(delays)));
    double[] values = new double[scores.errors().length];
    for (int i = 0; i < values.length; i++) {
      Result result = scores.results().get(2 * i);
      Event event = replication.events().get(2 * i);
      values[i] =
          switch (confidence) {
            case Q -> result.q();
            case PAIR_SUPPORT -> direct.series(event).q(result.peak());
            case LIVE_FRACTION -> result.live();
            case KALMAN -> kalmanConfidence(event, delays, result.peak());
          };
    }
    return Metrics.risks(values, scores.errors());
  }

  /** The filter's mean weight over the channels and the reported window. */
  private static double kalmanConfidence(Event event, double[] delays, int peak) {
    DoubleSummaryStatistics inWindow = new DoubleSummaryStatistics();
    for (int row = 0; row < event.channelCount(); row++) {
      double[] weights =
          SampleWeights.kalman(KalmanModel.PAPER, event.samples(row), event.length());
      int from = peak + (int) Math.rint(delays[row]);
      Arrays.stream(
              weights,
              Math.max(0, from),
              Math.min(weights.length, from + Replication.PAPER.window()))
          .forEach(inWindow);
    }
    return inWindow.getAverage();
  }

  static List<StudyTable> support() {
    int window = Replication.PAPER.window();
    int leadIn = 2 * window;
    double[] samples = new double[leadIn + 160];
    Arrays.fill(samples, leadIn + 20, leadIn + 50, Double.NaN);
    Map<String, double[]> curves = new LinkedHashMap<>();
    curves.put("q", SampleWeights.tamce(Replication.PAPER, samples, samples.length));
    Series series = new Analyzer(Replication.PAPER).series(Event.of(samples, samples));
    curves.put(
        "Q",
        IntStream.range(0, samples.length)
            .mapToDouble(n -> series.q(Math.max(0, n - window + 1)))
            .toArray());
    for (double process : new double[] {0.01, 0.05, 0.2}) {
      KalmanModel model =
          new KalmanModel(KalmanModel.PAPER.phi(), process, KalmanModel.PAPER.measurement());
      curves.put("kalman Q_K " + process, SampleWeights.kalman(model, samples, samples.length));
    }
    StudyTable table = new StudyTable("support").plot("sample", "quantity", "support");
    curves.forEach(
        (quantity, values) -> {
          for (int n = leadIn; n < samples.length; n++) {
            table.add(
                "quantity",
                quantity,
                "sample",
                n - leadIn,
                "observed",
                Double.isNaN(samples[n]) ? 0 : 1,
                "support",
                values[n]);
          }
        });
    return List.of(table);
  }
}
