package org.tamce.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.tamce.batch.Outcome.tamce;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.tamce.analysis.Method;
import org.tamce.common.Json;
import org.tamce.histograms.model.RocArea;
import org.tamce.validation.study.Paper;
import org.tamce.validation.study.Tuner;

class StudiesTest extends Workspace {
  private List<Map<String, String>> table(String name) throws IOException {
    List<String[]> lines =
        Files.readAllLines(file(name)).stream().map(line -> line.split(",", -1)).toList();
    return lines.stream()
        .skip(1)
        .map(
            cells ->
                IntStream.range(0, cells.length)
                    .boxed()
                    .collect(Collectors.toMap(i -> lines.get(0)[i], i -> cells[i])))
        .toList();
  }

  private static double cell(List<Map<String, String>> table, String key, String column) {
    return Double.parseDouble(
        table.stream().filter(row -> row.containsValue(key)).findFirst().orElseThrow().get(column));
  }

  /**
   * A snapshot, not a reproduction: the generator was fitted to the paper's table, and other blocks
   * of seeds miss these tolerances. It shows that the estimators and the fit have not moved.
   */
  @Test
  void centralTableKeepsItsFittedSnapshotAtSeedZeroOnAnyThreads() throws IOException {
    tamce("validate central --plot-format svg --threads 3 -o", file("a")).expect(0, "zero-fill");
    tamce("validate central --plot-format svg --threads 1 -o", file("b")).expect(0);
    tamce("validate ablation --plot-format svg -o", file("a")).expect(0);

    List<Map<String, String>> central = table("a/central.csv");
    assertThat(file("a/central-events.csv")).hasSameBinaryContentAs(file("b/central-events.csv"));
    assertThat(file("a/central.aida")).hasSameBinaryContentAs(file("b/central.aida"));
    for (Method method : Paper.METHODS) {
      assertThat(cell(central, method.toString(), "auc"))
          .as("%s", method)
          .isCloseTo(Paper.auc(method).value(), within(0.04));
      if (method != Method.COINCIDENCE) {
        assertThat(cell(central, method.toString(), "rmse"))
            .as("%s", method)
            .isCloseTo(Paper.rmse(method).value(), within(0.04));
      }
    }
    assertThat(cell(central, "tamce", "auc"))
        .isBetween(cell(central, "zero-fill", "auc"), cell(central, "kalman", "auc"));
    assertThat(
            central.stream()
                .filter(row -> !row.get("rmse").isEmpty())
                .sorted(Comparator.comparing(row -> row.get("rmse")))
                .map(row -> row.get("method")))
        .startsWith("multivariate-kalman", "kalman", "tamce");
    assertThat(cell(central, "multivariate-kalman", "auc")).isGreaterThan(0.9);
    assertThat(cell(central, "multivariate-kalman", "rmse")).isLessThan(0.2);
    assertThat(cell(central, "multivariate-kalman", "background_rmse")).isLessThan(0.2);
    assertThat(cell(table("a/ablation.csv"), "rms", "auc"))
        .isEqualTo(cell(central, "tamce", "auc"));
  }

  @Test
  void listOfMethodsGivesEachWhatItGivesAloneAndMerges() throws IOException {
    Path input = simulate("x.root", "--events 40");
    String options = "--inject iid:0.3 --method kalman,zero-fill,interpolation";
    Map<String, double[]> all = run(input, options, "-o", file("all.aida"), "-o", file("all.html"));
    assertThat(all.get("G")).isEqualTo(all.get("G_kalman"));
    Map<String, double[]> alone = run(input, "--inject iid:0.3 --method zero-fill");
    for (String column : List.of("G", "Q", "peak", "G_truth", "bias")) {
      assertThat(all.get(column + "_zero_fill")).isEqualTo(alone.get(column));
    }
    assertThat(alone).doesNotContainKey("G_zero_fill");
    tamce("merge", file("all.aida"), "-o", file("again.root"))
        .expect(0, "interpolation (not causal)");
    assertThat(tamce("inspect", file("again.root")).out())
        .contains("G_kalman;1", "Q_zero_fill;1", "bias_interpolation;1");
    assertThat(Files.readString(file("all.html"))).contains("G_by_method", "bias_by_method");
    tamce("run", input, "--method tamce,pairwise --statistic spectral -o", file("r.csv"))
        .expect(2, "spectral", "pairwise");
    assertThat(run(input, "--method coincidence --truth truth").get("bias"))
        .containsOnly(Double.NaN);
  }

  @Test
  void dropoutStudyScoresOtherEventsThanItCalibratesOn() throws IOException {
    Path input = simulate("x.npy", "--events 40 --inject iid:0 --noise 0.1");
    tamce("validate dropout --plot-format svg", input, "-o", file("d"))
        .expect(0, "30 scored, after 10");

    List<Map<String, String>> rows = table("d/dropout.csv");
    assertThat(rows).hasSize(4 * 8 * 8);
    List<Map<String, String>> zeroFill =
        rows.stream()
            .filter(row -> row.containsValue("zero-fill") && row.containsValue("iid"))
            .toList();
    assertThat(cell(zeroFill, "0.8", "bias")).isLessThan(cell(zeroFill, "0.1", "bias") - 0.1);
    assertThat(table("d/dropout-reliability.csv")).hasSize(8 * 10);
    tamce("validate dropout --entries :5", input, "-o", file("e")).expect(1, "needs 8");
    tamce("validate central --rho 0.5 -o", file("e")).expect(2, "takes no inputs");
    assertThat(file("e")).doesNotExist();
  }

  @Test
  void tuningWritesAConfigWhoseGStillTellsEventsApart() throws IOException {
    Path input = simulate("x.npy", "--events 120 --inject iid:0 --channels 6 --noise 0.5");
    String said =
        tamce("tune", input, "--sample-rate 500MS/s -o", file("tuned.json"))
            .expect(0, "held out")
            .err();
    long window = Json.whole(Json.readObject(file("tuned.json")).get("window"));
    assertThat(said).containsPattern("a window of " + 2 * window + "(\\.0)? ns");

    double[] g = run(input, "--config", file("tuned.json")).get("G");
    IntFunction<double[]> ofClass =
        parity -> IntStream.range(0, 60).mapToDouble(i -> g[2 * i + parity]).toArray();
    assertThat(RocArea.of(ofClass.apply(0), ofClass.apply(1)).value()).isGreaterThan(0.9);
    assertThat(Tuner.relativeError(0, 1e-4)).isGreaterThan(Tuner.relativeError(0.01, 0.2));
    tamce("tune", simulate("noise.npy", "--events 120 --inject iid:0 --noise 50"))
        .expect(0, "means little");
  }
}
