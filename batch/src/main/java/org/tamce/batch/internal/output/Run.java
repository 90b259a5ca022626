package org.tamce.batch.internal.output;

import org.tamce.histograms.internal.plot.Review;
import org.tamce.histograms.result.ResultMetadata;

/** A result that is ready to be drawn. */
public record Run(String name, Review review, ResultMetadata provenance) {
  /** Returns a name for a result that has no file of its own. */
  static String nameOf(ResultMetadata provenance) {
    int others = provenance.inputs().size() - 1;
    return others < 0
        ? "no input"
        : provenance.inputs().get(0).name() + (others > 0 ? " and " + others + " more" : "");
  }
}
