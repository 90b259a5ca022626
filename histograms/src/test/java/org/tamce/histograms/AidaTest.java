package org.tamce.histograms;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tamce.common.DataException;
import org.tamce.common.bytes.ByteSource;
import org.tamce.histograms.aida.AidaReader;
import org.tamce.histograms.aida.AidaWriter;
import org.tamce.histograms.model.DataPoints;
import org.tamce.histograms.model.Headings;
import org.tamce.histograms.model.HistogramFiller;
import org.tamce.histograms.model.RowSink;
import org.tamce.histograms.model.TupleColumn;
import org.tamce.histograms.result.Columns;

class AidaTest {
  private static final String START = "<!DOCTYPE aida SYSTEM \"absent.dtd\"><aida version=\"3.3\">";

  /** Everything that a file holds, by path. */
  private static final class Contents implements AidaReader.Listener {
    final Map<String, Histogram> histograms = new HashMap<>();
    final List<DataPoints> points = new ArrayList<>();
    final List<String> cells = new ArrayList<>();
    final List<String> names = new ArrayList<>();

    static Contents of(byte[] bytes) throws IOException {
      Contents contents = new Contents();
      AidaReader.read(ByteSource.of(bytes), contents);
      return contents;
    }

    @Override
    public void histogram(Histogram histogram) {
      histograms.put(histogram.heading().path(), histogram);
    }

    @Override
    public void dataPoints(DataPoints set) {
      points.add(set);
    }

    @Override
    public void other(String kind, Heading heading) {
      names.add(kind);
    }

    @Override
    public Optional<RowSink> tuple(Heading heading, List<TupleColumn> columns) {
      columns.forEach(column -> names.add(column.name()));
      return Optional.of(
          row -> {
            for (int column = 0; column < columns.size(); column++) {
              StringBuilder text = new StringBuilder();
              row.appendTo(text, column);
              cells.add(text.toString());
            }
          });
    }
  }

  private static String written(Histogram histogram) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    AidaWriter writer = new AidaWriter(bytes, false, "1");
    writer.write(histogram);
    writer.finish();
    return bytes.toString(ISO_8859_1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"plain", "gzip", "zip"})
  @EnabledIfEnvironmentVariable(
      named = "TAMCE_TEST_DATA",
      matches = ".+",
      disabledReason = "set TAMCE_TEST_DATA to the folder with JAIDA's files")
  void readsWhatJaidaWrote(String container) throws IOException {
    Contents contents =
        Contents.of(
            Files.readAllBytes(
                Path.of(System.getenv("TAMCE_TEST_DATA"), "aida", "jaida-" + container + ".aida")));

    Histogram amplitude = contents.histograms.get("/run1/ch0/amp");
    assertThat(amplitude.heading().title()).isEqualTo("Amplitude <mV> & \"more\"");
    assertThat(amplitude.heading().annotations().getOrDefault("unit", "")).isEqualTo("µs");
    assertThat(amplitude.bins())
        .extracting(bin -> bin.x() + ":" + bin.moments().weight())
        .containsExactly("-1:1.0", "4:1.0", "0:2.0", "1:2.5", "3:1.0");
    assertThat(amplitude.total().meanX()).isEqualTo(1.4772727272727273);
    assertThat(amplitude.total().entries()).isEqualTo(5);
    assertThat(contents.histograms.get("/run1/varbins").x())
        .isEqualTo(Axis.withEdges(List.of(0.0, 1.0, 3.0, 10.0)));
    assertThat(contents.histograms.get("/run1/ampVsTime").bins())
        .extracting(bin -> bin.x() + "," + bin.y())
        .containsExactly("-1,2", "0,0", "1,1");
    assertThat(contents.histograms.get("/run1/shape").bins().get(0).moments())
        .isEqualTo(new Moments(2, 2, 2, 0.5, 0, 12, 2, 0));
    assertThat(contents.points.get(0).points().get(0).get(1))
        .isEqualTo(new DataPoints.Measurement(10, 0.5, 0.25));
    assertThat(contents.cells)
        .hasSize(18)
        .contains("9007199254740993", "a<b & \"c\"", "-Infinity", "NaN", "µ σ,x", "true");
  }

  @Test
  void writesWhatJaidasDtdAndReaderAskFor() throws IOException {
    HistogramFiller filler =
        new HistogramFiller(
            Histogram.Kind.ONE_DIMENSION,
            Headings.of("h", "<µ> & \"😀\"\n\0"),
            Axis.withEdges(List.of(0.0, 1.0, 4.0)));
    filler.fill(0.5, 0, 1);
    filler.fill(9, 0, 2);
    assertThat(written(filler.histogram()).replace(">\n", ">"))
        .isEqualTo(
            """
            <?xml version="1.0" encoding="ISO-8859-1"?>\
            <!DOCTYPE aida SYSTEM "http://aida.freehep.org/schemas/3.3/aida.dtd">\
            <aida version="3.3"><implementation package="TAMCE" version="1"/>\
            <histogram1d name="h" \
            title="&#60;&#181;&#62; &#38; &#34;&#128512;&#34;&#10;&#65533;" path="/">\
            <annotation></annotation>\
            <axis direction="x" numberOfBins="2" min="0.0" max="4.0">\
            <binBorder value="1.0"/></axis>\
            <statistics entries="1">\
            <statistic direction="x" mean="0.5" rms="4.499999999999999E-8"/></statistics>\
            <data1d><bin1d binNum="0" entries="1" height="1.0" error="1.0" \
            weightedMean="0.5" weightedRms="0.0"/>\
            <bin1d binNum="OVERFLOW" entries="1" height="2.0" error="2.0" \
            weightedMean="9.0" weightedRms="0.0"/>\
            </data1d></histogram1d></aida>\
            """);
  }

  @Test
  void profileBinWithAMeanOfZeroKeepsItsWeight() throws IOException {
    HistogramFiller filler =
        new HistogramFiller(Histogram.Kind.PROFILE, Headings.of("p", ""), Axis.uniform(1, 0, 1));
    filler.fill(0.5, -1, 1);
    filler.fill(0.5, 1, 1);
    String text = written(filler.histogram());
    assertThat(text)
        .contains("height=\"1.0E-30\" error=\"5.0E-31\" weightedMean=\"0.5\" rms=\"1.0\"")
        .doesNotContain("weightedRms");
    assertThat(Contents.of(text.getBytes(UTF_8)).histograms.get("/p").bins())
        .isEqualTo(filler.histogram().bins());
  }

  @Test
  void profileOfZerosReadsAsExactlyZeroByJaidasArithmetic() throws IOException {
    HistogramFiller filler =
        new HistogramFiller(Histogram.Kind.PROFILE, Headings.of("p", ""), Axis.uniform(1, 0, 1));
    filler.fill(0.5, 0, 1e9);
    String text = written(filler.histogram());
    Matcher bin = Pattern.compile("height=\"(.*?)\" error=\"(.*?)\"").matcher(text);
    assertThat(bin.find()).isTrue();
    double height = Double.parseDouble(bin.group(1));
    double weight = height / Double.parseDouble(bin.group(2));

    assertThat(height * weight / weight).isZero();
    Moments read = Contents.of(text.getBytes(UTF_8)).histograms.get("/p").bins().get(0).moments();
    assertThat(read.meanY()).isZero();
    assertThat(read.weight()).isBetween(1e9 - 1e-6, 1e9 + 1e-6);
  }

  @Test
  void mapWithoutSpreadHasAVarianceThatSurvivesRounding() throws IOException {
    Axis axis = Axis.uniform(1, 0, 1);
    HistogramFiller filler =
        new HistogramFiller(Histogram.Kind.TWO_DIMENSIONS, Headings.of("m", ""), axis, axis);
    filler.fill(1, 0.5, 1);

    assertThat(written(filler.histogram()))
        .contains("weightedRmsX=\"1.0E-7\" weightedRmsY=\"5.0E-8\"");
  }

  @Test
  void countPast32BitsLivesOnInTheHeight() throws IOException {
    Moments many = new Moments(3_000_000_000L, 3e9, 3e9, 0.5, 0, 0, 0, 0);
    Histogram histogram =
        new Histogram(
            Histogram.Kind.ONE_DIMENSION,
            Headings.of("h", ""),
            List.of(Axis.uniform(1, 0, 1)),
            many,
            List.of(new Histogram.Bin(0, 0, many)));
    assertThat(written(histogram))
        .contains("entries=\"2147483647\" height=\"3.0E9\"")
        .doesNotContain("3000000000");
  }

  @Test
  void refusesNamesThatJaidaWouldMisread() throws IOException {
    AidaWriter writer = new AidaWriter(OutputStream.nullOutputStream(), true, "1");
    List<TupleColumn> comma = List.of(new TupleColumn("a,b", TupleColumn.Type.INT));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> writer.beginTuple(Headings.of("t", ""), comma));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> writer.beginTuple(Headings.of("t", ""), Columns.ALWAYS));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> writer.beginTuple(Headings.of("a/b", ""), Columns.ALWAYS));
    assertThat(Columns.kept("2nd hit=a,b")).isEqualTo("_2nd_hit_a_b");
  }

  @Test
  void suppliesTheDefaultsAndSkipsWhatItDoesNotHold() throws IOException {
    String text =
        START
            + """
            <cloud1d name="c"><entries1d><entry1d valueX="1"/></entries1d></cloud1d>
            <histogram1d name="h" path="a/b"><axis min="0" max="1" numberOfBins="2"/>
              <data1d><bin1d binNum="-2" entries="4"/><bin1d binNum="-1" entries="9" height="2"/>
            </data1d></histogram1d>
            <tuple name="t"><columns><column name="a=3"/><column name="b" type="boolean"/>
              <column name="n" type="ITuple"><columns><column name="i"/></columns></column>
              </columns>
              <rows><row><entry value="nan"/><entry value="TRUE"/>
                <entryITuple><row><entry value="1"/></row></entryITuple></row>
              <row><entry value="2"/></row></rows></tuple></aida>
            """;
    Contents contents = Contents.of(text.getBytes(UTF_8));
    assertThat(contents.names).containsExactly("cloud1d", "a", "b", "n");
    assertThat(contents.cells).containsExactly("NaN", "true", "", "2.0", "false", "");
    assertThat(contents.histograms.get("/a/b/h").bins())
        .extracting(bin -> bin.x() + ":" + bin.moments().weight() + ":" + bin.moments().error())
        .containsExactly("-1:4.0:2.0", "2:2.0:3.0");
  }

  @Test
  void readsAnyNumberOfEscapesAndRealLatin1() throws IOException {
    String row = "<row><entry value=\"&lt;µ&amp;\"/></row>";
    String text =
        START
            + "<tuple name=\"t\"><columns><column name=\"s\" type=\"string\"/></columns><rows>"
            + row.repeat(60_000)
            + "</rows></tuple></aida>";
    assertThat(Contents.of(text.getBytes(ISO_8859_1)).cells).hasSize(60_000).containsOnly("<µ&");
  }

  @Test
  void neverReadsADtdOrAnEntity(@TempDir Path folder) throws IOException {
    String uri = Files.writeString(folder.resolve("other"), "not a DTD <").toUri().toString();
    assertThat(
            Contents.of(
                    ("<!DOCTYPE aida SYSTEM \"" + uri + "\"><aida><function name=\"f\"/></aida>")
                        .getBytes(UTF_8))
                .names)
        .containsExactly("function");
    byte[] withEntity =
        ("<!DOCTYPE aida [<!ENTITY e SYSTEM \"" + uri + "\">]><aida>&e;</aida>").getBytes(UTF_8);
    assertThatThrownBy(() -> Contents.of(withEntity))
        .isInstanceOf(DataException.class)
        .hasMessageContaining("never read");
  }

  @Test
  void damagedFilesEndInAnAnswer() throws IOException {
    SplittableRandom random = new SplittableRandom(1);
    int read = 0;
    for (int round = 0; round < 1000; round++) {
      byte[] bytes = AidaFuzzer.seed(round % 4 == 0);
      bytes[random.nextInt(bytes.length)] =
          (byte) (round % 2 == 0 ? random.nextInt(256) : '0' + random.nextInt(10));
      read += AidaFuzzer.isRead(bytes) ? 1 : 0;
      assertThat(
              AidaFuzzer.isRead(
                  Arrays.copyOf(AidaFuzzer.seed(round % 4 == 0), random.nextInt(bytes.length - 2))))
          .isFalse();
    }
    assertThat(read).isBetween(10, 900);
    assertThat(AidaFuzzer.isRead((START + "<a name='a'>".repeat(100_000)).getBytes(UTF_8)))
        .isFalse();
    assertThat(AidaFuzzer.isRead("<!DOCTYPE aida [\1]><aida/>".getBytes(UTF_8))).isFalse();
  }
}
