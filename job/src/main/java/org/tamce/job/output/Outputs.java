package org.tamce.job.output;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tamce.common.Notices;
import org.tamce.common.UsageException;
import org.tamce.common.bytes.LocalStorage;
import org.tamce.histograms.Histogram;
import org.tamce.histograms.model.DataPoints;
import org.tamce.histograms.model.Row;
import org.tamce.histograms.model.RowSink;
import org.tamce.histograms.model.TupleColumn;
import org.tamce.histograms.result.Binning;
import org.tamce.histograms.result.ResultMetadata;
import org.tamce.histograms.result.ResultWriter;
import org.tamce.histograms.result.StoredResult;
import org.tamce.io.input.Input;
import org.tamce.io.input.UrlStorage;
import org.tamce.job.RunOptions;
import org.tamce.option.OptionSet;

/** Every place that one result goes to. */
public final class Outputs implements RowSink {
  private final List<TableFile> tables = new ArrayList<>();
  private final List<ResultWriter> writers = new ArrayList<>();
  private final Optional<ReportWriter.Started> report;
  private UrlStorage storage = new UrlStorage();
  private @Nullable ResultStatistics statistics;

  /** Starts the files, so that one that cannot be written is known before any work is done. */
  public Outputs(OptionSet options, PendingFiles files) throws IOException {
    List<Path> pages = new ArrayList<>();
    for (Path path : options.get(RunOptions.OUTPUT)) {
      if (TableFormat.hasEnding(path, ReportWriter.PAGE_ENDING)) {
        pages.add(path);
      } else {
        tables.add(
            TableFormat.of(path, List.of(ReportWriter.PAGE_ENDING)).start(path, options, files));
      }
    }
    report =
        pages.isEmpty() && !options.has(RunOptions.PLOTS)
            ? Optional.empty()
            : Optional.of(ReportWriter.find().start(pages, options, files));
  }

  /** Lets the report read events again from the servers that the job was given. */
  public void readEventsFrom(List<Input> inputs) {
    if (inputs.get(0).storage() instanceof UrlStorage ofJob) {
      storage = ofJob.over(new LocalStorage());
    }
  }

  /** Starts the ntuples. */
  public void begin(List<TupleColumn> columns, Binning binning) throws IOException {
    statistics = UsageException.checking(() -> new ResultStatistics(columns, binning));
    for (TableFile table : tables) {
      writers.add(table.begin(StoredResult.EVENTS, columns));
    }
  }

  /** Warns of each axis in {@code --bins} that can have no effect. */
  public void warnOfUnusedAxes(Notices notices) {
    requireNonNull(statistics).unusedAxes().forEach(notices::warning);
  }

  @Override
  public void add(Row row) throws IOException {
    requireNonNull(statistics).add(row);
    for (ResultWriter writer : writers) {
      writer.add(row);
    }
  }

  /** Writes the rest. The caller then puts the files in their places. */
  public NamedResult finish(ResultMetadata ofRows, Notices notices) throws IOException {
    ResultStatistics filled = requireNonNull(statistics);
    ResultMetadata provenance =
        UnscoredAdvice.warn(filled.totals(), filled.weightTotals().warn(ofRows, notices), notices);
    List<Histogram> histograms = filled.histograms();
    List<DataPoints> graphs = List.of();
    if (filled.signal().isPresent()) {
      graphs = filled.signal().get().graphs();
      // These are not stored, as a merge or a report may have more events or another signal.
      filled.signal().get().warnings().forEach(notices::warning);
    }
    ResultMetadata stored =
        filled.health().channels().isEmpty()
            ? provenance
            : provenance.withHealth(filled.health().toJson());
    for (ResultWriter writer : writers) {
      writer.finish(histograms, graphs, stored);
    }
    NamedResult result =
        new NamedResult(NamedResult.nameOf(provenance), filled, provenance, storage);
    if (report.isPresent()) {
      report.get().draw(List.of(result), !tables.isEmpty(), notices);
    }
    return result;
  }
}
