package org.tamce.spark.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import org.apache.spark.api.java.JavaRDD;
import org.jspecify.annotations.Nullable;
import org.tamce.batch.internal.console.Arguments;
import org.tamce.batch.internal.console.Log;
import org.tamce.batch.internal.files.PendingFiles;
import org.tamce.batch.internal.job.Job;
import org.tamce.batch.internal.output.Outputs;
import org.tamce.batch.internal.output.Pictures;
import org.tamce.batch.internal.output.Summary;
import org.tamce.batch.internal.output.TableFile;
import org.tamce.common.Text;
import org.tamce.histograms.model.RowSink;
import org.tamce.histograms.model.TupleColumn;
import org.tamce.histograms.result.ResultMetadata;
import org.tamce.histograms.result.ResultWriter;

/** The outputs of a local job, which the driver writes from one partition after another. */
final class DriverFiles {
  private final PendingFiles files;
  private final @Nullable Outputs outputs;
  private final @Nullable TableFile series;

  /** Starts the files that the options name; with {@code --parquet} there may be none. */
  DriverFiles(Arguments arguments, PendingFiles files) throws IOException {
    this.files = files;
    boolean wanted =
        arguments.find(SparkRun.PARQUET).isEmpty()
            || arguments.output().isPresent()
            || arguments.find(Pictures.PLOTS).isPresent();
    outputs = wanted ? new Outputs(arguments, files) : null;
    Optional<Path> path = arguments.find(TableFile.SERIES);
    series = path.isPresent() ? new TableFile(path.get(), arguments, files) : null;
  }

  /** Writes the files, puts them in their places, and returns the summary of the result. */
  List<List<String>> write(
      JavaRDD<Scored> scored, List<TupleColumn> columns, ResultMetadata provenance, Log log)
      throws IOException {
    if (series != null) {
      ResultWriter writer = series.begin(Job.SERIES, Job.SERIES_COLUMNS);
      send(scored.map(Scored::series), writer);
      writer.finish(List.of(), provenance);
    }
    if (outputs == null) {
      files.commit();
      return List.of(
          List.of("Read", Text.count(provenance.rows(), "event")),
          Summary.delays(provenance.delays()));
    }
    outputs.begin(columns, provenance.binning());
    outputs.warnOfUnusedAxes(log);
    send(scored.map(Scored::events), outputs);
    return outputs.finish(provenance, log);
  }

  private static void send(JavaRDD<Table> tables, RowSink sink) throws IOException {
    for (Iterator<Table> next = tables.toLocalIterator(); next.hasNext(); ) {
      next.next().sendTo(sink);
    }
  }
}
