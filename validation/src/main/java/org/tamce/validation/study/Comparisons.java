package org.tamce.validation.study;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.tamce.analysis.Method;
import org.tamce.analysis.Result;
import org.tamce.analysis.Settings;
import org.tamce.analysis.Statistic;
import org.tamce.simulation.Dropout;
import org.tamce.simulation.generator.Distortion;

/** The studies that set the methods, or the statistics, against one another. */
public final class Comparisons {
  /** The paper's methods in its order, and then our own. */
  public static final List<Method> METHODS =
      Stream.concat(Paper.METHODS.stream(), Stream.of(Method.MULTIVARIATE_KALMAN)).toList();

  /** The methods that studies of few methods take. */
  static final List<Method> FILTERS =
      List.of(Method.TAMCE, Method.KALMAN, Method.MULTIVARIATE_KALMAN);

  /** Our own method, for the paper's studies of TAMCE alone. */
  static final Settings OURS = Replication.PAPER.withMethod(Method.MULTIVARIATE_KALMAN);

  private static final int CENTRAL_SEEDS = 16;
  private static final int SEEDS = 8;
  private static final List<Double> SIGNAL_DEPENDENT_LOSSES =
      List.of(0.0, 0.15, 0.3, 0.45, 0.6, 0.75);

  /** Chosen, with the formula of the mechanism, to come near the paper's AUCs at a loss of 0.6. */
  private static final double AMPLITUDE_NOISE = 0.8;

  private Comparisons() {}

  static List<StudyTable> central(StudyRunner runner) {
    List<Replication> replications = runner.replicate(Scenario.CENTRAL, CENTRAL_SEEDS);
    StudyTable table = new StudyTable("central").plot("method", "", "auc", "rmse");
    StudyTable seeds = new StudyTable("central-seeds");
    Map<Method, List<Scores>> byMethod = new LinkedHashMap<>();
    for (Method method : METHODS) {
      List<Scores> scores = runner.score(replications, Replication.PAPER.withMethod(method));
      byMethod.put(method, scores);
      table
          .add("method", method, "causal", method.isCausal() ? "yes" : "no")
          .and(Scores.cells(scores));
      table.and("paper_auc", Paper.auc(method), "paper_rmse", Paper.rmse(method));
      table.and("background_rmse", Estimate.of(scores, Scores::backgroundRmse));
      for (int seed = 0; seed < scores.size(); seed++) {
        seeds.add(
            "method",
            method,
            "seed",
            seed,
            "auc",
            scores.get(seed).auc(),
            "rmse",
            scores.get(seed).rmse());
      }
    }
    return List.of(table, differences(byMethod), seeds, events(byMethod));
  }

  private static StudyTable differences(Map<Method, List<Scores>> byMethod) {
    StudyTable table = new StudyTable("central-differences");
    for (String metric : List.of("auc", "rmse")) {
      Function<Method, double[]> values =
          method ->
              requireNonNull(byMethod.get(method)).stream()
                  .mapToDouble(metric.equals("auc") ? Scores::auc : Scores::rmse)
                  .toArray();
      for (Method other : Paper.METHODS) {
        if (other != Method.TAMCE && !Double.isNaN(values.apply(other)[0])) {
          Metrics.Difference found =
              Metrics.paired(values.apply(Method.TAMCE), values.apply(other));
          table.add("metric", metric, "tamce_minus", other, "difference", found.mean());
          table.and(
              "bootstrap_low",
              found.low(),
              "bootstrap_high",
              found.high(),
              "p",
              found.probability(),
              "effect_size",
              found.effect());
          table.and(
              "paper_difference",
              Paper.difference(other, metric),
              "paper_p",
              Paper.probability(other, metric));
        }
      }
      table.plotWhere("metric", metric, "tamce_minus", "", "difference");
    }
    return table;
  }

  /** Every score, so that a reviewer can take the statistics again. */
  private static StudyTable events(Map<Method, List<Scores>> byMethod) {
    StudyTable table = new StudyTable("central-events");
    List<Scores> plain = requireNonNull(byMethod.get(Method.TAMCE));
    for (int seed = 0; seed < plain.size(); seed++) {
      for (int event = 0; event < plain.get(seed).results().size(); event++) {
        table.add("seed", seed, "event", event, "coherent", 1 - event % 2);
        table.and("latent", plain.get(seed).latent().get(event));
        for (Map.Entry<Method, List<Scores>> method : byMethod.entrySet()) {
          table.and(
              method.getKey().toString(), method.getValue().get(seed).results().get(event).g());
        }
      }
    }
    return table;
  }

  /** The paper gives no formula for its mechanism, so both of our readings of it are shown. */
  static List<StudyTable> signalDependent(StudyRunner runner) {
    StudyTable table = new StudyTable("signal-dependent");
    for (double fraction : SIGNAL_DEPENDENT_LOSSES) {
      compare(runner, Scenario.MILD, new Dropout(Dropout.Mechanism.SIGNAL, fraction), table);
    }
    for (double fraction : SIGNAL_DEPENDENT_LOSSES) {
      compare(
          runner,
          Scenario.MILD.withNoise(AMPLITUDE_NOISE),
          new Dropout(Dropout.Mechanism.AMPLITUDE, fraction),
          table);
    }
    for (String y : List.of("auc", "rmse", "bias")) {
      table.plot(
          new StudyTable.Plot(
              table.name() + "-" + y, "loss", y, "method", row -> row.containsValue("signal")));
      table.plotWhere("mechanism", "amplitude", "fraction_lost", "method", y);
    }
    return List.of(table);
  }

  static List<StudyTable> mechanisms(StudyRunner runner) {
    StudyTable table = new StudyTable("mechanisms").plot("mechanism", "method", "auc", "rmse");
    for (Dropout.Mechanism mechanism : Dropout.Mechanism.values()) {
      compare(runner, Scenario.MILD, new Dropout(mechanism, 0.6), table);
    }
    return List.of(table);
  }

  private static void compare(StudyRunner runner, Scenario point, Dropout loss, StudyTable table) {
    List<Replication> replications =
        runner.replicate(point.withLoss(loss.mechanism(), loss.fraction()), SEEDS);
    for (Method method : METHODS) {
      List<Scores> scores = runner.score(replications, Replication.PAPER.withMethod(method));
      table
          .add("mechanism", loss.mechanism(), "loss", loss.fraction(), "method", method)
          .and(Scores.cells(scores));
      table.and("bias", Estimate.of(scores, Scores::bias)).and(Paper.under(loss, method));
      table.and(
          "noise",
          point.noise(),
          "fraction_lost",
          1 - Estimate.of(scores, Comparisons::live).value());
    }
  }

  private static double live(Scores scores) {
    return scores.results().stream().mapToDouble(Result::live).average().orElseThrow();
  }

  static List<StudyTable> ablation(StudyRunner runner) {
    List<Replication> replications = runner.replicate(Scenario.CENTRAL, CENTRAL_SEEDS);
    StudyTable table = new StudyTable("ablation").plot("statistic", "", "auc");
    for (Statistic statistic : Statistic.values()) {
      List<Scores> scores = runner.score(replications, Replication.PAPER.withStatistic(statistic));
      table
          .add("statistic", statistic)
          .and(Scores.cells(scores))
          .and("paper_auc", Paper.ablationAuc(statistic));
      table.and(Scores.cellsOfOurs(runner.score(replications, OURS.withStatistic(statistic))));
    }
    return List.of(table);
  }

  static List<StudyTable> misspecification(StudyRunner runner) {
    StudyTable table = new StudyTable("misspecification").plot("stress", "method", "auc", "rmse");
    for (Distortion distortion : Distortion.values()) {
      List<Replication> replications = runner.replicate(Scenario.CENTRAL.with(distortion), SEEDS);
      for (Method method : FILTERS) {
        List<Scores> scores = runner.score(replications, Replication.PAPER.withMethod(method));
        table
            .add("stress", distortion, "method", method)
            .and(Scores.cells(scores))
            .and(Paper.under(distortion, method));
      }
    }
    return List.of(table);
  }
}
