package org.tamce.batch.internal.command;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.tamce.batch.internal.console.Arguments;
import org.tamce.batch.internal.console.CommonOptions;
import org.tamce.batch.internal.console.Console;
import org.tamce.common.bytes.LocalStorage;
import org.tamce.io.input.Input;
import org.tamce.io.input.Inputs;
import org.tamce.io.input.NamedFiles;
import org.tamce.io.input.PassedOver;
import org.tamce.io.options.Selection;
import org.tamce.job.DelaySource;
import org.tamce.job.JobOptions;

/**
 * The inputs that a command's operands stand for.
 *
 * @param read every file that the command reads, none of which an output may replace
 */
public record Given(List<Input> inputs, List<Path> read, List<PassedOver> passedOver) {
  static Given of(Arguments arguments, Selection selection) throws IOException {
    NamedFiles operands = new NamedFiles(arguments.operands(), "input");
    Inputs.Found found = Inputs.find(operands.paths(), selection, new LocalStorage());
    List<Input> inputs = found.inputs();
    List<Path> read = filesRead(operands.lists(), inputs, arguments);
    read.addAll(Inputs.companions(inputs, selection));
    return new Given(inputs, read, found.passedOver());
  }

  /** The same, for a command with no summary: it says at once what is passed over. */
  static Given of(Arguments arguments, Selection selection, Console console) throws IOException {
    Given given = of(arguments, selection);
    if (!given.passedOver().isEmpty()) {
      console.err().println(Console.table("", PassedOver.summary(given.passedOver())));
    }
    return given;
  }

  /** Returns a new list of the list files, the inputs' files, and those that options name. */
  public static List<Path> filesRead(List<Path> lists, List<Input> inputs, Arguments arguments) {
    List<Path> read = new ArrayList<>(lists);
    inputs.forEach(input -> read.addAll(input.files()));
    arguments.find(CommonOptions.CONFIG).ifPresent(read::add);
    if (arguments.find(JobOptions.DELAYS).orElse(null) instanceof DelaySource.FromFile file) {
      read.add(file.path());
    }
    return read;
  }
}
