package org.tamce.spark.internal;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.spark.SparkException;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.storage.StorageLevel;
import org.tamce.batch.cli.Arguments;
import org.tamce.batch.cli.Command;
import org.tamce.batch.cli.CommandLineTool;
import org.tamce.batch.cli.Console;
import org.tamce.batch.cli.ExitStatus;
import org.tamce.batch.cli.Progress;
import org.tamce.batch.command.Commands;
import org.tamce.common.Text;
import org.tamce.histograms.result.ResultMetadata;
import org.tamce.io.input.Input;
import org.tamce.io.input.PassedOver;
import org.tamce.job.JobOptions;
import org.tamce.job.MergeJob;
import org.tamce.job.RunOptions;
import org.tamce.job.engine.JobInputs;
import org.tamce.job.engine.JobLog;
import org.tamce.job.output.PendingFiles;
import org.tamce.option.Option;
import org.tamce.option.OptionType;

/** The command {@code run}, with its scoring done by Spark's executors. */
public final class SparkRun implements Command {
  static final Option<String> PARQUET =
      Option.of(
          "parquet",
          "DIR",
          OptionType.TEXT,
          "have the executors write the ntuple as Parquet, with the histograms beside it");

  private final Console console;

  /** Makes the command. */
  public SparkRun(Console console) {
    this.console = console;
  }

  /** Returns the program that has this command alone. */
  public CommandLineTool tool() {
    return new CommandLineTool(console, List.of(this), Commands.all());
  }

  @Override
  public Manual manual() {
    Manual run =
        Commands.all().stream()
            .map(Command::manual)
            .filter(manual -> manual.name().equals("run"))
            .findAny()
            .orElseThrow();
    // Spark repeats lost work by itself.
    List<Option<?>> options =
        run.options().stream().filter(option -> !option.equals(RunOptions.RESUME)).toList();
    return new Manual(
        run.name(),
        run.operands(),
        run.purpose(),
        Command.options(options, List.of(PARQUET)),
        run.examples());
  }

  /** Returns the ntuple that some inputs and options give. */
  public Dataset<Row> events(SparkSession session, List<String> words) throws IOException {
    List<Option<?>> options =
        manual().options().stream()
            .filter(
                option ->
                    (JobOptions.ALL.contains(option) || !MergeJob.OPTIONS.contains(option))
                        && !option.equals(PARQUET)
                        && !option.equals(RunOptions.SERIES))
            .toList();
    Arguments arguments = tool().parse(Arguments.split(options, words), options);
    JobLog log = arguments.log(Progress.of(arguments, console));
    PartitionPlan plan =
        new PartitionPlan(session, inputs(session, arguments).inputs(), arguments, log);
    return DataFrames.of(session, plan.scored(), plan.tasks().columns());
  }

  private static JobInputs inputs(SparkSession session, Arguments arguments) throws IOException {
    return HadoopInputs.of(
        arguments.operands(), arguments.config(), session.sparkContext().hadoopConfiguration());
  }

  @Override
  public ExitStatus run(Arguments arguments, Console console) throws IOException {
    // A wrong option is refused before a cluster is asked for anything.
    arguments.config();
    Progress progress = Progress.of(arguments, console);
    JobLog log = arguments.log(progress);
    SparkSession session = SparkSession.builder().getOrCreate();
    try {
      console.err().println(Text.table("", runOn(session, arguments, log, progress)));
    } catch (Exception e) {
      // Scala throws SparkException, which is checked, without declaring it.
      if (e instanceof SparkException) {
        throw explained(e);
      }
      throw e;
    } finally {
      session.stop();
    }
    return ExitStatus.of(log.hasDamage());
  }

  private List<List<String>> runOn(
      SparkSession session, Arguments arguments, JobLog log, Progress progress) throws IOException {
    JobInputs found = inputs(session, arguments);
    List<Input> inputs = found.inputs();
    boolean force = arguments.get(RunOptions.FORCE);
    Optional<String> folder = arguments.find(PARQUET);
    try (PendingFiles files = PendingFiles.of(arguments.options(), found.filesRead());
        ParquetFolder parquet =
            folder.isPresent()
                ? new ParquetFolder(
                    folder.get(), force, session.sparkContext().hadoopConfiguration())
                : null) {
      DriverFiles driverFiles = new DriverFiles(arguments, files, inputs);
      PartitionPlan plan = new PartitionPlan(session, inputs, arguments, log);
      // The rows are kept, so that each event is scored once however many outputs there are.
      JavaRDD<PartitionResult> scored = plan.scored().persist(StorageLevel.DISK_ONLY());
      ResultMetadata provenance =
          plan.provenance(scored.map(PartitionResult::receipt).collect(), log);
      if (parquet != null) {
        parquet.write(session, scored, plan.tasks(), provenance);
      }
      List<List<String>> summary =
          new ArrayList<>(driverFiles.write(scored, plan.tasks().columns(), provenance, log));
      summary.addAll(1, PassedOver.summary(found.passedOver()));
      if (parquet != null) {
        summary.add(List.of("Parquet", parquet.commit()));
      }
      summary.add(
          List.of(
              "Took",
              Text.format(
                  "%.1f s in %s", progress.seconds(), Text.count(plan.partitions(), "partition"))));
      return summary;
    }
  }

  /** Returns a task's own message, without the stack trace that Spark puts around it. */
  private static IOException explained(Exception failure) {
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof IOException) {
        return new IOException(cause.getMessage(), failure);
      }
    }
    String first = String.valueOf(failure.getMessage()).lines().findFirst().orElse("");
    return new IOException(first + "; the executors' logs have more", failure);
  }
}
