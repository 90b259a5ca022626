package org.tamce.validation.study;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.tamce.analysis.Analyzer;
import org.tamce.analysis.Delays;
import org.tamce.analysis.Event;
import org.tamce.analysis.Settings;
import org.tamce.job.output.ResultTotals;
import org.tamce.simulation.Dropout;
import org.tamce.simulation.generator.DropoutInjector;
import org.tamce.simulation.generator.Generator;
import org.tamce.simulation.generator.GeneratorModel;
import org.tamce.simulation.generator.Seeds;

/** How often noise alone gets a p-value of 0.05 or less. */
public final class FalseAlarms {
  /** With so many surrogates, p is 0.05 just when the event is the highest. */
  static final int SURROGATES = 19;

  private static final List<Dropout> LOSSES = Scenario.lossesAt(0, 0.3, 0.6);
  private static final int EVENTS = 10_000;
  private static final int COLOURED_EVENTS = 2000;
  private static final int REAL_TRIALS = 400;
  private static final int EVENTS_AT_ONCE = 250;

  private FalseAlarms() {}

  /** One event of noise. */
  private record NoiseTrial(double g, double alarm) {}

  static List<StudyTable> simulated(StudyRunner runner) {
    StudyTable table =
        byLoss(LOSSES.stream().map(loss -> trials(runner, loss, 0, EVENTS)).toList());
    StudyTable coloured =
        new StudyTable("false-alarms-coloured").plot("memory", "dropout", "false_alarms");
    for (String loss :
        List.of("iid:0", "iid:0.3", "burst:0.3", "correlated:0.3", "correlated:0.6")) {
      for (double memory : new double[] {0.5, 0.8, 0.95}) {
        addRow(
            coloured.add("dropout", loss, "memory", memory),
            trials(runner, Dropout.parse(loss), memory, COLOURED_EVENTS));
      }
    }
    return List.of(table, coloured);
  }

  private static StudyTable byLoss(List<List<NoiseTrial>> trials) {
    StudyTable table =
        new StudyTable("false-alarms").plot("loss", "mechanism", "false_alarms", "noise_G");
    for (int i = 0; i < LOSSES.size(); i++) {
      addRow(
          table.add("mechanism", LOSSES.get(i).mechanism(), "loss", LOSSES.get(i).fraction()),
          trials.get(i));
    }
    return table;
  }

  /** The generator's noise, made AR(1) noise with the coefficient {@code memory}. */
  private static List<NoiseTrial> trials(
      StudyRunner runner, Dropout loss, double memory, int count) {
    long seed = Seeds.generator(runner.firstSeed(), (loss + " " + memory).hashCode()).nextLong();
    Generator generator =
        new Generator(
            GeneratorModel.FROZEN.withoutPulses(),
            Replication.CHANNELS,
            Replication.LENGTH,
            Generator.USUAL_NOISE,
            seed);
    Settings settings =
        Settings.defaults()
            .withDelays(
                Delays.of(generator.delays().stream().mapToDouble(delay -> delay).toArray()));
    return runner
        .map(
            IntStream.range(0, count / EVENTS_AT_ONCE).boxed().toList(),
            part -> {
              Analyzer analyzer = new Analyzer(settings);
              DropoutInjector injector = new DropoutInjector(loss);
              Event event = new Event();
              Event truth = new Event();
              List<NoiseTrial> trials = new ArrayList<>();
              for (int entry = part * EVENTS_AT_ONCE; trials.size() < EVENTS_AT_ONCE; entry++) {
                generator.generate(entry, event, truth);
                colour(event, memory);
                UniformRandomProvider random = Seeds.generator(seed, entry, 1);
                injector.apply(event, random);
                trials.add(trial(analyzer, event, random.nextLong()));
              }
              return trials;
            })
        .stream()
        .flatMap(List::stream)
        .toList();
  }

  private static void colour(Event event, double memory) {
    for (int row = 0; row < event.channelCount(); row++) {
      double[] samples = event.samples(row);
      samples[0] /= Math.sqrt(1 - memory * memory);
      for (int n = 1; n < event.length(); n++) {
        samples[n] += memory * samples[n - 1];
      }
    }
  }

  private static NoiseTrial trial(Analyzer analyzer, Event event, long seed) {
    return new NoiseTrial(
        analyzer.analyze(event).g(),
        analyzer.probability(event, SURROGATES, seed) <= ResultTotals.LEVEL ? 1 : 0);
  }

  private static void addRow(StudyTable table, List<NoiseTrial> trials) {
    List<NoiseTrial> scored = trials.stream().filter(trial -> !Double.isNaN(trial.g())).toList();
    table.and(
        "events",
        scored.size(),
        "false_alarms",
        Estimate.of(scored, NoiseTrial::alarm),
        "noise_G",
        Estimate.of(scored, NoiseTrial::g));
  }

  /** Runs the study on recorded noise. A few events are each tried several times, and averaged. */
  public static List<StudyTable> recorded(Recording noise, StudyRunner runner) {
    int draws = (REAL_TRIALS + noise.events().size() - 1) / noise.events().size();
    return List.of(byLoss(runner.map(LOSSES, loss -> trials(noise, loss, draws))));
  }

  private static List<NoiseTrial> trials(Recording noise, Dropout loss, int draws) {
    Analyzer analyzer = new Analyzer(noise.settings());
    UniformRandomProvider random = Seeds.generator(noise.seed(), loss.toString().hashCode());
    List<NoiseTrial> means = new ArrayList<>();
    for (Event event : noise.events()) {
      List<NoiseTrial> each =
          noise.dropped(Collections.nCopies(draws, event), loss, means.size()).stream()
              .map(dropped -> trial(analyzer, dropped, random.nextLong()))
              .toList();
      means.add(
          new NoiseTrial(
              Estimate.of(each, NoiseTrial::g).value(),
              Estimate.of(each, NoiseTrial::alarm).value()));
    }
    return means;
  }
}
