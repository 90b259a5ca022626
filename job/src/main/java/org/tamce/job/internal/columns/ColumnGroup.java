package org.tamce.job.internal.columns;

import java.util.Map;
import org.tamce.histograms.model.Row;

/**
 * Some columns of the ntuple. A group declares them in a {@link RowLayout} when it is made, and is
 * listed in {@link NtupleLayout}. Histograms and summaries are made from the rows alone, so a group
 * needs no code to merge, to resume or to run on Spark.
 */
public interface ColumnGroup {
  /** Returns a writer with working memory of its own, for one thread. */
  Writer newWriter();

  /** Returns the axes of its histograms, by column and as {@code --bins} takes them. */
  default Map<String, String> axes() {
    return Map.of();
  }

  /** Fills a group's columns. */
  interface Writer {
    /** Sets each of them, also for an event that was not scored. */
    void write(ScoredEvent event, Row row);
  }
}
