package org.tamce.spark.internal;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import org.apache.spark.api.java.JavaRDD;
import org.jspecify.annotations.Nullable;
import org.tamce.batch.cli.Arguments;
import org.tamce.common.Text;
import org.tamce.histograms.model.RowSink;
import org.tamce.histograms.model.TupleColumn;
import org.tamce.histograms.result.ResultMetadata;
import org.tamce.histograms.result.ResultWriter;
import org.tamce.io.input.Input;
import org.tamce.job.RunOptions;
import org.tamce.job.engine.JobLog;
import org.tamce.job.engine.SeriesTable;
import org.tamce.job.output.DelaySummary;
import org.tamce.job.output.Outputs;
import org.tamce.job.output.PendingFiles;
import org.tamce.job.output.SummaryText;
import org.tamce.job.output.TableFile;

/** The outputs of a local job, which the driver writes from one partition after another. */
final class DriverFiles {
  private final PendingFiles files;
  private final @Nullable Outputs outputs;
  private final Optional<TableFile> seriesFile;

  /** Starts the files that the options name; with {@code --parquet} there may be none. */
  DriverFiles(Arguments arguments, PendingFiles files, List<Input> inputs) throws IOException {
    this.files = files;
    if (arguments.find(SparkRun.PARQUET).isEmpty()) {
      arguments.requireOutput("-o run.aida, for one");
    }
    boolean wanted = arguments.output().isPresent() || arguments.find(RunOptions.PLOTS).isPresent();
    outputs = wanted ? new Outputs(arguments.options(), files) : null;
    if (outputs != null) {
      outputs.readEventsFrom(inputs);
    }
    seriesFile = SeriesTable.start(arguments.options(), files);
  }

  /** Writes the files, puts them in their places, and returns the summary of the result. */
  List<List<String>> write(
      JavaRDD<PartitionResult> scored,
      List<TupleColumn> columns,
      ResultMetadata provenance,
      JobLog log)
      throws IOException {
    Optional<ResultWriter> series = SeriesTable.begin(seriesFile);
    if (series.isPresent()) {
      send(scored.map(PartitionResult::series), series.get());
    }
    SeriesTable.finish(series, provenance);
    if (outputs == null) {
      files.commit();
      List<List<String>> lines = new ArrayList<>(DelaySummary.of(provenance));
      lines.add(0, List.of("Read", Text.count(provenance.rows(), "event")));
      return lines;
    }
    outputs.begin(columns, provenance.binning());
    outputs.warnOfUnusedAxes(log);
    send(scored.map(PartitionResult::events), outputs);
    return SummaryText.of(outputs.finish(provenance, log), List.of(), files.commit());
  }

  private static void send(JavaRDD<PackedRows> tables, RowSink sink) throws IOException {
    for (Iterator<PackedRows> next = tables.toLocalIterator(); next.hasNext(); ) {
      next.next().sendTo(sink);
    }
  }
}
