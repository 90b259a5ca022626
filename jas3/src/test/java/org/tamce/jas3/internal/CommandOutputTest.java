package org.tamce.jas3.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

class CommandOutputTest {
  @Test
  void sortsWarningsFromTheSummaryAndDropsTheDraftsName() throws IOException {
    CommandOutput outcome =
        CommandOutput.of(
            3,
            "",
            List.of("tamce: warning: cut short", "Pooled 5. Wrote /draft", "Wrote   /draft"));

    assertThat(outcome.summary()).isEqualTo("Pooled 5.");
    assertThat(outcome.warnings()).hasSize(2).endsWith("cut short");
    assertThat(outcome.warnings().get(0)).contains("damaged");
  }

  @Test
  void aFailureIsTheEnginesOwnExplanation() {
    List<String> lines =
        List.of("tamce: warning: odd", "tamce: error: no tree", "See 'tamce run --help'.");

    assertThatThrownBy(() -> CommandOutput.of(2, "", lines)).hasMessage("no tree");
  }

  @Test
  void aDeathWithoutExplanationGivesTheStatusAndTheLastWords() {
    assertThatThrownBy(() -> CommandOutput.of(137, "", List.of("Killed")))
        .hasMessageContainingAll("status 137", "memory", "Killed");
  }
}
