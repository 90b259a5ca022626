package org.tamce.batch.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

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
}
