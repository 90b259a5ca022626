package org.tamce.histograms.aida;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.io.IOException;
import java.io.OutputStream;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.zip.Deflater;
import java.util.zip.GZIPOutputStream;
import org.tamce.histograms.Axis;
import org.tamce.histograms.Heading;
import org.tamce.histograms.Histogram;
import org.tamce.histograms.Moments;
import org.tamce.histograms.model.Accumulator;
import org.tamce.histograms.model.DataPoints;
import org.tamce.histograms.model.Headings;
import org.tamce.histograms.model.Row;
import org.tamce.histograms.model.RowSink;
import org.tamce.histograms.model.TupleColumn;

/**
 * Streams an AIDA document. JAIDA validates against its DTD and rejects a whole file for one slip,
 * so the order of children and the spelling of every attribute here are binding.
 */
public final class AidaWriter implements RowSink {
  private static final int FLUSH_CHARACTERS = 1 << 16;
  private static final double SMALLEST_SPREAD = 1e-7;
  private static final double SMALLEST_SPREAD_OF_COUNTS = 3e-8;

  private final OutputStream out;
  private final StringBuilder text = new StringBuilder();
  private final Set<String> paths = new HashSet<>();

  /** Starts a document, which is gzipped as JAIDA's own are unless that is turned off. */
  public AidaWriter(OutputStream sink, boolean gzip, String version) throws IOException {
    out = gzip ? new FastGzip(sink) : sink;
    text.append("<?xml version=\"1.0\" encoding=\"ISO-8859-1\"?>\n")
        .append("<!DOCTYPE aida SYSTEM \"http://aida.freehep.org/schemas/3.3/aida.dtd\">\n")
        .append("<aida version=\"3.3\">\n");
    open("implementation").attribute("package", "TAMCE").attribute("version", version).endEmpty();
  }

  /** Starts a tuple, whose rows follow. */
  public void beginTuple(Heading heading, List<TupleColumn> columns) {
    String unsigned =
        columns.stream()
            .filter(column -> column.type() == TupleColumn.Type.UNSIGNED_LONG)
            .map(TupleColumn::name)
            .collect(Collectors.joining(","));
    begin(
        "tuple",
        unsigned.isEmpty() ? heading : Headings.annotate(heading, Aida.UNSIGNED_COLUMNS, unsigned));
    open("columns").end();
    for (TupleColumn column : columns) {
      // JAIDA parses the names again as a declaration, where spaces, commas and = mean something.
      if (!column.name().equals(TupleColumn.plainName(column.name()))) {
        throw new IllegalArgumentException("AIDA cannot hold a column named " + column.name());
      }
      open("column")
          .attribute("name", column.name())
          .attribute("type", typeName(column))
          .endEmpty();
    }
    close("columns").open("rows").end();
  }

  private static String typeName(TupleColumn column) {
    return switch (column.type()) {
      case INT -> "int";
      case LONG, UNSIGNED_LONG -> "long";
      case DOUBLE -> "double";
      case BOOLEAN, TEXT, NESTED -> throw new IllegalArgumentException(column + " is not a number");
    };
  }

  @Override
  public void add(Row row) throws IOException {
    text.append("<row>");
    for (int column = 0; column < row.columns().size(); column++) {
      text.append("<entry value=\"");
      if (row.columns().get(column).type() == TupleColumn.Type.UNSIGNED_LONG) {
        text.append(row.bits(column));
      } else {
        row.appendTo(text, column);
      }
      text.append("\"/>");
    }
    text.append("</row>\n");
    if (text.length() > FLUSH_CHARACTERS) {
      flush();
    }
  }

  /** Ends the tuple. */
  public void endTuple() {
    close("rows").close("tuple");
  }

  /** Writes a histogram or a profile. */
  public void write(Histogram histogram) throws IOException {
    boolean twoDimensions = histogram.axes().size() == 2;
    Moments total = Accumulator.positionsIn(histogram);
    begin(Aida.element(histogram.kind()), histogram.heading());
    writeAxis("x", histogram.x());
    if (twoDimensions) {
      writeAxis("y", histogram.y());
    }
    open("statistics").entries(total).end();
    writeStatistic("x", total.meanX(), spreadOfX(histogram, total));
    if (twoDimensions) {
      writeStatistic("y", total.meanY(), floored(total.rmsY(), total.meanY(), total));
    }
    String data = twoDimensions ? "data2d" : "data1d";
    close("statistics").open(data).end();
    boolean allZero =
        histogram.bins().stream()
            .allMatch(bin -> bin.moments().meanY() == 0 && bin.moments().rmsY() == 0);
    histogram.bins().forEach(bin -> writeBin(histogram, bin, allZero));
    close(data).close(Aida.element(histogram.kind()));
    flush();
  }

  private static double spreadOfX(Histogram histogram, Moments total) {
    if (histogram.kind() != Histogram.Kind.ONE_DIMENSION || total.entries() == 0) {
      return floored(total.rmsX(), total.meanX(), total);
    }
    // Of one dimension's counts, JAIDA takes the variance about the middle of the axis.
    double middle = (histogram.x().min() + histogram.x().max()) / 2;
    return Math.max(total.rmsX(), SMALLEST_SPREAD_OF_COUNTS * Math.abs(total.meanX() - middle));
  }

  /**
   * JAIDA finds a variance again as a difference of squares, and shows NaN if rounding makes that
   * negative, as it does for Q on complete data.
   */
  private static double floored(double rms, double mean, Moments moments) {
    return moments.entries() > 0 ? Math.max(rms, SMALLEST_SPREAD * Math.abs(mean)) : rms;
  }

  /** Writes a data point set, whose points all have the same number of dimensions. */
  public void write(DataPoints set) throws IOException {
    int dimension = set.points().stream().mapToInt(List::size).findFirst().orElse(1);
    begin("dataPointSet", set.heading(), Map.of("dimension", Integer.toString(dimension)));
    for (List<DataPoints.Measurement> point : set.points()) {
      open("dataPoint").end();
      point.forEach(
          m ->
              open("measurement")
                  .number("value", m.value())
                  .number("errorPlus", m.errorPlus())
                  .number("errorMinus", m.errorMinus())
                  .endEmpty());
      close("dataPoint");
    }
    close("dataPointSet");
    flush();
  }

  private void writeAxis(String direction, Axis axis) {
    open("axis")
        .attribute("direction", direction)
        .attribute("numberOfBins", Integer.toString(axis.bins()));
    number("min", axis.min()).number("max", axis.max()).end();
    axis.innerEdges().forEach(edge -> open("binBorder").number("value", edge).endEmpty());
    close("axis");
  }

  private void writeStatistic(String direction, double mean, double rms) {
    open("statistic")
        .attribute("direction", direction)
        .number("mean", mean)
        .number("rms", rms)
        .endEmpty();
  }

  /** Every bin gets all of its moments: the first that lacked one would zero those after it. */
  private void writeBin(Histogram histogram, Histogram.Bin bin, boolean allZero) {
    Moments moments = bin.moments();
    boolean profile =
        histogram.kind() == Histogram.Kind.PROFILE
            || histogram.kind() == Histogram.Kind.PROFILE_MAP;
    if (profile && moments.weight() == 0) {
      // Weights that cancel leave no mean, and an error that is infinite.
      return;
    }
    switch (histogram.kind()) {
      case ONE_DIMENSION ->
          open("bin1d")
              .attribute("binNum", index(histogram.x(), bin.x()))
              .counts(moments)
              .number("weightedMean", moments.meanX())
              .number("weightedRms", moments.rmsX());
      case TWO_DIMENSIONS ->
          open("bin2d")
              .attribute("binNumX", index(histogram.x(), bin.x()))
              .attribute("binNumY", index(histogram.y(), bin.y()))
              .counts(moments)
              .number("weightedMeanX", moments.meanX())
              .number("weightedMeanY", moments.meanY())
              .number("weightedRmsX", floored(moments.rmsX(), moments.meanX(), moments))
              .number("weightedRmsY", floored(moments.rmsY(), moments.meanY(), moments));
      case PROFILE ->
          open("bin1d")
              .attribute("binNum", index(histogram.x(), bin.x()))
              .means(moments, "weightedMean", allZero);
      case PROFILE_MAP ->
          open("bin2d")
              .attribute("binNumX", index(histogram.x(), bin.x()))
              .attribute("binNumY", index(histogram.y(), bin.y()))
              .means(moments, "weightedMeanX", allZero)
              .number(
                  "weightedMeanY",
                  histogram.y().centre(Math.max(0, Math.min(histogram.y().bins() - 1, bin.y()))));
    }
    endEmpty();
  }

  private static String index(Axis axis, int index) {
    return axis.contains(index) ? Integer.toString(index) : index < 0 ? "UNDERFLOW" : "OVERFLOW";
  }

  private AidaWriter counts(Moments moments) {
    return entries(moments).number("height", moments.weight()).number("error", moments.error());
  }

  /** JAIDA takes height / error as the bin's weight, and weightedRms in place of rms. */
  private AidaWriter means(Moments moments, String meanOfX, boolean allZero) {
    double mean = Math.abs(moments.meanY()) < Aida.ALMOST_ZERO ? Aida.ALMOST_ZERO : moments.meanY();
    double height = allZero ? Aida.UNDERFLOWING : mean;
    double weight = moments.weight() * (allZero ? Aida.UNDERFLOW_SCALE : 1);
    return entries(moments)
        .number("height", height)
        .number("error", Math.abs(height / weight))
        .number(meanOfX, moments.meanX())
        .number("rms", moments.rmsY());
  }

  /** JAIDA refuses a count past 32 bits; the height still holds the true one. */
  private AidaWriter entries(Moments moments) {
    return attribute("entries", Long.toString(Math.min(moments.entries(), Integer.MAX_VALUE)));
  }

  /** Ends the document. The sink stays open. */
  public void finish() throws IOException {
    close("aida");
    flush();
    if (out instanceof FastGzip gzip) {
      gzip.finish();
    }
  }

  private void begin(String element, Heading heading) {
    begin(element, heading, Map.of());
  }

  private void begin(String element, Heading heading, Map<String, String> attributes) {
    // JAIDA would make no folder of a slash, and would silently lose a second object at one path.
    if (heading.name().contains("/") || !paths.add(heading.path())) {
      throw new IllegalArgumentException("AIDA cannot hold an object at " + heading.path());
    }
    open(element).attribute("name", heading.name()).attribute("title", heading.title());
    attributes.forEach(this::attribute);
    attribute("path", heading.folder()).end();
    open("annotation").end();
    heading
        .annotations()
        .forEach(
            (key, value) ->
                open("item").attribute("key", key).attribute("value", value).endEmpty());
    close("annotation");
  }

  private AidaWriter open(String element) {
    text.append('<').append(element);
    return this;
  }

  private AidaWriter number(String name, double value) {
    return attribute(name, NumberOutput.toString(value, true));
  }

  /** Plain ASCII with numeric references reads the same in any charset, and on any Java. */
  private AidaWriter attribute(String name, String value) {
    text.append(' ').append(name).append("=\"");
    for (int code : value.codePoints().toArray()) {
      if (code >= ' ' && code <= '~' && "<>&\"".indexOf(code) < 0) {
        text.append((char) code);
      } else {
        text.append("&#").append(isAllowedInXml(code) ? code : 0xfffd).append(';');
      }
    }
    text.append('"');
    return this;
  }

  private static boolean isAllowedInXml(int code) {
    boolean surrogate = code >= 0xd800 && code <= 0xdfff;
    return code < ' '
        ? "\t\n\r".indexOf(code) >= 0
        : !surrogate && code != 0xfffe && code != 0xffff;
  }

  private void end() {
    text.append(">\n");
  }

  private void endEmpty() {
    text.append("/>\n");
  }

  private AidaWriter close(String element) {
    text.append("</").append(element).append(">\n");
    return this;
  }

  private void flush() throws IOException {
    out.write(text.toString().getBytes(ISO_8859_1));
    text.setLength(0);
  }

  /** At the default level, compressing the rows would take longer than scoring them. */
  private static final class FastGzip extends GZIPOutputStream {
    FastGzip(OutputStream out) throws IOException {
      super(out, 1 << 16);
      def.setLevel(Deflater.BEST_SPEED);
    }
  }
}
