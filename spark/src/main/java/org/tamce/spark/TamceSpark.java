package org.tamce.spark;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.util.List;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.tamce.batch.cli.Console;
import org.tamce.spark.internal.SparkRun;
import org.tamce.spark.internal.TaskMessages;

/** Runs {@code tamce run} on Spark, through {@code spark-submit} or from a program. */
public final class TamceSpark {
  private TamceSpark() {}

  /** Runs a command line that starts with {@code run}. */
  public static void main(String[] arguments) {
    System.setProperty("java.awt.headless", "true");
    Console console = console();
    int status = new SparkRun(console).tool().run(List.of(arguments));
    // A cluster manager takes any call of exit for a failure.
    if (status != 0) {
      System.exit(status);
    }
  }

  /**
   * Returns the ntuple of a job. The inputs are opened now, and scored whenever the frame is used.
   * Warnings go to the standard error of the driver or the executor that meets their cause.
   *
   * @param arguments the inputs and options of {@code tamce run}, without those of its outputs
   * @throws IllegalArgumentException if an option is wrong
   * @throws IOException if no input can be read
   */
  public static Dataset<Row> events(SparkSession session, String... arguments) throws IOException {
    return new SparkRun(console()).events(session, List.of(arguments));
  }

  private static Console console() {
    return new Console(
        new FileOutputStream(FileDescriptor.out), TaskMessages.STANDARD_ERROR, "tamce", false);
  }
}
