package org.tamce.job;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tamce.analysis.Delays;
import org.tamce.analysis.KalmanModel;
import org.tamce.analysis.Method;
import org.tamce.analysis.Settings;
import org.tamce.analysis.WordWidths;

class JobConfigTest {
  private static final JobConfig CONFIG =
      JobConfig.defaults()
          .with(JobOptions.METHOD, List.of(Method.KALMAN, Method.TAMCE))
          .with(JobOptions.KALMAN, new KalmanModel(0.9, 0.1, 2))
          .with(JobOptions.GATE, new Gate.Windows(10, 90))
          .with(JobOptions.MIN_SUPPORT, OptionalDouble.of(0.25))
          .with(JobOptions.HEALTH, true)
          .withDelays(Delays.of(new int[] {4, -1}, new double[] {0, 1.0 / 3}));

  @Test
  void optionsAreThoseOfTheCommandLine() {
    assertThat(CONFIG.toOptions())
        .containsAllEntriesOf(
            Map.of(
                "method",
                "kalman,tamce",
                "kalman",
                "0.9:0.1:2.0",
                "gate",
                "10:90",
                "min-support",
                "0.25",
                "health",
                "true",
                "delays",
                "4=0.0,-1=0.3333333333333333",
                "window",
                "72"))
        .doesNotContainKeys("seed", "threshold", "surrogates");
    assertThat(JobConfig.fromOptions(CONFIG.toOptions()))
        .isEqualTo(CONFIG)
        .hasSameHashCodeAs(CONFIG)
        .isNotEqualTo(CONFIG.without(JobOptions.HEALTH));
  }

  @Test
  void settingsAreOneForEachMethod() {
    assertThat(CONFIG.settings())
        .extracting(Settings::method)
        .containsExactly(Method.KALMAN, Method.TAMCE);
    Settings second = CONFIG.settings().get(1);
    assertThat(second.gateTo()).isEqualTo(90);
    assertThat(second.delays().forChannel(-1)).isEqualTo(1.0 / 3);
  }

  @Test
  void survivesJson(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("config.json"), CONFIG.toJson());
    assertThat(JobConfig.read(file)).isEqualTo(CONFIG);

    Files.writeString(file, "{\"window\": 96, \"max-lag\": 20, \"output\": [\"a.root\"]}");
    assertThat(JobConfig.read(file)).isEqualTo(JobConfig.defaults().with(JobOptions.WINDOW, 96));
    Files.writeString(file, "{\"windw\": 96}");
    assertThatThrownBy(() -> JobConfig.read(file)).hasMessageContaining("did you mean window?");
  }

  @Test
  void survivesSerialisation() throws IOException, ClassNotFoundException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(CONFIG);
    }
    try (ObjectInputStream in =
        new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray()))) {
      assertThat(in.readObject()).isEqualTo(CONFIG);
    }
  }

  @Test
  void keepsItsOwnCopyOfAList() {
    List<Method> methods = new ArrayList<>(List.of(Method.PAIRWISE));
    JobConfig config = JobConfig.defaults().with(JobOptions.METHOD, methods);
    methods.clear();
    assertThat(config.get(JobOptions.METHOD)).containsExactly(Method.PAIRWISE);
  }

  @Test
  void refusalsNameTheOption() {
    assertThatThrownBy(() -> CONFIG.with(JobOptions.RHO, 1.0))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageStartingWith("--rho: ");
    assertThatThrownBy(() -> CONFIG.with(JobOptions.METHOD, List.of()))
        .hasMessageStartingWith("--method: ");
    assertThatThrownBy(() -> JobConfig.fromOptions(Map.of("delays", "0=1,2")))
        .hasMessageStartingWith("--delays: ");
    assertThatThrownBy(() -> JobConfig.fromOptions(Map.of("rhoo", "0.5")))
        .hasMessageContaining("did you mean rho?");
    assertThatThrownBy(() -> CONFIG.with(JobOptions.FIXED_POINT, WordWidths.USUAL))
        .hasMessageContaining("only the method tamce");
  }
}
