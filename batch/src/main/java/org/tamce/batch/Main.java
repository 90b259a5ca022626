package org.tamce.batch;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;
import java.util.List;
import java.util.ServiceConfigurationError;
import org.tamce.batch.cli.Console;
import org.tamce.batch.command.Commands;

/** Starts the {@code tamce} command. */
public final class Main {
  private Main() {}

  /** Runs one command, and ends the JVM with its exit status. */
  public static void main(String[] arguments) {
    System.setProperty("java.awt.headless", "true");
    VectorModule.loadIfAskedFor();
    PrintStream errors = new PrintStream(new FileOutputStream(FileDescriptor.err), true, UTF_8);
    Console console =
        new Console(
            new BufferedOutputStream(new FileOutputStream(FileDescriptor.out), 1 << 16),
            errors,
            System.getProperty("tamce.command", "tamce"),
            Boolean.getBoolean("tamce.terminal"));
    try {
      System.exit(Commands.tool(console).run(List.of(arguments)));
    } catch (ServiceConfigurationError e) {
      // The formats are loaded with the options, before any command can report an error.
      errors.println(
          "tamce: error: an added format cannot be loaded: "
              + e.getMessage()
              + "; check the jars in TAMCE_CLASSPATH");
      System.exit(1);
    }
  }
}
