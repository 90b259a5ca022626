package org.tamce.spark.internal;

import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.network.util.JavaUtils;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.util.SerializableConfiguration;
import org.tamce.batch.internal.console.Arguments;
import org.tamce.batch.internal.console.CommonOptions;
import org.tamce.batch.internal.console.Log;
import org.tamce.batch.internal.files.DelayFile;
import org.tamce.batch.internal.job.DelayChoice;
import org.tamce.batch.internal.job.Job;
import org.tamce.batch.internal.job.Recipe;
import org.tamce.batch.internal.job.Shard;
import org.tamce.batch.internal.job.Share;
import org.tamce.batch.internal.output.TableFile;
import org.tamce.common.UsageException;
import org.tamce.histograms.model.TupleColumn;
import org.tamce.histograms.result.ResultMetadata;
import org.tamce.io.input.Input;
import org.tamce.job.JobConfig;
import org.tamce.job.JobOptions;

/** A job that has been cut into partitions, which are in the order of their rows. */
final class Plan {
  /** A smaller partition would spend its time on starting. */
  private static final long LEAST_BYTES = 4 << 20;

  private final JavaSparkContext context;
  private final ResultMetadata layout;
  private final Tasks tasks;
  private final List<Piece> pieces = new ArrayList<>();

  /** One input's share, which an executor divides. */
  private record Assignment(Origin origin, Share share) implements Serializable {}

  /** Settles the columns and delays on the first input, and has the executors survey them all. */
  Plan(SparkSession session, List<Input> inputs, Arguments arguments, Log log) throws IOException {
    context = JavaSparkContext.fromSparkContext(session.sparkContext());
    JobConfig config = arguments.config();
    Shard shard = config.find(JobOptions.SHARD).orElse(Shard.WHOLE);
    DelayChoice delays = DelayChoice.of(config);
    List<TupleColumn> columns;
    try (Job job =
        new Job(
            inputs,
            Collections.nCopies(inputs.size(), Share.NONE),
            Recipe.of(config),
            delays,
            log)) {
      columns = job.columns();
      layout = shard.mark(job.run(1, row -> {}, Optional.empty()), job);
    }
    tasks =
        new Tasks(
            config.without(JobOptions.DELAYS),
            arguments
                .find(CommonOptions.THREADS)
                .orElse(context.getConf().getInt("spark.task.cpus", 1)),
            log.isStrict(),
            arguments.find(TableFile.SERIES).isPresent(),
            new DelayFile(layout.delays(), delays.stored().doubtful(), delays.stored().sources()),
            delays.path().map(Path::toString).orElse(""),
            columns,
            context.broadcast(new SerializableConfiguration(context.hadoopConfiguration())));
    UsageException.checking(tasks::book);
    long most =
        JavaUtils.byteStringAsBytes(session.conf().get("spark.sql.files.maxPartitionBytes"));
    survey(inputs, shard.shares(inputs), most, log);
  }

  private void survey(List<Input> inputs, List<Share> shares, long mostBytes, Log log) {
    List<Assignment> assignments = new ArrayList<>();
    double total = 0;
    // Those before the first that could be read have been reported already.
    for (int i = layout.parts().get(0).file(); i < inputs.size(); i++) {
      if (!shares.get(i).isEmpty()) {
        Origin origin = Origin.of(i, inputs.get(i), layout.inputs().get(i).fingerprint());
        assignments.add(new Assignment(origin, shares.get(i)));
        total += shares.get(i).of(inputs.get(i).bytes());
      }
    }
    long bytes =
        Math.min(mostBytes, Math.max(LEAST_BYTES, (long) total / context.defaultParallelism()));
    Tasks sent = tasks;
    for (Tasks.Survey survey :
        oneToAPartition(assignments)
            .map(one -> sent.survey(one.origin(), one.share(), bytes))
            .collect()) {
      survey.messages().tell(log);
      pieces.addAll(survey.pieces());
    }
  }

  private <T> JavaRDD<T> oneToAPartition(List<T> items) {
    return context.parallelize(items, Math.max(1, items.size()));
  }

  Tasks tasks() {
    return tasks;
  }

  int partitions() {
    return pieces.size();
  }

  /** Returns the work, which Spark does when its result is asked for. */
  JavaRDD<Scored> scored() {
    return oneToAPartition(pieces).map(tasks::score);
  }

  /** Passes on what the partitions said, and returns the provenance of their rows. */
  ResultMetadata provenance(List<Scored.Receipt> receipts, Log log) {
    List<ResultMetadata.Part> parts = new ArrayList<>();
    for (Scored.Receipt receipt : receipts) {
      receipt.messages().tell(log);
      int last = parts.size() - 1;
      boolean continues =
          last >= 0
              && parts.get(last).file() == receipt.file()
              && parts.get(last).to() == receipt.from();
      long from = continues ? parts.remove(last).from() : receipt.from();
      parts.add(new ResultMetadata.Part(receipt.file(), from, receipt.to()));
    }
    if (parts.isEmpty() && !layout.settings().containsKey(JobOptions.SHARD.name())) {
      log.warning("there are no events in the selected entries of the input");
    }
    return new ResultMetadata(
        layout.program(),
        layout.settings(),
        layout.delays(),
        layout.inputs(),
        parts,
        log.warnings());
  }
}
