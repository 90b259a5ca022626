package org.tamce.batch.internal.job;

import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.tamce.batch.internal.console.Log;
import org.tamce.batch.internal.files.Version;
import org.tamce.histograms.internal.model.Heading;
import org.tamce.histograms.internal.model.Row;
import org.tamce.histograms.internal.model.RowSink;
import org.tamce.histograms.internal.model.TupleColumn;
import org.tamce.histograms.internal.result.Columns;
import org.tamce.histograms.internal.result.Provenance;
import org.tamce.io.internal.EntryReader;
import org.tamce.io.internal.Input;
import org.tamce.io.internal.event.Field;
import org.tamce.io.internal.options.InputOption;
import org.tamce.io.internal.options.Selection;

/** Scores the events of some inputs, and hands their rows on in the order of the input. */
public final class Job implements Closeable {
  /** The heading of the table of G[n] and Q[n]. */
  public static final Heading SERIES = Heading.of("series", "G and Q of every window");

  /** The columns of that table. */
  public static final List<TupleColumn> SERIES_COLUMNS =
      Stream.concat(
              Columns.ALWAYS.stream().limit(3),
              Stream.of(
                  new TupleColumn("window", TupleColumn.Type.INT),
                  new TupleColumn(Columns.G, TupleColumn.Type.DOUBLE),
                  new TupleColumn(Columns.Q, TupleColumn.Type.DOUBLE)))
          .toList();

  private final Recipe recipe;
  private final Log log;
  private final Admission admission;
  private final Feed feed;
  private final Selection found;
  private final List<Field> fields;

  /** Opens the first input, which settles the columns. */
  public Job(List<Input> inputs, Recipe recipe, DelayChoice delays, Log log) throws IOException {
    this.recipe = recipe;
    this.log = log;
    admission = new Admission(delays, recipe.columns(), log);
    feed = new Feed(inputs, recipe.selection(), EntryReader.Purpose.ANALYSIS, log, admission);
    found = feed.reader().selection();
    fields = feed.reader().fields();
  }

  /** Returns the columns of the ntuple. */
  public List<TupleColumn> columns() {
    return admission.columns();
  }

  /** Scores every event, and returns the provenance of the rows. */
  public Provenance run(int threads, RowSink rows, Optional<? extends RowSink> series)
      throws IOException {
    Row row = new Row(columns());
    Row seriesRow = new Row(SERIES_COLUMNS);
    List<Relay.Worker> workers = new ArrayList<>();
    while (workers.size() < threads) {
      Batch batch = new Batch(recipe.withDelays(admission.delays()), fields);
      workers.add(
          new Relay.Worker() {
            @Override
            public boolean read() throws IOException {
              return batch.fill(feed);
            }

            @Override
            public void score() {
              batch.score();
            }

            @Override
            public void write() throws IOException {
              batch.writeRows(row, rows);
              if (series.isPresent()) {
                batch.writeSeries(seriesRow, series.get());
              }
            }
          });
    }
    Relay.run(workers);
    if (feed.parts().stream().allMatch(part -> part.to() == part.from())) {
      log.warning(
          "there are no events"
              + (found.has(InputOption.ENTRIES)
                  ? " in --entries " + found.entries()
                  : " in the input"));
    }
    return new Provenance(
        Version.NUMBER,
        recipe.toOptions(found),
        admission.delays(),
        feed.sources(),
        feed.parts(),
        log.warnings());
  }

  @Override
  public void close() throws IOException {
    feed.close();
  }
}
