package org.tamce.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.tamce.batch.Outcome.tamce;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.tamce.analysis.Delays;
import org.tamce.analysis.Event;
import org.tamce.common.Json;
import org.tamce.job.DelaySource;

/** Jobs that find their own delays and groups. */
class AutoDelaysTest extends Workspace {
  private static final String AUTO = "--delays auto --group auto";

  /** Channels 0, 2 and 3 share one pulse, 1 and 4 share another, and 5 has noise alone. */
  private static final int[] SOURCES = {0, 1, 0, 0, 1, 2};

  private static final double[] DELAYS = {0, 0, 110.5, -12.25, 30, 0};

  private static List<Event> events(long seed, double height) {
    Random random = new Random(seed);
    List<Event> events = new ArrayList<>();
    for (int i = 0; i < 60; i++) {
      double[] times = {random.nextDouble(70, 170), random.nextDouble(70, 250), -1e3};
      double[][] rows = new double[SOURCES.length][320];
      for (int row = 0; row < rows.length; row++) {
        double time = times[SOURCES[row]] + DELAYS[row];
        Arrays.setAll(
            rows[row],
            n -> random.nextGaussian() + height * Math.exp(-(n - time) * (n - time) / 32));
      }
      events.add(Event.of(rows));
    }
    return events;
  }

  private Map<String, Object> settings() throws IOException {
    return Json.object(Json.readObject(file("last.csv.json")).get("settings"));
  }

  private DelaySource.ByHalf found() throws IOException {
    return (DelaySource.ByHalf) DelaySource.parse(String.valueOf(settings().get("delays")));
  }

  @Test
  void findsGroupsAndNamesTheChannelThatIsInNone() throws IOException {
    Path input = write("x.npy", events(1, 15));
    tamce("run", input, AUTO, "--health -o", file("last.csv"), "-o", file("x.html"))
        .expect(0, "in no group, and are not scored: 5 (no clear peak in the first 60 events)");

    assertThat(settings()).containsEntry("group", "group1=0,2-3,group2=1,4");
    for (Delays half : List.of(found().first(), found().second())) {
      assertThat(IntStream.range(0, 5).mapToDouble(half::forChannel).toArray())
          .containsExactly(Arrays.copyOf(DELAYS, 5), within(0.3));
    }
    assertThat(columns(file("last.csv")).get("status")).hasSize(60).containsOnly(0);
    assertThat(Files.readString(file("x.html")))
        .contains("Highest G, rank 1", found().toString())
        .doesNotContain("cannot be shown");
    assertThat(tamce("inspect", input).expect(0).out()).contains(AUTO);
  }

  @Test
  void noEventIsScoredWithDelaysThatItHelpedToFit() throws IOException {
    List<Event> events = events(1, 15);
    double[] g = run(write("x.npy", events), AUTO).get("G");
    DelaySource.ByHalf before = found();
    String groups = "--group " + settings().get("group");
    List<double[]> fixed = new ArrayList<>();
    for (Delays half : List.of(before.first(), before.second())) {
      fixed.add(run(file("x.npy"), groups, "--delays " + new DelaySource.ByChannel(half)).get("G"));
    }
    List<Event> others = events(2, 15);
    for (int entry = 0; entry < g.length; entry++) {
      assertThat(g[entry]).isEqualTo(fixed.get(DelaySource.ByHalf.of(entry))[entry]);
      if (DelaySource.ByHalf.of(entry) == 0) {
        events.set(entry, others.get(entry));
      }
    }

    run(write("y.npy", events), AUTO);

    assertThat(found().first()).isEqualTo(before.first());
    assertThat(found().second()).isNotEqualTo(before.second());
  }

  @Test
  void noiseGivesNoGroupAndTheRowsOfAJobWithoutDelays() throws IOException {
    Path input = write("x.npy", events(3, 0));
    tamce("run", input, AUTO, "-o", file("auto.csv")).expect(0, "no pair of channels has a clear");
    run(input);
    assertThat(file("auto.csv")).hasSameBinaryContentAs(file("last.csv"));
    assertThat(tamce("inspect", input).expect(0).out()).doesNotContain("--delays");
  }

  @Test
  void namesDelaysThatAreUnknownAndGivesEachNamedGroupItsReference() throws IOException {
    Path input = write("x.npy", events(1, 15));
    tamce("run", input, "--delays auto -o", file("last.csv"))
        .expect(0, "so their delay is 0: 5", "no clear peak ties channels 0,2-3 to 1,4");
    assertThat(found().first().forChannel(5)).isZero();

    run(input, "--delays auto --group a=3,2 --group b=4,1");
    assertThat(found().first().forChannel(2)).isCloseTo(122.75, within(0.3));
    assertThat(found().first().forChannel(1)).isCloseTo(-30, within(0.3));
  }

  @Test
  void threadsShardsAndResumingGiveTheSameRows() throws IOException {
    Path[] inputs = {write("x.npy", events(1, 15)), write("y.npy", events(2, 15))};
    run(inputs[0], inputs[1], AUTO, "--threads 1");
    tamce("run", inputs[0], inputs[1], AUTO, "--threads 3 --resume -o", file("r.csv")).expect(0);
    for (int shard = 0; shard < 2; shard++) {
      tamce("run", inputs[0], inputs[1], AUTO, "--shard " + shard + "/2 -o", file(shard + ".root"))
          .expect(0);
      tamce("run", inputs[shard], AUTO, "-o", file("own" + shard + ".root")).expect(0);
    }
    tamce("merge", file("0.root"), file("1.root"), "-o", file("m.csv")).expect(0);

    assertThat(file("r.csv")).hasSameBinaryContentAs(file("last.csv"));
    assertThat(file("m.csv")).hasSameBinaryContentAs(file("last.csv"));
    Outcome unlike = tamce("merge", file("own0.root"), file("own1.root"), "-o", file("no.csv"));
    assertThat(unlike.status()).isNotZero();
    assertThat(unlike.err()).contains("--delays is ");
  }

  @Test
  void oneEventCannotCalibrateItself() throws IOException {
    tamce("run", write("x.npy", events(1, 15).subList(0, 1)), "--delays auto -o", file("x.csv"))
        .expect(0, "cannot calibrate itself");
  }

  @Test
  void cutThatLeavesNothingToCalibrateOnIsNamed() throws IOException {
    Path input = write("x.npy", events(1, 15));
    tamce("run", input, "--delays auto --cut Entry$<0 -o", file("none.csv"))
        .expect(0, "cannot calibrate itself with no event passing --cut 'Entry$<0', so all delays");
    tamce("run", input, "--delays auto --cut Entry$==3 -o", file("one.csv"))
        .expect(0, "with only 1 event passing --cut 'Entry$==3'");
  }

  @Test
  void calibrateFoldsItsWarningsAndDrawsCorrelograms() throws IOException {
    Outcome outcome =
        tamce("calibrate", write("x.npy", events(1, 15)), "--plot-format svg --plots", file("p"))
            .expect(0, "each of the channels 1,4-5: its peak is no better than noise");
    assertThat(outcome.err()).containsOnlyOnce("warning").contains("lags to 240");
    assertThat(Json.object(Json.parse(outcome.out()))).containsKey("delays");
    assertThat(file("p/correlograms_1.svg")).isNotEmptyFile();
  }

  @Test
  @EnabledIfEnvironmentVariable(
      named = "TAMCE_TEST_DATA",
      matches = ".+",
      disabledReason = "TAMCE_TEST_DATA does not name the folder of real files")
  void findsTheAntennasThatSeeAPulserAlike() throws IOException {
    Path input = Path.of(System.getenv("TAMCE_TEST_DATA"), "rnog/combined.root");
    assertThat(mean(run(input, AUTO).get("G"))).isGreaterThan(0.93);
    assertThat(settings()).containsEntry("group", "group1=0-3,5,9-10,group2=21-23");
  }
}
