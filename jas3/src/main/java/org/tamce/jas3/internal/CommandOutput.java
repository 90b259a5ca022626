package org.tamce.jas3.internal;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** What a command of the engine said, when it did its work. */
final class CommandOutput {
  private static final int DAMAGED_INPUT = 3;
  private static final String ERROR = "tamce: error: ";
  private static final String WARNING = "tamce: warning: ";

  private final String output;
  private final List<String> warnings = new ArrayList<>();
  private final List<String> summary = new ArrayList<>();

  private CommandOutput(String output) {
    this.output = output;
  }

  /** Sorts the lines of standard error, or throws the explanation of a failure. */
  static CommandOutput of(int status, String output, List<String> messages) throws IOException {
    if (status != 0 && status != DAMAGED_INPUT) {
      throw new IOException(explanation(status, messages));
    }
    CommandOutput outcome = new CommandOutput(output);
    if (status == DAMAGED_INPUT) {
      outcome.warnings.add("part of the input is damaged, and was left out of the result");
    }
    for (String line : messages) {
      if (line.startsWith(WARNING)) {
        outcome.warnings.add(line.substring(WARNING.length()));
      } else if (!line.startsWith("Wrote ")) {
        // The engine knows only the draft's name.
        outcome.summary.add(line.replaceFirst(" Wrote .*", ""));
      }
    }
    return outcome;
  }

  /** Returns why the engine failed, from what it printed. */
  static String explanation(int status, List<String> messages) {
    String said =
        messages.stream()
            .filter(line -> !line.startsWith("See 'tamce"))
            .collect(Collectors.joining("\n"));
    int error = said.indexOf(ERROR);
    return error >= 0
        ? said.substring(error + ERROR.length())
        : ("The engine ended with status "
                + status
                + " and no explanation of its own. It may have been killed for lack of memory;"
                + " otherwise check TAMCE > Settings and TAMCE_JAVA_OPTS.\n\n"
                + said)
            .trim();
  }

  /** Returns its standard output. */
  String output() {
    return output;
  }

  List<String> warnings() {
    return warnings;
  }

  /** Returns the table that a command ends with. */
  String summary() {
    return String.join("\n", summary);
  }
}
