package org.tamce.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.tamce.batch.Outcome.tamce;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tamce.analysis.Event;
import org.tamce.common.Json;
import org.tamce.common.table.ColumnDeclaration;
import org.tamce.common.table.NumberType;
import org.tamce.io.input.NpyWriter;
import org.tamce.validation.study.ArtefactCase;

/** What the commands say of artefacts, and whether the options that they advise do mend them. */
class ArtefactWarningsTest extends Workspace {
  private static final Path PADDED = Path.of("src/test/resources/padded_noise.root");
  private static final Pattern ADVICE = Pattern.compile("; use (--\\S+ \\S+) \\(first seen in ");
  private static final double G_OF_NOISE = 0.33;

  private Path recording(String name, ArtefactCase one, int events) throws IOException {
    return write(name, one.record(events, 5, 512, 7));
  }

  private List<String> warnings() throws IOException {
    return Json.list(Json.readObject(file("last.csv.json")).get("warnings")).stream()
        .map(Object::toString)
        .toList();
  }

  private static Map<String, Object> suggested(Path input) throws IOException {
    return Json.object(
        Json.object(Json.parse(tamce("inspect --json", input).expect(0).out())).get("options"));
  }

  @ParameterizedTest
  @EnumSource(ArtefactCase.class)
  void warnsOnceWithAnOptionThatMakesNoiseLookLikeNoise(ArtefactCase one) throws IOException {
    Path input = recording("x.npy", one, 40);
    String baseline = "--baseline " + one.baseline();
    run(input, baseline);
    assertThat(warnings()).hasSize(one.kind().isPresent() ? 1 : 0);
    if (one.kind().isEmpty()) {
      assertThat(suggested(input)).isEmpty();
      return;
    }
    Matcher advice = ADVICE.matcher(warnings().get(0));
    assertThat(advice.find()).as(warnings().get(0)).isTrue();
    String[] option = advice.group(1).substring(2).split(" ");
    if (!option[0].equals("baseline")) {
      assertThat(suggested(input)).isEqualTo(Map.of(option[0], option[1]));
    }

    assertThat(mean(run(input, baseline, advice.group(1)).get("G")))
        .isCloseTo(G_OF_NOISE, within(0.05));
    assertThat(warnings()).isEmpty();
  }

  @Test
  void branchOfLengthsIsFoundFromTheData() throws IOException {
    assertThat(run(PADDED).get("G")).hasSize(6);
    assertThat(warnings()).singleElement().asString().contains("padding", "--length nsamples");
    assertThat(tamce("inspect", PADDED).out()).contains("--length nsamples", "512 samples");
    assertThat(mean(run(PADDED, "--length nsamples").get("G"))).isCloseTo(G_OF_NOISE, within(0.05));
    assertThat(warnings()).isEmpty();
  }

  @Test
  void lengthsOfEachChannelAreFoundWhateverTheirName() throws IOException {
    List<Event> events = ArtefactCase.NOISE.record(20, 4, 512, 3);
    for (String name : List.of("nsamples", "w")) {
      try (OutputStream out = Files.newOutputStream(file("x." + name + ".npy"))) {
        ColumnDeclaration column = new ColumnDeclaration(name, NumberType.INT32, List.of(4));
        NpyWriter writer = new NpyWriter(List.of(column), List.of(out), events.size());
        for (int entry = 0; entry < events.size(); entry++) {
          ByteBuffer counts = writer.entry(0);
          for (int row = 0; row < 4; row++) {
            int valid = 400 + 3 * entry + 10 * row;
            counts.putInt(name.equals("w") ? valid : 512);
            Arrays.fill(events.get(entry).samples(row), valid, 512, -1);
          }
          writer.endEntry();
        }
        writer.finish();
      }
    }
    assertThat(suggested(write("x.npy", events))).isEqualTo(Map.of("length", "w"));
  }

  @Test
  void adviceCountsFromTheRecordAndMendsBothEnds() throws IOException {
    List<Event> events = ArtefactCase.LAST_VALUE_HELD.record(20, 4, 512, 3);
    events.forEach(event -> Stream.of(0, 1, 2, 3).forEach(row -> event.samples(row)[0] = 0));
    Path input = write("x.npy", events);
    run(input);
    assertThat(warnings()).singleElement().asString().contains("--samples 1:400 ");
    run(input, "--samples 50:480");
    assertThat(warnings()).singleElement().asString().contains("--samples 50:400 ");
  }

  @Test
  void manyInputsShardsAndResumingGiveOneWarning() throws IOException {
    Path healthy = recording("a.npy", ArtefactCase.NOISE, 20);
    Path padded = recording("b.npy", ArtefactCase.ZERO_FIRST_SAMPLE, 20);
    Path more = recording("c.npy", ArtefactCase.ZERO_FIRST_SAMPLE, 30);
    run(healthy, padded, more, "--threads 3");
    assertThat(warnings()).singleElement().asString().contains("b.npy, entry 0");
    run(padded, more, "--resume");
    assertThat(warnings()).hasSize(1);

    tamce("run", more, "--shard 0/2 -o", file("0.root")).expect(0, "entry 0");
    tamce("run", more, "--shard 1/2 -o", file("1.root")).expect(0, "entry 15");
    tamce("merge --force", file("0.root"), file("1.root"), "-o", file("last.csv")).expect(0);
    assertThat(warnings()).singleElement().asString().contains("--samples 1: ", "entry 0");
  }

  @Test
  void pedestalMattersWithoutGapsWhereTheJobAddsThem() throws IOException {
    Path input = recording("x.npy", ArtefactCase.NOISE, 10);
    for (String options :
        List.of("--inject burst:0.3", "--method zero-fill", "--delays 0,0.5,0.5,0.5,0.5")) {
      run(input, "--baseline none", options);
      assertThat(warnings()).singleElement().asString().contains("--baseline first:32");
    }
  }

  @Test
  void inspectWarnsButKeepsTheChannelsWhenMostAreCopies() throws IOException {
    Event event = ArtefactCase.NOISE.record(1, 2, 512, 3).get(0);
    double[] first = event.samples(0);
    Path input = write("x.npy", List.of(Event.of(first, event.samples(1), first, first, first)));
    tamce("inspect", input).expect(0, "channels 2-4 are copies", "use --channels 0-1");
    assertThat(suggested(input)).isEmpty();
  }

  @Test
  void calibrateWarnsToo() throws IOException {
    tamce("calibrate", PADDED).expect(0, "--length nsamples");
    tamce("calibrate --baseline none", recording("x.npy", ArtefactCase.NOISE, 10))
        .expect(0, "--baseline none leaves a pedestal");
  }

  @ParameterizedTest
  @CsvSource({
    "--window 600, shorter than the window of 600 samples; give a smaller --window",
    "--samples 600:, or check --samples 600:",
    "--gate 500:510, no full window starts inside --gate 500:510",
    "--saturation 0:1, fewer than two channels",
    "--inject iid:0.5 --min-support 0.99, give a lower --min-support"
  })
  void saysWhyNoEventWasScored(String options, String advice) throws IOException {
    run(recording("x.npy", ArtefactCase.NOISE, 3), options);
    assertThat(warnings()).singleElement().asString().contains("no event could be scored", advice);
  }

  @ParameterizedTest
  @EnabledIfEnvironmentVariable(
      named = "TAMCE_TEST_DATA",
      matches = ".+",
      disabledReason = "set TAMCE_TEST_DATA to the folder of real detector files")
  @ValueSource(
      strings = {
        "rnog/combined.root",
        "wavedump",
        "drs4/2channels.bin",
        "hisparc/hisparc501_full.csv",
        "hisparc/hisparc501_first80.npy",
        "scope/DS1054Z-A.csv",
        "scope/DS1102E-D.csv",
        "scope/DS1204B-A-original.csv",
        "scope/DS2072A-5.csv",
        "scope/DS4024-A.csv"
      })
  void realRecordingsHaveNoArtefact(String name) throws IOException {
    run(Path.of(System.getenv("TAMCE_TEST_DATA"), name));
    assertThat(warnings()).noneMatch(warning -> warning.contains("first seen in"));
  }
}
