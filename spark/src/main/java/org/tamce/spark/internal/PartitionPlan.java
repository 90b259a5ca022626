package org.tamce.spark.internal;

import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.network.util.JavaUtils;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.util.SerializableConfiguration;
import org.tamce.batch.cli.Arguments;
import org.tamce.common.UsageException;
import org.tamce.histograms.model.TupleColumn;
import org.tamce.histograms.result.ResultMetadata;
import org.tamce.io.input.Input;
import org.tamce.job.JobConfig;
import org.tamce.job.JobOptions;
import org.tamce.job.RunOptions;
import org.tamce.job.Shard;
import org.tamce.job.engine.DelayRule;
import org.tamce.job.engine.ImpliedOptions;
import org.tamce.job.engine.InputFraction;
import org.tamce.job.engine.JobDelays;
import org.tamce.job.engine.JobLog;
import org.tamce.job.engine.ScoringPass;
import org.tamce.job.engine.SelfCalibration;
import org.tamce.job.engine.StoredDelays;

/** A job that has been cut into partitions, which are in the order of their rows. */
final class PartitionPlan {
  /** A smaller partition would spend its time on starting. */
  private static final long LEAST_BYTES = 4 << 20;

  private final JavaSparkContext context;
  private final ResultMetadata layout;
  private final ExecutorTasks tasks;
  private final List<InputSplit> pieces = new ArrayList<>();

  /** One input's fraction, which an executor divides. */
  private record Assignment(InputReference origin, InputFraction fraction)
      implements Serializable {}

  /** Settles the columns and delays on the first input, and has the executors survey them all. */
  PartitionPlan(SparkSession session, List<Input> inputs, Arguments arguments, JobLog log)
      throws IOException {
    context = JavaSparkContext.fromSparkContext(session.sparkContext());
    JobConfig config =
        SelfCalibration.resolve(arguments.config(), inputs, arguments.get(RunOptions.THREADS), log);
    Shard shard = config.find(JobOptions.SHARD).orElse(Shard.WHOLE);
    JobDelays delays = JobDelays.of(config);
    List<TupleColumn> columns;
    try (ScoringPass job =
        new ScoringPass(
            inputs, Collections.nCopies(inputs.size(), InputFraction.NONE), config, delays, log)) {
      columns = job.columns();
      layout = job.run(1, row -> {}, Optional.empty());
    }
    tasks =
        new ExecutorTasks(
            DelayRule.withFixed(delays.applyTo(config), Map.of()).without(JobOptions.SHARD),
            arguments.options().has(RunOptions.THREADS)
                ? arguments.get(RunOptions.THREADS)
                : context.getConf().getInt("spark.task.cpus", 1),
            log.isStrict(),
            arguments.find(RunOptions.SERIES).isPresent(),
            new StoredDelays(
                layout.delays(), delays.stored().doubtful(), delays.stored().sources()),
            delays.path().map(Path::toString).orElse(""),
            columns,
            context.broadcast(new SerializableConfiguration(context.hadoopConfiguration())));
    UsageException.checking(tasks::book);
    long most =
        JavaUtils.byteStringAsBytes(session.conf().get("spark.sql.files.maxPartitionBytes"));
    survey(inputs, InputFraction.ofShard(shard, inputs), most, log);
  }

  private void survey(
      List<Input> inputs, List<InputFraction> fractions, long mostBytes, JobLog log) {
    List<Assignment> assignments = new ArrayList<>();
    double total = 0;
    // Those before the first that could be read have been reported already.
    for (int i = layout.parts().get(0).file(); i < inputs.size(); i++) {
      if (!fractions.get(i).isEmpty()) {
        InputReference origin =
            InputReference.of(
                i,
                inputs.get(i),
                layout.inputs().get(i).fingerprint(),
                ImpliedOptions.selection(tasks.config()));
        assignments.add(new Assignment(origin, fractions.get(i)));
        total += fractions.get(i).of(inputs.get(i).bytes());
      }
    }
    long bytes =
        Math.min(mostBytes, Math.max(LEAST_BYTES, (long) total / context.defaultParallelism()));
    ExecutorTasks sent = tasks;
    for (ExecutorTasks.Survey survey :
        oneToAPartition(assignments)
            .map(one -> sent.survey(one.origin(), one.fraction(), bytes))
            .collect()) {
      survey.messages().tell(log);
      pieces.addAll(survey.pieces());
    }
  }

  private <T> JavaRDD<T> oneToAPartition(List<T> items) {
    return context.parallelize(items, Math.max(1, items.size()));
  }

  ExecutorTasks tasks() {
    return tasks;
  }

  int partitions() {
    return pieces.size();
  }

  /** Returns the work, which Spark does when its result is asked for. */
  JavaRDD<PartitionResult> scored() {
    return oneToAPartition(pieces).map(tasks::score);
  }

  /** Passes on what the partitions said, and returns the provenance of their rows. */
  ResultMetadata provenance(List<PartitionResult.Receipt> receipts, JobLog log) {
    List<ResultMetadata.EntryInterval> parts = new ArrayList<>();
    for (PartitionResult.Receipt receipt : receipts) {
      receipt.messages().tell(log);
      int last = parts.size() - 1;
      boolean continues =
          last >= 0
              && parts.get(last).file() == receipt.file()
              && parts.get(last).to() == receipt.from();
      long from = continues ? parts.remove(last).from() : receipt.from();
      parts.add(new ResultMetadata.EntryInterval(receipt.file(), from, receipt.to()));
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
