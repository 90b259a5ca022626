package org.tamce.histograms.result;

import java.util.function.Consumer;
import java.util.function.Predicate;
import org.tamce.histograms.model.HistogramFiller;
import org.tamce.histograms.model.Row;

/** A histogram, and how a row fills it. */
record FillRule(HistogramFiller filler, Consumer<Row> fill) {
  /** Returns the rule that passes over the rows which fail a test. */
  FillRule onlyIf(Predicate<Row> test) {
    return new FillRule(
        filler,
        row -> {
          if (test.test(row)) {
            fill.accept(row);
          }
        });
  }
}
