package org.tamce.batch;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;
import java.util.List;
import org.tamce.batch.cli.Console;
import org.tamce.batch.command.Commands;

/** Starts the {@code tamce} command. */
public final class Main {
  private Main() {}

  /** Runs one command, and ends the JVM with its exit status. */
  public static void main(String[] arguments) {
    System.setProperty("java.awt.headless", "true");
    VectorModule.loadIfAskedFor();
    Console console =
        new Console(
            new BufferedOutputStream(new FileOutputStream(FileDescriptor.out), 1 << 16),
            new PrintStream(new FileOutputStream(FileDescriptor.err), true, UTF_8),
            System.getProperty("tamce.command", "tamce"),
            Boolean.getBoolean("tamce.terminal"));
    System.exit(Commands.tool(console).run(List.of(arguments)));
  }
}
