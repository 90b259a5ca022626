package org.tamce.job.engine;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.tamce.analysis.workload.Workload;
import org.tamce.histograms.model.Row;
import org.tamce.histograms.model.RowSink;
import org.tamce.job.internal.columns.ColumnGroup;
import org.tamce.job.internal.columns.NtupleLayout;
import org.tamce.job.internal.columns.ScoredEvent;

/** One thread's work: it reads a batch, scores it into rows, and hands those on. */
final class BatchWorker implements OrderedWorkers.Worker {
  private final InputSequence sequence;
  private final InputCheck check;
  private final BatchScorer scorer;
  private final ColumnGroup.Writer writer;
  private final RowSink sink;
  private final Optional<SeriesTable> series;
  private final EventBatch batch = new EventBatch();
  private final Row[] rows = new Row[EventBatch.MOST_EVENTS];
  private List<ScoredEvent> scored = List.of();

  BatchWorker(
      InputSequence sequence,
      InputCheck check,
      BatchScorer scorer,
      NtupleLayout layout,
      RowSink sink,
      Optional<SeriesTable> series) {
    this.sequence = sequence;
    this.check = check;
    this.scorer = scorer;
    this.sink = sink;
    this.series = series;
    writer = layout.newWriter();
    Arrays.setAll(rows, event -> new Row(layout.columns()));
  }

  @Override
  public boolean read() throws IOException {
    boolean first = scored.isEmpty();
    boolean filled = batch.fill(sequence, check);
    if (first) {
      Workload.expect(batch.waveforms(), sequence.fractionRead());
    }
    return filled;
  }

  @Override
  public boolean help() {
    return sequence.help();
  }

  @Override
  public void score() {
    scored = scorer.score(batch);
    for (int i = 0; i < scored.size(); i++) {
      writer.write(scored.get(i), rows[i]);
    }
  }

  @Override
  public void write() throws IOException {
    for (int i = 0; i < scored.size(); i++) {
      sink.add(rows[i]);
      if (series.isPresent()) {
        series.get().add(scored.get(i), scorer.series(scored.get(i)));
      }
    }
  }
}
