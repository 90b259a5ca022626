package org.tamce.batch.command;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tamce.batch.cli.CommandLineTool;
import org.tamce.batch.cli.Console;
import org.tamce.common.Json;

class ServeCommandTest {
  @TempDir Path folder;

  /** Sends texts as they are and anything else as JSON, and returns the answers. */
  private static List<Map<String, Object>> serve(List<?> requests) throws IOException {
    String lines =
        requests.stream()
            .map(request -> request instanceof String text ? text : Json.compact(request))
            .collect(Collectors.joining("\n"));
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Console console = new Console(out, new PrintStream(err, true, UTF_8), "tamce", false);
    ServeCommand command = new ServeCommand(new ByteArrayInputStream(lines.getBytes(UTF_8)));
    assertThat(new CommandLineTool(console, List.of(command), List.of()).run(List.of("serve")))
        .isZero();
    assertThat(err.size()).isZero();
    List<Map<String, Object>> answers = new ArrayList<>();
    for (String line : out.toString(UTF_8).lines().toList()) {
      answers.add(Json.object(Json.parse(line)));
    }
    return answers;
  }

  private static void tamce(String... words) {
    ByteArrayOutputStream said = new ByteArrayOutputStream();
    Console console = new Console(said, new PrintStream(said, true, UTF_8), "tamce", false);
    assertThat(Commands.tool(console).run(List.of(words))).as(said.toString(UTF_8)).isZero();
  }

  private String file(String name) {
    return folder.resolve(name).toString();
  }

  private static String csvLine(int event, int channel, List<Double> samples) {
    return event + "," + channel + "," + samples.toString().replaceAll("[\\[\\] ]", "");
  }

  @Test
  void optionsComeFromTheirDeclarations() throws IOException {
    List<Object> options =
        Json.list(serve(List.of(Json.of("request", "options"))).get(0).get("options"));
    assertThat(options.toString())
        .contains("name=window, placeholder=W, type=integer, default=72")
        .contains("name=health, placeholder=, type=flag")
        .containsPattern("name=method, .*?type=choices, .*?choices=\\[tamce, ");
  }

  /** A tree can seek, and a text file must be read again from its start. */
  @ParameterizedTest
  @ValueSource(strings = {"in.root", "in.csv"})
  void eventsAreTheSameInAnyOrder(String name) throws IOException {
    tamce("simulate", "--events", "300", "--samples", "80", "-o", file("in.root"));
    Random random = new Random(1);
    Files.write(
        Path.of(file("in.csv")),
        IntStream.range(0, 600)
            .mapToObj(row -> csvLine(row / 2, row % 2, random.doubles(80).boxed().toList()))
            .toList());
    Object open =
        Json.of("request", "open", "arguments", List.of(file(name), "--inject", "iid:0.2"));
    List<Integer> jumps = List.of(299, 298, 0, 150, 149, 299, 1, 1);
    List<Object> requests = new ArrayList<>(List.of(open));
    IntStream.range(0, 300).forEach(i -> requests.add(Json.of("request", "event", "index", i)));
    jumps.forEach(i -> requests.add(Json.of("request", "event", "entry", i)));

    List<Map<String, Object>> answers = serve(requests);

    assertThat(answers).noneMatch(answer -> answer.containsKey("error"));
    assertThat(answers.subList(301, answers.size()))
        .isEqualTo(jumps.stream().map(i -> answers.get(1 + i)).toList());
  }

  @Test
  void arraysGetTheRowsOfTheSameSamplesInAFile() throws IOException {
    Random random = new Random(1);
    List<List<Double>> event =
        Stream.generate(
                () -> random.doubles(90).map(x -> x < 0.1 ? Double.NaN : x).boxed().toList())
            .limit(2)
            .toList();
    Files.write(
        Path.of(file("in.csv")),
        IntStream.range(0, 2).mapToObj(c -> csvLine(0, c, event.get(c))).toList());
    List<String> options = List.of("--window", "20", "--delays", "0,2.5", "--surrogates", "9");
    List<String> withFile = Stream.concat(Stream.of(file("in.csv")), options.stream()).toList();

    List<Map<String, Object>> answers =
        serve(
            List.of(
                Json.of("request", "score", "arguments", options, "events", List.of(event)),
                Json.of("request", "open", "arguments", withFile),
                Json.of("request", "event", "index", 0)));

    Map<String, Object> row = Json.object(Json.object(answers.get(2).get("event")).get("row"));
    assertThat(row).containsEntry("status", 0).containsKey("p_value");
    assertThat(answers.get(0).get("rows")).isEqualTo(List.of(row));
  }

  @Test
  void resultGivesItsSummaryWarningsHealthAndEventsThatPassACut() throws IOException {
    tamce("simulate", "--events", "9", "--channels", "3", "-o", file("in.root"));
    tamce("run", file("in.root"), "--health", "--seed", "3", "-o", file("r.aida"));

    List<Map<String, Object>> answers =
        serve(
            List.of(
                Json.of("request", "summary", "result", file("r.aida")),
                Json.of("request", "open", "result", file("r.aida"), "cut", "entry > 5"),
                Json.of("request", "count", "arguments", List.of(file("in.root")))));

    assertThat(Json.list(answers.get(0).get("summary"))).contains(List.of("Scored", "9"));
    assertThat(answers.get(0).get("stored_warnings").toString()).contains("--seed has no effect");
    assertThat(Json.list(answers.get(0).get("health"))).hasSize(3);
    assertThat(answers.get(1)).containsEntry("events", 3).containsEntry("rows", 9);
    assertThat(answers.get(2)).containsEntry("entries", 9);
  }

  @Test
  void everyMistakeGetsAnAnswerAndTheNextRequestIsServed() throws IOException {
    List<Map<String, Object>> answers =
        serve(
            List.of(
                "{\"request\":",
                "{\"request\":\"event\",\"index\":0}",
                "{\"request\":\"open\",\"result\":7}",
                "{\"request\":\"score\",\"events\":[[[1,\"x\"]]]}",
                "{\"request\":\"score\",\"events\":[],\"arguments\":[\"--seed\",\"3\"]}"));

    assertThat(answers.toString())
        .containsSubsequence(
            "not valid JSON",
            "no events are open",
            "must be a text",
            "event 0: 'x' is not a number");
    assertThat(answers.get(4)).doesNotContainKey("error");
    assertThat(answers.get(4).get("warnings").toString()).contains("--seed has no effect");
  }
}
