package org.tamce.validation.study;

import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
import org.tamce.analysis.Analyzer;
import org.tamce.analysis.Event;
import org.tamce.analysis.Method;
import org.tamce.simulation.generator.DropoutInjector;
import org.tamce.simulation.generator.Generator;
import org.tamce.simulation.generator.Seeds;

/** What the methods cost: operations as counted in the source, and time as measured. */
final class Cost {
  private static final int[] CHANNELS = {2, 4, 8, 16, 32};
  private static final int EVENTS = 32;
  private static final long WARM_UP_NANOSECONDS = 1_500_000_000;
  private static final long NANOSECONDS = 300_000_000;

  /** For one observed sample of one channel, or for one pair and one window. */
  private record Operations(int multiplications, int additions, int divisions) {
    int total() {
      return multiplications + additions + divisions;
    }
  }

  /** Equations.advance for b and for q, and Equations.state. */
  private static final Operations TAMCE = new Operations(4, 2, 1);

  /** The loop of KalmanModel.filter, with phi squared taken once. */
  private static final Operations KALMAN = new Operations(4, 6, 2);

  /** ScalarKernel.correlate: four sums and a covariance from both sides, and R squared. */
  private static final Operations PAIR = new Operations(16, 17, 1);

  /** A method, with its operations for one sample of one channel among a number of channels. */
  private record CountedFilter(Method method, IntUnaryOperator operationsPerChannel) {}

  private static final List<CountedFilter> FILTERS =
      List.of(
          new CountedFilter(Method.TAMCE, channels -> TAMCE.total()),
          new CountedFilter(Method.KALMAN, channels -> KALMAN.total()),
          new CountedFilter(
              Method.MULTIVARIATE_KALMAN, channels -> multivariate(channels).total()));

  private Cost() {}

  static List<StudyTable> cost() {
    StudyTable stages = new StudyTable("cost");
    addStage(stages, "tamce", TAMCE)
        .and("paper_multiplications", 5, "paper_additions", 2, "paper_divisions", 1);
    addStage(stages, "kalman", KALMAN)
        .and("paper_multiplications", 5, "paper_additions", 6, "paper_divisions", 2);
    addStage(stages, "pair", PAIR);
    StudyTable totals = new StudyTable("cost-channels").plot("channels", "method", "operations");
    StudyTable times = new StudyTable("cost-time").plot("channels", "method", "microseconds");
    for (CountedFilter filter : FILTERS) {
      Method method = filter.method();
      Analyzer analyzer = new Analyzer(Replication.PAPER.withMethod(method));
      fastest(analyzer, events(Replication.CHANNELS), WARM_UP_NANOSECONDS);
      for (int channels : CHANNELS) {
        int local = filter.operationsPerChannel().applyAsInt(channels);
        totals.add(
            "method",
            method,
            "channels",
            channels,
            "operations",
            channels * local + channels * (channels - 1) / 2 * PAIR.total());
        times.add(
            "method",
            method,
            "channels",
            channels,
            "microseconds",
            fastest(analyzer, events(channels), NANOSECONDS));
      }
    }
    return List.of(stages, totals, times);
  }

  /** MultivariateFilter, for one channel's part of the prediction and for its update. */
  private static Operations multivariate(int channels) {
    int square = channels * channels;
    return new Operations(square + 3 * channels + 2, square + 2 * channels + 4, 3);
  }

  private static StudyTable addStage(StudyTable table, String stage, Operations count) {
    return table.add(
        "stage",
        stage,
        "multiplications",
        count.multiplications(),
        "additions",
        count.additions(),
        "divisions",
        count.divisions());
  }

  private static List<Event> events(int channels) {
    Generator generator = new Generator(channels, Replication.LENGTH, Generator.USUAL_NOISE, 0);
    DropoutInjector injector = new DropoutInjector(Scenario.CENTRAL.losses().get(0));
    List<Event> events = Stream.generate(Event::new).limit(EVENTS).toList();
    for (int entry = 0; entry < EVENTS; entry++) {
      generator.generate(entry, events.get(entry), new Event());
      injector.apply(events.get(entry), Seeds.generator(entry));
    }
    return events;
  }

  /** The fastest of many rounds is the one that other work disturbed least. */
  private static double fastest(Analyzer analyzer, List<Event> events, long nanoseconds) {
    long best = Long.MAX_VALUE;
    for (long begun = System.nanoTime(), now = begun; now - begun < nanoseconds; ) {
      long start = now;
      analyzer.analyze(events);
      now = System.nanoTime();
      best = Math.min(best, now - start);
    }
    return (double) best / 1e3 / events.size();
  }
}
