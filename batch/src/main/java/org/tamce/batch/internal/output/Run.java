package org.tamce.batch.internal.output;

import org.tamce.histograms.internal.plot.Review;
import org.tamce.histograms.internal.result.Provenance;

/** A result that is ready to be drawn. */
public record Run(String name, Review review, Provenance provenance) {
  /** Returns a name for a result that has no file of its own. */
  static String nameOf(Provenance provenance) {
    int others = provenance.inputs().size() - 1;
    return others < 0
        ? "no input"
        : provenance.inputs().get(0).name() + (others > 0 ? " and " + others + " more" : "");
  }
}
