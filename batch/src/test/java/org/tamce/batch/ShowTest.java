package org.tamce.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.tamce.batch.Outcome.tamce;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tamce.analysis.Event;
import org.tamce.common.Json;

class ShowTest extends Workspace {
  private List<Map<String, Object>> show(Object... words) throws IOException {
    tamce(
            Stream.concat(Stream.of("show --force -o", file("e.json")), Arrays.stream(words))
                .toArray())
        .expect(0);
    List<Map<String, Object>> events = new ArrayList<>();
    for (Object event : Json.list(Json.readObject(file("e.json")).get("events"))) {
      events.add(Json.object(event));
    }
    return events;
  }

  private static double number(Object object, String member) throws IOException {
    return ((Number) Json.object(object).get(member)).doubleValue();
  }

  private static double[] list(Object object, String member) throws IOException {
    return Json.list(Json.object(object).get(member)).stream()
        .mapToDouble(item -> ((Number) item).doubleValue())
        .toArray();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--truth truth --delays 0,1.5,-40",
        "--inject burst:0.3 --seed 5 --surrogates 9 --health",
        "--delays auto --group a=0,2 --group b=1-2 --method kalman,tamce",
        "--precision single --samples 20: --gate 10:40",
        "--method coincidence"
      })
  void inputAndResultShowTheRowOfTheWholeJob(String options) throws IOException {
    Path input = simulate("in.root", "--events 40 --inject iid:0.1");
    Map<String, double[]> rows = run(input, options, "-o", file("r.aida"));

    List<Map<String, Object>> events = show(input, options, "--entries 7:9");

    assertThat(events).hasSize(2).isEqualTo(show(file("r.aida"), "--cut entry==7||entry==8"));
    for (int entry = 7; entry < 9; entry++) {
      Map<String, Object> event = events.get(entry - 7);
      for (String column : rows.keySet()) {
        assertThat(Double.valueOf(number(event.get("row"), column)))
            .as(column)
            .isEqualTo(Double.valueOf(rows.get(column)[entry]));
      }
      int peak = (int) (rows.get("peak")[entry] - number(event.get("series"), "from"));
      for (String column : List.of("G", "Q")) {
        assertThat(list(event.get("series"), column)[peak])
            .isCloseTo(rows.get(column)[entry], within(options.contains("single") ? 1e-4 : 1e-12));
      }
    }
  }

  @Test
  void tracesAreShiftedByTheirDelaysAndKeepTheirGaps() throws IOException {
    double[] early = IntStream.range(0, 100).mapToDouble(n -> n % 7).toArray();
    double[] late = early.clone();
    late[50] = 99;
    Arrays.fill(late, 20, 23, Double.NaN);
    Path input = write("in.npy", List.of(Event.of(early, late)));

    Object trace = Json.list(show(input, "--delays 0,10.5").get(0).get("traces")).get(1);

    double[] samples = list(trace, "samples");
    int pulse = IntStream.range(0, samples.length).filter(n -> samples[n] == 99).sum();
    assertThat(number(trace, "from") + pulse).isEqualTo(39.5);
    assertThat(Json.object(trace).get("gaps")).isEqualTo(List.of(List.of(9.0, 12.0)));
  }

  @Test
  void otherGroupHasItsOwnChannelsAndPeak() throws IOException {
    Path input = simulate("in.root", "--events 3");
    Map<String, double[]> rows = run(input, "--group a=0-1 --group b=1-2 -o", file("r.root"));

    Map<String, Object> event = show(file("r.root"), "--entries 2: --of-group b").get(0);

    assertThat(number(event, "peak")).isEqualTo(rows.get("peak_b")[2]);
    assertThat(number(Json.list(event.get("traces")).get(1), "channel")).isEqualTo(2);
    tamce("show", file("r.root"), "--of-group c -o", file("c.json")).expect(2, "there are a, b");
  }

  @Test
  void everyFormatHoldsAllEventsAlsoUnscoredOnes() throws IOException {
    Path input = simulate("<i>.root", "--events 5");
    List<Object> words = new ArrayList<>(List.of("show", input, "--most 2 --window 200"));
    Stream.of("png", "pdf", "svg", "html")
        .forEach(type -> words.addAll(List.of("-o", file("e." + type))));

    tamce(words.toArray()).expect(0, "only the first 2 events", "shorter than the window");

    assertThat(ImageIO.read(file("e.png").toFile()).getHeight()).isGreaterThan(2000);
    assertThat(file("e.pdf")).content(StandardCharsets.ISO_8859_1).contains("/Count 2");
    assertThat(file("e.svg")).content().contains("entry 0, not scored", "entry 1, not scored");
    assertThat(file("e.html")).content().contains("event_0_1", "&lt;i&gt;").doesNotContain("<i>");
  }

  @Test
  void mistakesAreNamedAndNothingIsWritten() throws IOException {
    Path input = simulate("in.root", "--events 5");
    Path result = file("r.root");
    tamce("run", input, "-o", result).expect(0);
    Path out = file("e.json");

    tamce("show", result, "--cut G>2 -o", out).expect(1, "no such event");
    tamce("show", result, "--cut g>0 -o", out).expect(2, "--cut", "G");
    tamce("show", result, "--window 9 -o", out).expect(2, "--window cannot go with a result");
    tamce("show", input, "-o", file("e.gif")).expect(2, ".png, .pdf");
    simulate("in.root", "--events 5 --seed 2 --force");
    tamce("show", result, "-o", out).expect(1, "in.root is not here, or has changed");
    assertThat(Files.exists(out)).isFalse();
  }
}
