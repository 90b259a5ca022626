package org.tamce.validation.internal.study;

import java.util.ArrayList;
import java.util.List;
import org.tamce.analysis.Event;
import org.tamce.analysis.Result;
import org.tamce.analysis.Settings;
import org.tamce.validation.internal.Dropout;
import org.tamce.validation.internal.Seeds;

/**
 * Real events that are set aside to be scored, and the settings that align them.
 *
 * @param seed decides the samples that are dropped
 */
public record Recording(List<Event> events, Settings settings, long seed) {
  /** Returns copies of some events with samples dropped; each draw drops others. */
  List<Event> dropped(List<Event> originals, Dropout loss, int draw) {
    Dropout.Injector injector = new Dropout.Injector(loss);
    List<Event> copies = new ArrayList<>();
    for (Event original : originals) {
      Event copy = new Event();
      copy.copyFrom(original);
      injector.apply(copy, Seeds.generator(seed, draw, copies.size(), Seeds.signature(original)));
      copies.add(copy);
    }
    return copies;
  }

  /** Returns G of each event; NaN for one that cannot be scored. */
  static double[] g(List<Result> results) {
    return results.stream().mapToDouble(Result::g).toArray();
  }
}
