package org.tamce.validation.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.tamce.analysis.Analyzer;
import org.tamce.analysis.Baseline;
import org.tamce.analysis.Calibrator;
import org.tamce.analysis.ChannelTiming;
import org.tamce.analysis.Delays;
import org.tamce.analysis.Event;
import org.tamce.analysis.Result;
import org.tamce.analysis.Settings;
import org.tamce.simulation.Dropout;
import org.tamce.simulation.generator.DropoutInjector;
import org.tamce.simulation.generator.Generator;
import org.tamce.simulation.generator.Seeds;

/**
 * One seed's 50 coherent and 50 background events, their latent G, and their calibration stream.
 */
final class Replication {
  /** The paper subtracts no pedestal, as the generator has none, and takes the largest G. */
  static final Settings PAPER = Settings.defaults().withBaseline(Baseline.none()).withMinSupport(0);

  static final int CHANNELS = 8;
  static final int LENGTH = 320;

  private static final int EVENTS = 100;
  private static final int MAX_LAG = 16;

  /** Parts the draws of the dropout and the distortion from those of the generator. */
  private static final long DAMAGE = 1;

  private final long seed;
  private final List<Event> events = new ArrayList<>();
  private final List<Event> truths = new ArrayList<>();
  private final Map<List<Object>, double[]> latents = new ConcurrentHashMap<>();
  private final double[] trueDelays;
  private final Event stream;
  private final double[] delays;

  Replication(Scenario scenario, long seed) {
    this.seed = seed;
    Generator generator = new Generator(scenario.model(), CHANNELS, LENGTH, scenario.noise(), seed);
    for (int entry = 0; entry < EVENTS; entry++) {
      Event event = new Event();
      Event truth = new Event();
      generator.generate(entry, event, truth);
      truths.add(truth);
      UniformRandomProvider random = Seeds.generator(seed, entry, DAMAGE);
      scenario.distortion().apply(event, scenario.noise(), random);
      new DropoutInjector(scenario.losses().get(entry / 2 % scenario.losses().size()))
          .apply(event, random);
      events.add(event);
    }
    trueDelays = generator.delays().stream().mapToDouble(Double::doubleValue).toArray();
    stream = generator.calibrationStream(scenario.calibrationNoise());
    new DropoutInjector(new Dropout(Dropout.Mechanism.BURST, scenario.calibrationLoss()))
        .apply(stream, Seeds.generator(seed, -1, DAMAGE));
    delays = calibrate(Calibrator.USUAL_GUARD);
  }

  /** Returns the delays that the calibration stream gives with a guard eps_c. */
  double[] calibrate(double epsC) {
    Calibrator calibrator = new Calibrator(0, MAX_LAG, Baseline.none(), epsC);
    calibrator.add(stream);
    return calibrator.finish(Set.of()).channels().stream()
        .mapToDouble(ChannelTiming::delay)
        .toArray();
  }

  /** Returns the estimated delays, which are the ones that events are scored with. */
  double[] delays() {
    return delays.clone();
  }

  /** Returns those delays with a Gaussian error of some size on each. */
  double[] delaysOffBy(double deviation) {
    ZigguratSampler.NormalizedGaussian gaussian =
        ZigguratSampler.NormalizedGaussian.of(Seeds.generator(seed, -2));
    return Arrays.stream(delays).map(delay -> delay + deviation * gaussian.sample()).toArray();
  }

  /** Returns the mean absolute error of some delays, leaving out the reference channel's. */
  double errorOf(double[] estimated) {
    return IntStream.range(1, CHANNELS)
        .mapToDouble(i -> Math.abs(estimated[i] - trueDelays[i]))
        .average()
        .orElseThrow();
  }

  /** Returns the events; even ones are coherent. */
  List<Event> events() {
    return events;
  }

  Scores score(Settings settings) {
    return score(settings, delays);
  }

  Scores score(Settings settings, double[] withDelays) {
    List<Result> results = new Analyzer(settings.withDelays(Delays.of(withDelays))).analyze(events);
    // A fraction of channels estimates no coherence, so it has no error.
    return new Scores(
        results,
        IntStream.range(0, truths.size())
            .mapToObj(i -> settings.method().isCorrelation() ? latent(settings)[i] : Double.NaN)
            .toList());
  }

  /** Returns the p-value of each even event. */
  double[] probabilities(Settings settings, int surrogates) {
    Analyzer analyzer = new Analyzer(settings.withDelays(Delays.of(delays)));
    UniformRandomProvider random = Seeds.generator(seed, -3);
    return IntStream.range(0, EVENTS / 2)
        .mapToDouble(i -> analyzer.probability(events.get(2 * i), surrogates, random.nextLong()))
        .toArray();
  }

  /** The target is the same for every method, and has the true delays. */
  private double[] latent(Settings settings) {
    Settings functional =
        (settings.hasAutoSupport() ? PAPER.withAutoSupport() : PAPER)
            .withWindow(settings.window())
            .withStatistic(settings.statistic());
    return latents.computeIfAbsent(
        List.of(settings.window(), settings.statistic(), settings.hasAutoSupport()),
        key ->
            Analyzer.forTruth(functional.withDelays(Delays.of(trueDelays))).analyze(truths).stream()
                .mapToDouble(Result::g)
                .toArray());
  }
}
