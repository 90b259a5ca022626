package org.tamce.batch.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.tamce.option.Option;

/** One command. */
public interface Command {
  /**
   * What the help says of a command.
   *
   * @param operands what follows its name in the line of usage
   * @param examples command lines, without the program's name
   */
  record Manual(
      String name,
      String operands,
      String purpose,
      List<Option<?>> options,
      List<String> examples) {}

  /** Returns its name, options and help. */
  Manual manual();

  /** Does the work. */
  ExitStatus run(Arguments arguments, Console console) throws IOException;

  /** Joins groups of options. */
  @SafeVarargs
  static List<Option<?>> options(List<Option<?>>... groups) {
    List<Option<?>> all = new ArrayList<>();
    for (List<Option<?>> group : groups) {
      all.addAll(group);
    }
    return all;
  }
}
