package org.tamce.batch.command;

import java.util.List;
import org.tamce.batch.cli.Command;
import org.tamce.batch.cli.CommandLineTool;
import org.tamce.batch.cli.Console;

/** The commands of {@code tamce}. */
public final class Commands {
  private Commands() {}

  /** Returns them in the order of the help. */
  public static List<Command> all() {
    return List.of(
        new DemoCommand(),
        new InspectCommand(),
        new DumpCommand(),
        new CalibrateCommand(),
        new RunCommand(),
        new MergeCommand(),
        new ReportCommand(),
        new ShowCommand(),
        new SimulateCommand(),
        new ValidateCommand(),
        new TuneCommand(),
        new Jas3InstallCommand(),
        new ServeCommand(System.in));
  }

  /** Returns the program that has them. */
  public static CommandLineTool tool(Console console) {
    return new CommandLineTool(console, all(), List.of());
  }
}
