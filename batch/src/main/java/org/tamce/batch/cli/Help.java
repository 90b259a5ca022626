package org.tamce.batch.cli;

import java.util.List;
import org.apache.commons.text.WordUtils;
import org.tamce.common.Text;
import org.tamce.option.Option;

/** The text of {@code --help}. */
final class Help {
  private static final int WIDTH = 96;
  private static final int INDENT = 28;

  private Help() {}

  static String overview(List<Command.Manual> manuals) {
    List<List<String>> rows =
        manuals.stream()
            .map(manual -> List.of(manual.name(), manual.purpose().replaceFirst("\\. .*", ".")))
            .toList();
    return """
    TAMCE: how coherent a detector's channels are (G), and how much data stands behind that (Q).

    Usage: tamce COMMAND [OPTIONS]

    """
        + Text.table("  ", rows)
        + """


        Start with 'tamce demo', or with 'tamce inspect FILE' on a file of your own.
        'tamce COMMAND --help' gives a command's options and examples.
        Exit status: 0 done; 1 failed, nothing written; 2 wrong usage; 3 written, damage left out.\
        """;
  }

  static String of(Command.Manual manual, List<Option<?>> options) {
    StringBuilder text =
        new StringBuilder("Usage: tamce " + manual.name() + " " + manual.operands() + "\n\n");
    text.append(WordUtils.wrap(manual.purpose(), WIDTH, "\n", false)).append("\n\nOptions:\n");
    for (Option<?> option : options) {
      String name =
          "  "
              + (option.name().equals("output") ? "-o, --" : "--")
              + option.name()
              + " "
              + option.placeholder();
      text.append(name)
          .append(" ".repeat(Math.max(1, INDENT - name.length())))
          .append(WordUtils.wrap(option.help(), WIDTH - INDENT, "\n" + " ".repeat(INDENT), false))
          .append('\n');
    }
    text.append("\nExamples:");
    manual.examples().forEach(example -> text.append("\n  tamce ").append(example));
    return text.toString();
  }
}
