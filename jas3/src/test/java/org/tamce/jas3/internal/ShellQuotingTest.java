package org.tamce.jas3.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;

class ShellQuotingTest {
  private static final List<String> AWKWARD =
      List.of(
          "plain",
          "",
          "two words",
          "it's",
          "\"",
          "$HOME",
          "`date`",
          "a;b",
          "*",
          "C:\\runs\\",
          "~",
          "a\nb");

  @Test
  @DisabledOnOs(value = OS.WINDOWS, disabledReason = "it needs a POSIX shell")
  void aShellReadsTheLineAsTheSameWords() throws IOException {
    Process shell =
        new ProcessBuilder("sh", "-c", "printf '%s|' " + ShellQuoting.join(AWKWARD)).start();

    assertThat(new String(shell.getInputStream().readAllBytes(), UTF_8))
        .isEqualTo(String.join("|", AWKWARD) + "|");
  }

  @Test
  void splitUndoesJoin() {
    assertThat(ShellQuoting.split(ShellQuoting.join(AWKWARD))).isEqualTo(AWKWARD);
  }

  @Test
  void splitsWhatIsTyped() {
    assertThat(ShellQuoting.split("  --series \"C:\\my runs\\s.csv\"\t--keep=e*  "))
        .containsExactly("--series", "C:\\my runs\\s.csv", "--keep=e*");
    assertThat(ShellQuoting.split(" ")).isEmpty();
    assertThatIllegalArgumentException().isThrownBy(() -> ShellQuoting.split("--keep 'e"));
  }

  @Test
  void bindsANegativeValueToItsOption() {
    assertThat(ShellQuoting.option("delays", "-1,2")).containsExactly("--delays=-1,2");
  }
}
