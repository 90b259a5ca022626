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
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tamce.common.Json;
import org.tamce.histograms.Histogram;
import org.tamce.histograms.aida.AidaReader;
import org.tamce.histograms.model.Headings;

class MergeAndReportTest extends Workspace {
  private static final String OPTIONS =
      "--inject burst:0.3 --versus amplitude --delays 0,1,-2.5 --min-support 0.25";

  private Path result(String name, Object... words) {
    tamce(Stream.concat(Stream.of("run -o", file(name)), Arrays.stream(words)).toArray()).expect(0);
    return file(name);
  }

  private static List<Histogram> histograms(Path aida) throws IOException {
    List<Histogram> found = new ArrayList<>();
    AidaReader.read(
        aida,
        new AidaReader.Listener() {
          @Override
          public void histogram(Histogram histogram) {
            found.add(Headings.replace(histogram, Headings.of(histogram.heading().name(), "")));
          }
        });
    return found;
  }

  @Test
  void partsInAnyFormAndOrderEqualTheSingleJobToTheBit() throws IOException {
    Path a = simulate("a.root", "--events 150");
    Path b = simulate("b.root", "--events 90 --seed 1");
    result("whole.aida", a, b, OPTIONS, "-o", file("whole.csv"));
    Object[] parts = {
      result("1.root", a, OPTIONS, "--entries 100:"),
      result("2.aida", b, a, OPTIONS, "--entries :40"),
      result("3.root", b, OPTIONS, "--entries 40:40"),
      result("4.aida", a, b, OPTIONS, "--entries 40:100 --no-gzip")
    };

    tamce("merge", parts[0], parts[1], parts[2], parts[3], "-o", file("joined.root"))
        .expect(0, "240 events from 2 inputs");
    tamce("merge", file("joined.root"), "-o", file("joined.aida"), "-o", file("joined.csv"))
        .expect(0);

    assertThat(file("joined.csv")).hasSameTextualContentAs(file("whole.csv"));
    assertThat(histograms(file("joined.aida")))
        .hasSize(11)
        .isEqualTo(histograms(file("whole.aida")));
    assertThat(Json.readObject(file("joined.csv.json")).get("inputs"))
        .isEqualTo(Json.readObject(file("whole.csv.json")).get("inputs"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --entries 5: --rho 0.5        | --rho is 0.5 here and 0.75 there
          --entries 5: --bins G=9:0:1   | the binning, --bins is G=9:0:1
          --entries 5: --delays 0,0,1   | the delays are
          --entries 5: --truth truth    | --truth is truth here and not given there
          --entries 4:                  | same part is given twice: entries 4:5 of x.root
          """)
  void refusesResultsThatDoNotBelongTogether(String options, String message) {
    Path input = simulate("x.root", "--events 9");
    tamce(
            "merge",
            result("a.aida", input, "--entries :5"),
            result("b.root", input, options),
            "-o",
            file("c.root"))
        .expect(1, "b.root", message);
    assertThat(file("c.root")).doesNotExist();
  }

  @Test
  void refusesWhatIsNoResultOrHasBeenAltered() throws IOException {
    Path input = simulate("x.root", "--events 9");
    Path plain = result("a.aida", input, "--no-gzip");
    String text = Files.readString(plain);
    tamce("merge", plain, plain, "-o", file("c.csv")).expect(1, "given twice");
    tamce("merge", input, "-o", file("c.csv")).expect(1, "x.root", "not a result");
    tamce("merge", plain, "--force -o", input).expect(2, "is an input");
    tamce(
            "merge",
            Files.writeString(plain, text.replaceFirst("<row>.*\n", "")),
            "-o",
            file("c.csv"))
        .expect(1, "a.aida", "rows are not those");
    tamce(
            "merge",
            Files.writeString(plain, text.replaceFirst("Bins=\"100", "Bins=\"200")),
            "-o",
            file("c.csv"))
        .expect(1, "binning of its histogram G");
    tamce(
            "merge",
            Files.writeString(plain, text.replace("format\" value=\"1", "format\" value=\"2")),
            "-o",
            file("c.csv"))
        .expect(1, "newer tamce");
  }

  @Test
  void reportShowsWarningsAsTextAndSaysWhenAnInputIsGone() throws IOException {
    Path input = simulate("<i>&.root", "--events 30");
    Path stored = result("a.aida", input, "--truth truth");
    tamce(
            "report",
            stored,
            "--versus live --plot-format svg,png --plots",
            file("plots"),
            "-o",
            file("with.html"))
        .expect(0);
    Files.delete(input);
    tamce("report", stored, "-o", file("without.html")).expect(0);

    assertThat(Files.readString(file("with.html")))
        .contains("&lt;i&gt;&amp;.root", "--mask mask", "event_lowest_Q_3", "bias_vs_live")
        .doesNotContain("<i>");
    assertThat(file("plots"))
        .isDirectoryContaining("glob:**/risk_coverage.png")
        .isDirectoryNotContaining("glob:**.pdf");
    assertThat(Files.readString(file("without.html")))
        .contains("is not here", "risk_coverage")
        .doesNotContain("event_lowest_Q");
  }

  @Test
  void resultWithNoEventsCanBeDrawnAloneAndBesideAnother() throws IOException {
    Path input = simulate("x.root", "--events 1");
    Path empty =
        result(
            "empty.root",
            input,
            "--entries 0:0 --inject iid:0.1 --versus amplitude -o",
            file("empty.html"));
    tamce("report", empty, result("one.aida", input), "-o", file("both.html")).expect(0);
    assertThat(Files.readString(file("empty.html")))
        .contains("there are no events", "G_vs_amplitude");
    assertThat(Files.readString(file("both.html"))).contains("too few events to test");
  }

  /** Files of each format version, as the program of that time wrote them. They never change. */
  @Test
  void storedFilesOfEveryVersionStillOpen() throws IOException {
    Path stored = Path.of("src/test/resources/format-1");
    for (String name : List.of("result.aida", "result.root")) {
      tamce("merge --force", stored.resolve(name), "-o", file("back.csv")).expect(0);
      assertThat(file("back.csv")).hasSameTextualContentAs(stored.resolve("result.csv"));
    }
    for (String name : List.of("additions.aida", "additions.root")) {
      tamce("merge --force", stored.resolve(name), "-o", file("back.csv"))
          .expect(0, "Health", "Fixed point", "p <= 0.05");
      assertThat(file("back.csv")).hasSameTextualContentAs(stored.resolve("additions.csv"));
    }
    // That config file names no peak rule, and the default was then a minimum support of 0.
    Map<String, double[]> again =
        run(
            FIXTURES.resolve("layouts.root"),
            "--min-support 0 --config",
            stored.resolve("config.json"));
    columns(stored.resolve("result.csv"))
        .forEach(
            (name, values) -> assertThat(again.get(name)).containsExactly(values, within(1e-9)));
  }
}
