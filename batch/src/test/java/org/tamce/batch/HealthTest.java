package org.tamce.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tamce.batch.Outcome.tamce;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tamce.analysis.Event;
import org.tamce.common.Json;
import org.tamce.simulation.Dropout;
import org.tamce.simulation.generator.DropoutInjector;
import org.tamce.simulation.generator.Generator;
import org.tamce.simulation.generator.GeneratorModel;
import org.tamce.simulation.generator.Seeds;

class HealthTest extends Workspace {
  /** The thresholds were chosen on the seeds from 0. */
  private static final int FIRST_SEED = 5000;

  private static final int RUNS = 100;
  private static final int EVENTS = 300;
  private static final int DRIFT = 10;
  private static final List<String> FAULTS =
      List.of("dead", "stuck", "inverted", "unrelated", "drifting");

  /** Events as simulate gives them by default. */
  private record Simulation(List<Event> events, String delays) {
    static Simulation of(long seed, int count) {
      Generator generator =
          new Generator(GeneratorModel.FROZEN.withJitter(0), 8, 320, Generator.USUAL_NOISE, seed);
      DropoutInjector injector = new DropoutInjector(Dropout.parse("correlated:0.3"));
      List<Event> events = Stream.generate(Event::new).limit(count).toList();
      Event truth = new Event();
      for (int entry = 0; entry < count; entry++) {
        generator.generate(entry, events.get(entry), truth);
        injector.apply(events.get(entry), Seeds.generator(seed, entry, 1));
      }
      return new Simulation(
          events,
          generator.delays().stream().map(String::valueOf).collect(Collectors.joining(",")));
    }

    List<Event> with(String fault, int channel) {
      List<Event> changed = Stream.generate(Event::new).limit(events.size()).toList();
      for (int entry = 0; entry < events.size(); entry++) {
        changed.get(entry).copyFrom(events.get(entry));
        double[] own = events.get(entry).samples(channel);
        double[] other = events.get((entry + 2) % events.size()).samples(channel);
        int shift = DRIFT * entry / events.size();
        Arrays.setAll(
            changed.get(entry).samples(channel),
            n ->
                switch (fault) {
                  case "dead" -> channel % 2 == 0 ? Double.NaN : 0;
                  case "stuck" -> 3.5;
                  case "inverted" -> -own[n];
                  case "unrelated" -> other[(n + 160) % 320];
                  case "drifting" -> own[Math.floorMod(n - shift, 320)];
                  default -> own[n];
                });
      }
      return changed;
    }
  }

  private List<Object> faults(String name, List<Event> events, String options) throws IOException {
    Path output = file(name + ".csv");
    tamce("run --health --force --threads 1", write(name + ".npy", events), options, "-o", output)
        .expect(0);
    return Json.list(
        Json.object(Json.readObject(file(name + ".csv.json")).get("health")).get("faults"));
  }

  /** Returns the faults, and "" for none, that this run's channels were all judged right for. */
  private List<String> judgedRight(int run) {
    Simulation simulation = Simulation.of(FIRST_SEED + run, EVENTS);
    List<String> right = new ArrayList<>();
    for (String fault : Stream.concat(FAULTS.stream(), Stream.of("")).toList()) {
      List<String> expected =
          IntStream.range(0, 8).mapToObj(channel -> channel == run % 8 ? fault : "").toList();
      try {
        String name = "thread" + Thread.currentThread().getName().hashCode();
        if (faults(name, simulation.with(fault, run % 8), "--delays " + simulation.delays())
            .equals(expected)) {
          right.add(fault);
        }
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    return right;
  }

  @Test
  void namesThePlantedFaultAndNoOtherIn95Of100Runs() {
    Map<String, Long> right =
        IntStream.range(0, RUNS)
            .parallel()
            .mapToObj(this::judgedRight)
            .flatMap(List::stream)
            .collect(Collectors.groupingBy(fault -> fault, Collectors.counting()));

    assertThat(right)
        .hasSize(FAULTS.size() + 1)
        .allSatisfy((fault, runs) -> assertThat(runs).as(fault).isGreaterThanOrEqualTo(95));
  }

  @Test
  void summaryAndReportNameTheChannelAndLeaveGAsItIs() throws IOException {
    Simulation simulation = Simulation.of(1, 100);
    Path input = write("x.npy", simulation.with("inverted", 5));
    String options = "--channels 7,5,0-3";

    tamce("run", input, options, "--health -o", file("r.root"))
        .expect(0, "1 of 6 channels", "Channel 5   inverted");
    tamce("report", file("r.root"), "-o", file("r.html")).expect(0);

    assertThat(file("r.html"))
        .content()
        .contains("inverted: mean R", "pair_correlation", "delay_along_run");
    Map<String, double[]> plain = run(input, options);
    Map<String, double[]> full =
        run(
            input,
            options,
            "--health --surrogates 3 --fixed-point usual --versus p_value,delay_ch5");
    plain.forEach((name, values) -> assertThat(full.get(name)).as(name).isEqualTo(values));
  }

  @ParameterizedTest
  @ValueSource(strings = {"dead", "stuck", "inverted", "unrelated"})
  void namesAFaultOfAPartOfTheRun(String fault) throws IOException {
    Simulation simulation = Simulation.of(2, 600);
    List<Event> events = new ArrayList<>(simulation.events().subList(0, 350));
    events.addAll(simulation.with(fault, 6).subList(350, 600));

    assertThat(faults("x", events, "--delays " + simulation.delays()))
        .containsExactly("", "", "", "", "", "", fault, "");
  }

  @Test
  void namesMostChannelsIfTheyFailTogetherButNoneIfAllAreOftenSilent() throws IOException {
    List<Event> crate = Simulation.of(3, 300).events();
    List<Event> sparse = Simulation.of(3, 300).events();
    Random random = new Random(1);
    for (int entry = 0; entry < 300; entry++) {
      for (int row = 0; row < 8; row++) {
        Arrays.fill(crate.get(entry).samples(row), 0, row < 5 && entry >= 200 ? 320 : 0, 0);
        Arrays.fill(sparse.get(entry).samples(row), 0, random.nextInt(10) < 7 ? 320 : 0, 0);
      }
    }

    assertThat(faults("a", crate, "--seed 0"))
        .containsExactly("dead", "dead", "dead", "dead", "dead", "", "", "");
    assertThat(faults("b", sparse, "--seed 0")).containsOnly("");
  }

  @Test
  void noiseAloneAccusesNoChannel() throws IOException {
    tamce("run --health", simulate("x.npy", "--events 300 --noise 50"), "-o", file("r.csv"))
        .expect(0, "none of 3 channels", "no clear shared signal");
  }

  @Test
  void countsSamplesAtTheRailsApartFromOtherGaps() throws IOException {
    double[] clipped = new Random(1).doubles(100, -1, 1).toArray();
    Arrays.fill(clipped, 10, 30, 9);
    Arrays.fill(clipped, 50, 55, -999);
    double[] railed = DoubleStream.generate(() -> 9).limit(100).toArray();
    Path input =
        write("x.npy", List.of(Event.of(clipped, railed, new Random(2).doubles(100).toArray())));

    Map<String, double[]> row = run(input, "--health --saturation -9:9 --missing-value -999");

    assertThat(
            Stream.of("live_ch0", "saturated_ch0", "live_ch1", "saturated_ch1", "saturated_ch2")
                .map(name -> row.get(name)[0]))
        .containsExactly(0.75, 0.2, 0.0, 1.0, 0.0);
    assertThat(file("last.csv.json")).content().contains("stuck");
  }

  @Test
  void refusesChannelsThatDoNotFitItsColumns() {
    Path three = simulate("three.npy", "--events 5");

    tamce(
            "run --health",
            three,
            simulate("four.npy", "--events 5 --channels 4"),
            "-o",
            file("a.csv"))
        .expect(3, "four.npy", "same channels", "--channels");
    tamce("run --health", simulate("wide.npy", "--events 1 --channels 65"), "-o", file("b.csv"))
        .expect(1, "65 channels", "--channels");
    tamce("run --health", simulate("none.npy", "--events 0"), three, "-o", file("c.csv"))
        .expect(0, "of 3 channels");
  }
}
