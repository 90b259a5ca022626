package org.tamce.validation.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hipparchus.stat.StatUtils;
import org.tamce.analysis.Analyzer;
import org.tamce.analysis.Event;
import org.tamce.analysis.Method;
import org.tamce.analysis.Result;
import org.tamce.analysis.Settings;
import org.tamce.simulation.Dropout;

/** Drops samples from complete recordings, and compares each method with itself on all of them. */
public final class RealDropout {
  private static final double[] LOSSES = {0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8};

  private RealDropout() {}

  /** One event under one dropout, by one method. */
  private record DropoutTrial(int event, double error, double q) {}

  /** Runs the study with the given settings for each method. */
  public static List<StudyTable> run(
      Recording recording, List<Settings> methods, StudyRunner runner) {
    List<double[]> complete =
        runner.map(
            methods, method -> Recording.g(new Analyzer(method).analyze(recording.events())));
    List<Dropout> losses = Scenario.lossesAt(LOSSES);
    List<List<List<DropoutTrial>>> trials =
        runner.map(
            losses,
            loss -> {
              List<Event> dropped =
                  recording.dropped(recording.events(), loss, losses.indexOf(loss));
              return IntStream.range(0, methods.size())
                  .mapToObj(
                      m -> trials(new Analyzer(methods.get(m)).analyze(dropped), complete.get(m)))
                  .toList();
            });
    StudyTable table = new StudyTable("dropout");
    StudyTable curves = new StudyTable("dropout-reliability").plot("coverage", "method", "risk");
    for (int m = 0; m < methods.size(); m++) {
      Method method = methods.get(m).method();
      double[] scored = Arrays.stream(complete.get(m)).filter(Double::isFinite).toArray();
      List<DropoutTrial> pooled = new ArrayList<>();
      for (int l = 0; l < losses.size(); l++) {
        double[] errors = trials.get(l).get(m).stream().mapToDouble(DropoutTrial::error).toArray();
        table.add(
            "mechanism",
            losses.get(l).mechanism(),
            "loss",
            losses.get(l).fraction(),
            "method",
            method,
            "events",
            errors.length);
        table.and("bias", Estimate.of(errors), "rmse", Estimate.rootMeanSquare(errors));
        table.and(
            "complete_G",
            StatUtils.mean(scored),
            "complete_G_spread",
            Math.sqrt(StatUtils.variance(scored)));
        pooled.addAll(trials.get(l).get(m));
      }
      addRisks(curves, method, pooled);
    }
    for (Dropout.Mechanism mechanism : Scenario.EXACT_MECHANISMS) {
      table.plotWhere("mechanism", mechanism.toString(), "loss", "method", "bias");
      table.plotWhere("mechanism", mechanism.toString(), "loss", "method", "rmse");
    }
    return List.of(table, curves);
  }

  private static List<DropoutTrial> trials(List<Result> results, double[] complete) {
    return IntStream.range(0, complete.length)
        .mapToObj(
            event ->
                new DropoutTrial(
                    event, results.get(event).g() - complete[event], results.get(event).q()))
        .filter(trial -> Double.isFinite(trial.error()))
        .toList();
  }

  /** An event's trials are not independent, so the interval is over groups of whole events. */
  private static void addRisks(StudyTable curves, Method method, List<DropoutTrial> pooled) {
    List<double[]> risks =
        pooled.stream()
            .collect(
                Collectors.groupingBy(
                    trial -> trial.event() % 8, TreeMap::new, Collectors.toList()))
            .values()
            .stream()
            .map(
                group ->
                    Metrics.risks(
                        group.stream().mapToDouble(DropoutTrial::q).toArray(),
                        group.stream().mapToDouble(DropoutTrial::error).toArray()))
            .toList();
    for (double coverage : Reliability.COVERAGES) {
      curves.add(
          "method",
          method,
          "coverage",
          coverage,
          "risk",
          Estimate.of(risks, curve -> Metrics.riskAt(curve, coverage)));
    }
  }
}
