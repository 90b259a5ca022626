package org.tamce.jas3.acceptance;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import groovy.lang.GroovyShell;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The Groovy example of the archive, run on the real plugin and engine. */
class GroovyExampleIT extends PluginTestBase {
  private final ByteArrayOutputStream printed = new ByteArrayOutputStream();
  private final List<Double> plotted = new ArrayList<>();
  private final GroovyShell shell = new GroovyShell();
  private String example;

  @BeforeEach
  void start() throws IOException {
    host.finishStarting();
    example =
        Files.readString(InstalledRelease.HOME.resolve("macros/jas3/calibrate_and_cut.groovy"));
    shell.setVariable("host", host);
    shell.setVariable("pluginLoader", host.loader);
    shell.setVariable("plotted", plotted);
    shell.setVariable("out", new PrintStream(printed, true, UTF_8));
    shell.evaluate(Files.readString(Path.of("src/test/resources/stand_ins.groovy")));
  }

  @Test
  void findsTheSimulatedDelaysAndPlotsCoherentEventsWithNoWarning() {
    shell.evaluate(example);

    assertThat(console()).doesNotContain("warning");
    List<String> lines = printed.toString(UTF_8).lines().toList();
    assertThat(
            List.of(lines.get(0).replaceAll("delays:| ", "").split(",")).stream()
                .mapToDouble(Double::parseDouble)
                .toArray())
        .containsExactly(
            new double[] {0, 1.85, -1.06, -2.04, 3.39, 0.66, -0.62, 3.23}, within(0.5));
    assertThat(lines.get(1)).endsWith(": " + plotted.size() + " of 500 events have Q > 0.5");
    assertThat(plotted).hasSizeBetween(100, 400);
    assertThat(plotted.stream().mapToDouble(g -> g).average().orElseThrow()).isGreaterThan(0.7);
    assertThat(host.aida.plotters.page("/simulated").contents()).contains("bias");
  }

  @Test
  void plotsNothingIfTheDelaysAreNoise() {
    assertThatThrownBy(() -> shell.evaluate(example.replace("'0.1'", "'5'")))
        .hasMessageContaining("cannot be trusted");
    assertThat(host.aida.plotters.shown).isEmpty();
  }
}
