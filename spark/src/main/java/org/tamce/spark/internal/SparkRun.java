package org.tamce.spark.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.spark.SparkException;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.storage.StorageLevel;
import org.tamce.batch.internal.command.Command;
import org.tamce.batch.internal.command.Commands;
import org.tamce.batch.internal.command.Given;
import org.tamce.batch.internal.console.Arguments;
import org.tamce.batch.internal.console.CommonOptions;
import org.tamce.batch.internal.console.Console;
import org.tamce.batch.internal.console.ExitStatus;
import org.tamce.batch.internal.console.Log;
import org.tamce.batch.internal.files.PendingFiles;
import org.tamce.batch.internal.job.Recipe;
import org.tamce.batch.internal.output.Outputs;
import org.tamce.batch.internal.output.TableFile;
import org.tamce.common.Text;
import org.tamce.common.UsageException;
import org.tamce.histograms.result.ResultMetadata;
import org.tamce.io.input.Input;
import org.tamce.io.input.Inputs;
import org.tamce.io.input.PassedOver;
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
  private final Commands local;

  /** Makes the command. */
  public SparkRun(Console console) {
    this.console = console;
    local = new Commands(console);
  }

  @Override
  public Manual manual() {
    Manual run = local.manual("run");
    // Spark repeats lost work by itself.
    List<Option<?>> options =
        run.options().stream().filter(option -> !option.name().equals("resume")).toList();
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
                    !Outputs.OPTIONS.contains(option)
                        && !option.equals(PARQUET)
                        && !option.equals(TableFile.SERIES))
            .toList();
    try {
      Arguments arguments = local.parse(Arguments.split(options, words), options);
      Plan plan =
          new Plan(
              session, inputs(session, arguments).inputs(), arguments, Log.of(arguments, console));
      return Frames.of(session, plan.scored(), plan.tasks().columns());
    } catch (UsageException e) {
      throw new IllegalArgumentException(e.getMessage(), e);
    }
  }

  private static Inputs.Found inputs(SparkSession session, Arguments arguments) throws IOException {
    return HadoopInputs.of(
        arguments.operands(),
        Recipe.of(arguments.config()).selection(),
        session.sparkContext().hadoopConfiguration());
  }

  @Override
  public ExitStatus run(Arguments arguments, Console console) throws IOException {
    // A wrong option is refused before a cluster is asked for anything.
    arguments.config();
    Log log = Log.of(arguments, console);
    SparkSession session = SparkSession.builder().getOrCreate();
    try {
      console.err().println(Console.table("", runOn(session, arguments, log)));
    } catch (Exception e) {
      // Scala throws SparkException, which is checked, without declaring it.
      if (e instanceof SparkException) {
        throw explained(e);
      }
      throw e;
    } finally {
      session.stop();
    }
    return log.status();
  }

  private List<List<String>> runOn(SparkSession session, Arguments arguments, Log log)
      throws IOException {
    Inputs.Found found = inputs(session, arguments);
    List<Input> inputs = found.inputs();
    boolean force = arguments.get(CommonOptions.FORCE);
    Optional<String> folder = arguments.find(PARQUET);
    try (PendingFiles files = new PendingFiles(force, read(inputs, arguments));
        ParquetFolder parquet =
            folder.isPresent()
                ? new ParquetFolder(
                    folder.get(), force, session.sparkContext().hadoopConfiguration())
                : null) {
      DriverFiles driverFiles = new DriverFiles(arguments, files);
      Plan plan = new Plan(session, inputs, arguments, log);
      // The rows are kept, so that each event is scored once however many outputs there are.
      JavaRDD<Scored> scored = plan.scored().persist(StorageLevel.DISK_ONLY());
      ResultMetadata provenance = plan.provenance(scored.map(Scored::receipt).collect(), log);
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
                  "%.1f s in %s",
                  log.progress().seconds(), Text.count(plan.partitions(), "partition"))));
      return summary;
    }
  }

  /** Returns the paths that no output may replace. */
  private static List<Path> read(List<Input> inputs, Arguments arguments) {
    List<Path> lists =
        arguments.operands().stream()
            .filter(word -> word.startsWith("@"))
            .map(word -> Path.of(word.substring(1)))
            .toList();
    return Given.filesRead(lists, inputs, arguments);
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
