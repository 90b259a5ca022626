package org.tamce.batch;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/**
 * Runs the commands of the tutorial. Each must print the lines that the page shows under it, and no
 * warning that the page leaves out.
 */
class TutorialTest extends Workspace {
  private static final Pattern STEP =
      Pattern.compile("(?m)^ {4}\\$ tamce ((?:.*\\\\\\n)*.*)\\n((?: {4}[^$\\n].*\\n)*)");
  private static final Pattern WORD = Pattern.compile("'[^']*'|[^\\s\\\\]+");
  private static final Pattern FILE = Pattern.compile("\\w+\\.(root|html|json)$|^\\w*plots$");

  @Test
  void commandsPrintWhatThePageShows() throws IOException {
    List<MatchResult> steps =
        STEP.matcher(Files.readString(Path.of("../docs/tutorial.md"))).results().toList();
    assertThat(steps).hasSizeGreaterThan(5);
    for (MatchResult step : steps) {
      Outcome outcome = Outcome.of(words(step.group(1))).expect(0);
      List<String> printed =
          lines((outcome.err() + outcome.out()).replace(folder + File.separator, ""));
      List<String> shown = lines(step.group(2));
      assertThat(printed).as(step.group(1)).containsAll(shown);
      assertThat(printed.stream().filter(line -> line.contains("warning:")))
          .as(step.group(1))
          .isSubsetOf(shown);
    }
    assertThat(Files.readString(file("final.html"))).contains("Highest G, rank 1");
    assertThat(file("plots/G.pdf")).isNotEmptyFile();
    assertThat(file("plots/G_vs_amplitude.pdf")).isNotEmptyFile();
  }

  private Object[] words(String command) {
    return WORD.matcher(command)
        .results()
        .map(word -> word.group().replace("'", ""))
        .map(
            word ->
                FILE.matcher(word)
                    .replaceFirst(name -> Matcher.quoteReplacement(file(name.group()).toString())))
        .toArray();
  }

  private static List<String> lines(String text) {
    return text.lines().map(line -> line.strip().replaceAll(" +", " ")).toList();
  }
}
