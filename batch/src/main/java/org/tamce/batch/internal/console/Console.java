package org.tamce.batch.internal.console;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tamce.common.Text;

/**
 * Where a command talks.
 *
 * @param out takes data
 * @param err takes progress and messages
 * @param command what the user types to start the program
 * @param terminal whether a person is watching {@code err}
 */
public record Console(OutputStream out, PrintStream err, String command, boolean terminal) {
  private static final Pattern PLAIN_WORD = Pattern.compile("[\\w@%+=:,./-]+");

  /** Writes a line of data. */
  public void print(CharSequence line) throws IOException {
    out.write((line + "\n").getBytes(UTF_8));
  }

  /** Returns a command line that can be pasted into a shell. */
  public String commandLine(List<String> words) {
    return Stream.concat(Stream.of(command), words.stream())
        .map(Console::quoted)
        .collect(Collectors.joining(" "));
  }

  private static String quoted(String word) {
    return PLAIN_WORD.matcher(word).matches() ? word : "'" + word.replace("'", "'\\''") + "'";
  }

  /** Returns a path as a word that cannot be taken for an option or a list of files. */
  public static String word(Path path) {
    return path.toString().matches("(?s)[-@].*") ? "./" + path : path.toString();
  }

  /** Returns rows of cells as lines, with the columns lined up. */
  public static String table(String indent, List<List<String>> rows) {
    Map<Integer, Integer> widths = new HashMap<>();
    for (List<String> row : rows) {
      IntStream.range(0, row.size() - 1)
          .forEach(i -> widths.merge(i, Math.min(60, row.get(i).length()), Math::max));
    }
    StringJoiner lines = new StringJoiner("\n");
    for (List<String> row : rows) {
      StringBuilder line = new StringBuilder(indent);
      for (int i = 0; i < row.size(); i++) {
        line.append(row.get(i))
            .append(" ".repeat(Math.max(0, widths.getOrDefault(i, 0) - row.get(i).length()) + 2));
      }
      lines.add(Text.printable(line.toString().stripTrailing()));
    }
    return lines.toString();
  }
}
