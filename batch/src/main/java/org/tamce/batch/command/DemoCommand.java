package org.tamce.batch.command;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.tamce.batch.cli.Arguments;
import org.tamce.batch.cli.Command;
import org.tamce.batch.cli.Console;
import org.tamce.batch.cli.ExitStatus;
import org.tamce.common.UsageException;
import org.tamce.job.output.PendingFiles;

/** Goes through the usual steps on simulated events. */
final class DemoCommand implements Command {
  private static final String USUAL_FOLDER = "tamce-demo";
  private static final List<String> STEPS =
      List.of(
          "simulate --events 2000 --noise 0.3 --inject correlated:0.4 -o demo-events.root --force",
          "calibrate demo-events.root --mask mask --entries 0:500 --max-lag 24"
              + " -o demo-delays.json --force",
          "run demo-events.root --mask mask --truth truth --keep coherent --entries 500:2000"
              + " --delays demo-delays.json"
              + " -o demo.aida -o demo.root -o demo.csv -o demo.html --force");

  @Override
  public Manual manual() {
    return new Manual(
        "demo",
        "[DIR]",
        "Simulates a run, calibrates it and analyses it, and prints each command. The files go to"
            + " DIR ("
            + USUAL_FOLDER
            + "), have names that start with demo, and replace those of an earlier demo.",
        List.of(),
        List.of("demo", "demo first-try"));
  }

  @Override
  public ExitStatus run(Arguments arguments, Console console) throws IOException {
    if (arguments.operands().size() > 1) {
      throw new UsageException("demo takes one folder at most");
    }
    Path folder = Path.of(arguments.operands().stream().findFirst().orElse(USUAL_FOLDER));
    if (Files.exists(folder) && !Files.isDirectory(folder)) {
      throw new IOException(folder + ": it is a file; name a folder for the demo");
    }
    try (PendingFiles files = new PendingFiles(true, List.of())) {
      files.createFolder(folder);
      return runSteps(folder, console);
    }
  }

  private static ExitStatus runSteps(Path folder, Console console) throws IOException {
    UnaryOperator<String> placed =
        word -> word.startsWith("demo") ? Console.word(folder.resolve(word)) : word;
    for (String line : STEPS) {
      List<String> step = Arrays.stream(line.split(" ", -1)).map(placed).toList();
      console.print("$ " + console.commandLine(step));
      console.out().flush();
      if (Commands.tool(console).run(step) != ExitStatus.DONE.code()) {
        return ExitStatus.FAILED;
      }
      console.print("");
    }
    console.print(
        "Open "
            + placed.apply("demo.html")
            + " in a browser, demo.root in ROOT, or demo.aida in JAS3.");
    return ExitStatus.DONE;
  }
}
