package org.tamce.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tamce.batch.Outcome.tamce;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tamce.common.Json;

class InspectAndDumpTest extends Workspace {
  static Map<String, double[]> runSuggestion(Path input, Path output, Object... options)
      throws IOException {
    Object[] words =
        Stream.concat(Stream.of("inspect --json", input), Arrays.stream(options)).toArray();
    List<Object> suggested =
        new ArrayList<>(
            Json.list(Json.object(Json.parse(tamce(words).expect(0).out())).get("arguments")));
    suggested.set(suggested.size() - 1, output);
    Outcome.of(suggested.toArray()).expect(0);
    return columns(output);
  }

  @ParameterizedTest
  @CsvSource({
    "layouts, arrays", "layouts, channels", "layouts, nested", "layouts, leaves", "layouts, hits",
    "layouts, timed", "objects, split0", "objects, split99", "objects, collections0",
        "structure, run/deep/inner"
  })
  void suggestedCommandScoresEveryEvent(String name, String tree) throws IOException {
    assertThat(
            runSuggestion(FIXTURES.resolve(name + ".root"), file("x.csv"), "--tree", tree)
                .get("status"))
        .hasSize(6)
        .containsOnly(0);
  }

  @Test
  void suggestionTakesMaskAndTruthAndAWindowThatFits() throws IOException {
    Path input = simulate("it's short.npy", "--events 4 --samples 40 --sample-type int16");
    assertThat(tamce("inspect", input).expect(0).out())
        .contains(
            "int16[3][40]",
            "tamce run '"
                + folder
                + "/it'\\''s short.npy' --mask mask --truth truth --window 20 -o");
    assertThat(runSuggestion(input, file("x.csv")).get("bias"))
        .hasSize(4)
        .doesNotContain(Double.NaN);
  }

  @Test
  void listsAResult() {
    tamce("run", simulate("x.root", "--events 7"), "-o", file("x.aida")).expect(0);
    assertThat(tamce("inspect", file("x.aida")).expect(0).out())
        .containsPattern("/events +tuple +7 entries")
        .containsPattern("/G_vs_Q +histogram2d");
  }

  @Test
  void dumpsEventsAsStored() throws IOException {
    Path input = Files.writeString(file("x.csv"), "7,0,3,,9\n7,1,4,5.5,-1\n");
    assertThat(tamce("dump --missing-value -1", input).expect(0).out())
        .isEqualTo(
            "{\"entry\":0,\"event\":7,\"channels\":[0,1],\"samples\":[[3,null,9],[4,5.5,null]]}\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          types   | --tree vectors --branch huge          | [18446744073709551614]
          types   | --branch flags                        | [true,true]
          layouts | --tree arrays --branch energy         | 1.5
          objects | --tree split99 --branch header | {"header.number":101,"header.energy":0.5}
          objects | --tree split0 --branch pulses.channel | [0,1,2]
          """)
  void dumpsABranchExactly(String name, String options, String expected) {
    assertThat(
            tamce("dump --entries 1:2", FIXTURES.resolve(name + ".root"), options).expect(0).out())
        .isEqualTo(expected + "\n");
  }
}
