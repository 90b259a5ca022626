package org.tamce.job.engine;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.tamce.analysis.Series;
import org.tamce.histograms.Heading;
import org.tamce.histograms.model.DoubleColumn;
import org.tamce.histograms.model.Headings;
import org.tamce.histograms.model.IntegerColumn;
import org.tamce.histograms.model.Row;
import org.tamce.histograms.model.RowSink;
import org.tamce.histograms.model.TupleColumn;
import org.tamce.histograms.result.Columns;
import org.tamce.histograms.result.ResultMetadata;
import org.tamce.histograms.result.ResultWriter;
import org.tamce.job.RunOptions;
import org.tamce.job.internal.columns.ColumnGroup;
import org.tamce.job.internal.columns.IdentityColumns;
import org.tamce.job.internal.columns.RowLayout;
import org.tamce.job.internal.columns.ScoredEvent;
import org.tamce.job.output.PendingFiles;
import org.tamce.job.output.TableFile;
import org.tamce.job.output.TableFormat;
import org.tamce.option.OptionSet;

/** The table of G[n] and Q[n], with a row for each window. For one thread at a time. */
public final class SeriesTable {
  private static final Heading HEADING = Headings.of("series", "G and Q of every window");
  private static final RowLayout LAYOUT = new RowLayout();
  private static final ColumnGroup.Writer IDENTITY = new IdentityColumns(LAYOUT).newWriter();
  private static final IntegerColumn WINDOW = LAYOUT.addInt("window");
  private static final DoubleColumn G = LAYOUT.addDouble(Columns.G);
  private static final DoubleColumn Q = LAYOUT.addDouble(Columns.Q);

  /** Its columns. */
  public static final List<TupleColumn> COLUMNS = LAYOUT.columns();

  private final RowSink sink;
  private final Row row = new Row(COLUMNS);

  SeriesTable(RowSink sink) {
    this.sink = sink;
  }

  /** Starts the file that {@code --series} may name. */
  public static Optional<TableFile> start(OptionSet options, PendingFiles files)
      throws IOException {
    Optional<Path> path = options.find(RunOptions.SERIES);
    return path.isPresent()
        ? Optional.of(TableFormat.of(path.get(), List.of()).start(path.get(), options, files))
        : Optional.empty();
  }

  /** Starts the table in that file. */
  public static Optional<ResultWriter> begin(Optional<TableFile> file) throws IOException {
    return file.isPresent() ? Optional.of(file.get().begin(HEADING, COLUMNS)) : Optional.empty();
  }

  /** Ends the table. */
  public static void finish(Optional<ResultWriter> writer, ResultMetadata metadata)
      throws IOException {
    if (writer.isPresent()) {
      writer.get().finish(List.of(), List.of(), metadata);
    }
  }

  void add(ScoredEvent event, Series series) throws IOException {
    IDENTITY.write(event, row);
    for (int window : series.windows()) {
      WINDOW.set(row, window);
      G.set(row, series.g(window));
      Q.set(row, series.q(window));
      sink.add(row);
    }
  }
}
