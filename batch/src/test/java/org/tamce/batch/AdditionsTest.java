package org.tamce.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.tamce.batch.Outcome.tamce;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tamce.histograms.Axis;
import org.tamce.histograms.result.StoredResult;

/** The p-value and the fixed-point model in a job. validation/checks has their studies. */
class AdditionsTest extends Workspace {
  @Test
  void probabilitiesDependOnlyOnTheSeedAndTheEvent() throws IOException {
    Path input = simulate("x.npy", "--events 80 --noise 1.5");
    double[] p = run(input, "--surrogates 24 --threads 1").get("p_value");

    assertThat(run(input, "--surrogates 24 --threads 3 --entries 30:").get("p_value"))
        .isEqualTo(Arrays.copyOfRange(p, 30, 80));
    assertThat(run(input, "--surrogates 24 --method kalman,tamce").get("p_value_tamce"))
        .isEqualTo(p);
    assertThat(run(input, "--surrogates 24 --seed 1").get("p_value")).isNotEqualTo(p);
    assertThat(DoubleStream.of(p).map(value -> 25 * value))
        .allSatisfy(
            rank -> assertThat(rank).isBetween(1.0, 25.0).isCloseTo(Math.rint(rank), within(1e-9)));
    assertThat(run(input, "--surrogates 3 --window 500").get("p_value")).containsOnly(Double.NaN);
  }

  @Test
  void earlyStoppingChangesOnlyLargeProbabilities() throws IOException {
    Path input = simulate("x.npy", "--events 80 --noise 1.5");
    double[] full = run(input, "--surrogates 24").get("p_value");
    double[] p = run(input, "--surrogates 24 --stop-after 2 --threads 1").get("p_value");

    assertThat(p).isNotEqualTo(full);
    assertThat(DoubleStream.of(p).map(value -> Math.min(value, 0.1)).toArray())
        .isEqualTo(DoubleStream.of(full).map(value -> Math.min(value, 0.1)).toArray());
    assertThat(
            run(input, "--surrogates 24 --stop-after 2 --threads 3 --entries 30:").get("p_value"))
        .isEqualTo(Arrays.copyOfRange(p, 30, 80));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 19, 99, 100, 999, 1234})
  void eachBinOfTheHistogramHoldsEquallyManyValuesOfP(int surrogates) throws IOException {
    tamce(
            "run",
            simulate("x.npy", "--events 1"),
            "--surrogates " + surrogates,
            "-o",
            file("r.root"))
        .expect(0);
    Axis axis = StoredResult.open(file("r.root")).provenances().get(0).binning().axis("p_value");

    int[] counts = new int[axis.bins()];
    IntStream.rangeClosed(1, surrogates + 1)
        .forEach(rank -> counts[axis.index(rank / (surrogates + 1.0))]++);
    assertThat(Arrays.copyOf(counts, counts.length - 1)).containsOnly(counts[0]);
    assertThat(counts).hasSizeLessThanOrEqualTo(100);
  }

  @Test
  void fixedPointFollowsGAndCountsItsOverflows() throws IOException {
    Path input = simulate("x.npy", "--events 30 --sample-type uint16 --inject iid:0");
    String options = "--delays 0,2.3,-4.5 --fixed-point";

    Map<String, double[]> wide = run(input, options, "usual");
    Map<String, double[]> narrow = run(input, options, "input=4");

    assertThat(wide.get("G_fixed")).containsExactly(wide.get("G"), within(1e-3));
    assertThat(wide.get("Q_fixed")).containsExactly(wide.get("Q"), within(1e-4));
    assertThat(wide.get("overflows")).containsOnly(0);
    assertThat(run(input, options, "usual,input=16").get("G_fixed"))
        .containsExactly(wide.get("G"), within(1e-3));
    tamce("run", simulate("volts.npy", "--events 5"), options, "usual -o", file("v.csv"))
        .expect(0, "give --count-size");
    assertThat(mean(narrow.get("overflows"))).isGreaterThan(5);
    assertThat(DoubleStream.of(narrow.get("fixed_error")))
        .anyMatch(error -> Math.abs(error) > 0.01);
  }

  @ParameterizedTest
  @CsvSource({
    "--surrogates -1, surrogates",
    "--fixed-point state=20, at most 15 bits",
    "--fixed-point speed=3, state",
    "--fixed-point usual --method kalman, only the method tamce",
    "--fixed-point usual --window 5000, at most 4096",
    "--count-size 0, over 0",
    "--multivariate-kalman 0.9:0.1:1:1, under 1",
    "--multivariate-kalman 0.9:0.1:1, is not like"
  })
  void refusesWhatItCannotDo(String options, String message) {
    tamce("run", simulate("x.npy", "--events 1"), options, "-o", file("r.csv")).expect(2, message);
  }

  @Test
  void studiesTakeARecording() throws IOException {
    Path noise = simulate("noise.npy", "--events 40 --noise 50 --inject iid:0");

    tamce("validate false-alarms --plot-format svg", noise, "-o", file("a"))
        .expect(0, "40 scored", "burst");
    tamce("validate fixed-point", noise, "-o", file("b"))
        .expect(1, "not whole counts", "--count-size");
    tamce("validate fixed-point --count-size 1 --plot-format svg", noise, "-o", file("b"))
        .expect(0, "narrowest");
    tamce("validate fixed-point --count-size 0.01 --plot-format svg", noise, "-o", file("c"))
        .expect(0, "do not fit 12 bits");
  }
}
