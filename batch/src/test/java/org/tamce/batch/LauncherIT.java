package org.tamce.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.tamce.common.Json;

/** The launcher and the release archive, as processes. */
class LauncherIT extends Installation {
  @Test
  void archiveRunsThroughLinksFromAnyFolderWithTheVectorKernelAndNoNoise() throws Exception {
    String said =
        output(
            0,
            "mkdir bin; ln -s \"$T\" first; ln -s ../first bin/tamce; LC_ALL=C bin/tamce demo"
                + " $'\\xc3\\xa9'; ls -R");
    assertThat(said)
        .contains("$ bin/tamce run", "kernel: vector", "demo.aida")
        .doesNotContainIgnoringCase("warning");
  }

  /** Runs a program of the manual on the events that the manual simulates for it. */
  private String runExample(String name) throws Exception {
    String manual = Files.readString(PROJECT.resolve("docs/java-api.md"));
    Matcher simulation = Pattern.compile("\\./tamce (simulate .*) -o sim.root").matcher(manual);
    assertThat(simulation.find()).isTrue();
    Outcome.tamce(simulation.group(1), "-o", file("x.root")).expect(0);
    Matcher example =
        Pattern.compile("```java\n([^`]*class " + name + " [^`]*)```").matcher(manual);
    assertThat(example.find()).isTrue();
    Files.writeString(file(name + ".java"), example.group(1));
    String said =
        output(0, "\"$JAVA_HOME/bin/java\" -cp \"$HOME_OF_TAMCE/lib/*\" " + name + ".java x.root");
    assertThat(said).doesNotContain("warning");
    return said;
  }

  @Test
  void jobOfTheManualGivesWhatTheCommandsGive() throws Exception {
    String said = runExample("JobExample");

    Outcome.tamce("calibrate --entries :500 --max-lag 24 -o", file("d.json"), file("x.root"))
        .expect(0);
    double[] g = run(file("x.root"), "--entries 500: --delays", file("d.json")).get("G");
    assertThat(said)
        .contains("entry 500: G = " + g[0], "entry 999: G = " + g[499], "\"delays\": \"0=0.0,1=1.");
    Matcher mean = Pattern.compile("mean G: (.*)").matcher(said);
    assertThat(mean.find()).isTrue();
    assertThat(Double.parseDouble(mean.group(1))).isCloseTo(mean(g), within(1e-12));
  }

  @Test
  void exampleOfTheManualCompilesAndRunsOnTheScalarKernel() throws Exception {
    String said = runExample("Example");

    Outcome.tamce("calibrate --entries :500 --max-lag 24 -o", file("d.json"), file("x.root"))
        .expect(0);
    assertThat(numbers(file("d.json"), "delays"))
        .containsExactly(
            new double[] {0, 1.85, -1.06, -2.04, 3.39, 0.66, -0.62, 3.23}, within(0.5));
    double g =
        run(file("x.root"), "--entries 999: --delays", file("d.json"), "--series", file("s.csv"))
            .get("G")[0];
    // The last windows need samples from past the record's end, which the stream never gets.
    double[] series = columns(file("s.csv")).get("G");
    double latest =
        Json.list(Json.readObject(file("d.json")).get("delays")).stream()
            .mapToDouble(delay -> ((Number) delay).doubleValue())
            .max()
            .orElseThrow();
    double streamed =
        Arrays.stream(series, 0, series.length - (int) Math.ceil(latest)).max().orElseThrow();
    assertThat(said)
        .contains("kernel: scalar", "entry 999: G = " + g, "largest G of the stream: " + streamed);
  }

  @Test
  void cloneIsBuiltOnFirstUseAndAgainOnlyWhenASourceIsNewer() throws Exception {
    Files.createDirectories(file("clone/io/src/main"));
    Files.writeString(
        Files.createDirectory(file("bin")).resolve("mvn"),
        "#!/bin/sh\n"
            + "echo built >> ../builds; echo noise; mkdir -p batch/target/tamce; cp -r"
            + " \"$HOME_OF_TAMCE/lib\" batch/target/tamce\n");
    String said =
        output(
            0,
            """
            set -e; chmod +x bin/mvn; PATH=$PWD/bin:$PATH; cp "$PROJECT/tamce" clone
            touch clone/pom.xml clone/io/pom.xml clone/io/src/main/A.java
            step() { clone/tamce --version 2>/dev/null; wc -l < builds | tr -d ' '; }
            step; step; sleep 1; touch clone/io/src/main/A.java; step
            sleep 1; rm clone/io/src/main/A.java; step
            """);
    assertThat(said.replaceAll("tamce [\\d.]+\n", "").lines()).containsExactly("1", "1", "2", "3");
  }

  @Test
  void withNoFontsTheDataIsStillWritten() throws Exception {
    simulate("x.root", "--events 9");
    Files.writeString(file("fonts.conf"), "<fontconfig></fontconfig>");
    String said =
        output(
            0,
            "FONTCONFIG_FILE=$PWD/fonts.conf TAMCE_JAVA_OPTS=-Duser.home=$PWD \"$T\" run x.root"
                + " --mask mask -o r.csv -o r.html");
    assertThat(columns(file("r.csv")).get("G")).hasSize(9);
    assertThat(Files.readString(file("r.html"))).contains("9 events");
    assertThat(said).doesNotContain("\tat ");
  }

  @Test
  void readerThatStopsEarlyIsNoError() throws Exception {
    simulate("x.npy", "--events 500");
    assertThat(output(0, "set -o pipefail; \"$T\" dump x.npy | head -c 10"))
        .isEqualTo("{\"entry\":0");
  }

  @Test
  void thousandResultsMergeInASmallHeap() throws Exception {
    Path input = simulate("x.npy", "--events 1000");
    for (int part = 0; part < 1000; part++) {
      Outcome.tamce(
              "run --threads 1",
              input,
              "--entries " + part + ":" + (part + 1),
              "-o",
              file("part" + part + (part % 2 == 0 ? ".root" : ".aida")))
          .expect(0);
    }
    output(0, "ulimit -n 100; TAMCE_JAVA_OPTS=-Xmx48m \"$T\" merge part* -o all.csv");
    assertThat(columns(file("all.csv"))).usingRecursiveComparison().isEqualTo(run(input));
  }
}
