package org.tamce.validation.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.tamce.analysis.Event;
import org.tamce.analysis.Result;
import org.tamce.analysis.Settings;
import org.tamce.simulation.Dropout;
import org.tamce.simulation.generator.DropoutInjector;
import org.tamce.simulation.generator.Seeds;

/**
 * Real events that are set aside to be scored, and the settings that align them.
 *
 * @param seed decides the samples that are dropped
 */
public record Recording(List<Event> events, Settings settings, long seed) {
  /** Returns copies of some events with samples dropped; each draw drops others. */
  List<Event> dropped(List<Event> originals, Dropout loss, int draw) {
    DropoutInjector injector = new DropoutInjector(loss);
    List<Event> copies = new ArrayList<>();
    for (Event original : originals) {
      Event copy = new Event();
      copy.copyFrom(original);
      injector.apply(copy, Seeds.generator(seed, draw, copies.size(), Seeds.signature(original)));
      copies.add(copy);
    }
    return copies;
  }

  /** Returns the recording with a function applied to each sample. */
  public Recording mapped(DoubleUnaryOperator change) {
    List<Event> copies = new ArrayList<>();
    for (Event original : events) {
      Event copy = new Event();
      copy.copyFrom(original);
      for (int row = 0; row < copy.channelCount(); row++) {
        double[] samples = copy.samples(row);
        Arrays.setAll(samples, n -> change.applyAsDouble(samples[n]));
      }
      copies.add(copy);
    }
    return new Recording(copies, settings, seed);
  }

  /** Returns G of each event; NaN for one that cannot be scored. */
  static double[] g(List<Result> results) {
    return results.stream().mapToDouble(Result::g).toArray();
  }
}
