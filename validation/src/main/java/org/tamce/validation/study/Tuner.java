package org.tamce.validation.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.tamce.analysis.Analyzer;
import org.tamce.analysis.Event;
import org.tamce.analysis.Settings;
import org.tamce.histograms.model.Accumulator;
import org.tamce.histograms.model.RocArea;
import org.tamce.simulation.Dropout;
import org.tamce.simulation.generator.Seeds;

/**
 * Picks rho and W for a recording: those whose G dropout changes least, in units of how far G
 * spreads over the events and over copies whose channels are slid apart in time. A setting that
 * gives every event the same G has no spread, and so cannot win however steady it is.
 */
public final class Tuner {
  private static final double[] RHOS = {0, 0.15, 0.3, 0.45, 0.6, 0.75, 0.85, 0.92};
  private static final int[] WINDOWS = {8, 16, 24, 40, 56, 72, 96, 144, 256};
  private static final int DRAWS = 3;

  /**
   * Differences in G under this mean nothing, so a tiny spread gains nothing from a tinier error.
   */
  private static final double RESOLUTION = 0.01;

  private final Recording recording;
  private final Dropout loss;
  private final StudyRunner runner;

  /**
   * A setting's relative error.
   *
   * @param selection on the events that the choice is made on
   * @param heldOut on the others
   */
  public record GridPoint(double rho, int window, double selection, double heldOut) {}

  /**
   * The outcome.
   *
   * @param usual the setting that the recording came with; its errors are NaN if it scores nothing
   * @param low the lower end of the 95% interval of the best's held-out error less the usual's
   * @param separation how well the best ranks held-out events above their slid copies, as an AUC
   */
  public record TuningResult(
      GridPoint best,
      GridPoint usual,
      double low,
      double high,
      double separation,
      int selected,
      int heldOut) {
    /** Returns whether the held-out events bear the choice out. */
    public boolean isConfirmed() {
      return !(best.heldOut() > usual.heldOut());
    }
  }

  /** For each event and then each slid copy: its complete G, and its mean squared error. */
  private static final class ErrorSums {
    final double[] complete;
    final double[] squared;

    ErrorSums(double[] complete, double[] squared) {
      this.complete = complete;
      this.squared = squared;
    }

    double relative(int[] events) {
      Accumulator both = new Accumulator();
      for (int event : events) {
        for (int k = event; k < complete.length; k += complete.length / 2) {
          both.add(complete[k], squared[k], 1);
        }
      }
      return relativeError(both.moments().meanY(), both.moments().rmsX());
    }
  }

  /** Makes a tuner for the loss that the detector is expected to have. */
  public Tuner(Recording recording, Dropout loss, StudyRunner runner) {
    this.recording = recording;
    this.loss = loss;
    this.runner = runner;
  }

  /** Returns the objective, which is infinite where G does not vary. */
  public static double relativeError(double meanSquaredError, double spread) {
    return Math.sqrt(meanSquaredError + RESOLUTION * RESOLUTION) / spread;
  }

  /** Chooses on the even events, and confirms on the odd ones. */
  public TuningResult tune() {
    List<Event> events = recording.events();
    List<Event> all =
        Stream.concat(events.stream(), IntStream.range(0, events.size()).mapToObj(this::slid))
            .toList();
    List<List<Event>> draws =
        IntStream.range(0, DRAWS).mapToObj(draw -> recording.dropped(all, loss, draw)).toList();
    int shortest = events.stream().mapToInt(Event::length).min().orElse(0);
    List<Settings> grid = new ArrayList<>(List.of(recording.settings()));
    for (double rho : RHOS) {
      Arrays.stream(WINDOWS)
          .filter(window -> window <= shortest)
          .forEach(w -> grid.add(recording.settings().withRho(rho).withWindow(w)));
    }
    List<ErrorSums> errors = runner.map(grid, settings -> measure(settings, all, draws));
    int[] even = IntStream.range(0, events.size()).filter(event -> event % 2 == 0).toArray();
    int[] odd = IntStream.range(0, events.size()).filter(event -> event % 2 == 1).toArray();
    IntFunction<GridPoint> trial =
        i ->
            new GridPoint(
                grid.get(i).rho(),
                grid.get(i).window(),
                errors.get(i).relative(even),
                errors.get(i).relative(odd));
    int best =
        Collections.min(
            IntStream.range(0, grid.size()).boxed().toList(),
            Comparator.comparingDouble(i -> errors.get(i).relative(even)));
    double[] interval =
        Metrics.bootstrap(
            odd.length,
            picked -> {
              int[] drawn = Arrays.stream(picked).map(i -> odd[i]).toArray();
              return errors.get(best).relative(drawn) - errors.get(0).relative(drawn);
            });
    double[] g = errors.get(best).complete;
    double separation =
        RocArea.of(
                Arrays.stream(odd).mapToDouble(i -> g[i]).toArray(),
                Arrays.stream(odd).mapToDouble(i -> g[i + events.size()]).toArray())
            .value();
    return new TuningResult(
        trial.apply(best),
        trial.apply(0),
        interval[0],
        interval[1],
        separation,
        even.length,
        odd.length);
  }

  private Event slid(int index) {
    Event original = recording.events().get(index);
    Event copy = new Event();
    copy.copyFrom(original);
    UniformRandomProvider random = Seeds.generator(recording.seed(), -1, index);
    for (int row = 0; row < original.channelCount(); row++) {
      int cut = random.nextInt(original.length());
      System.arraycopy(original.samples(row), cut, copy.samples(row), 0, original.length() - cut);
      System.arraycopy(original.samples(row), 0, copy.samples(row), original.length() - cut, cut);
    }
    return copy;
  }

  private static ErrorSums measure(Settings settings, List<Event> all, List<List<Event>> draws) {
    Analyzer analyzer = new Analyzer(settings);
    double[] complete = Recording.g(analyzer.analyze(all));
    double[] squared = new double[complete.length];
    for (List<Event> draw : draws) {
      double[] g = Recording.g(analyzer.analyze(draw));
      // An event that the dropout leaves unscored has lost all of its G.
      Arrays.setAll(
          squared,
          k -> squared[k] + Math.pow((Double.isNaN(g[k]) ? 0 : g[k]) - complete[k], 2) / DRAWS);
    }
    return new ErrorSums(complete, squared);
  }
}
