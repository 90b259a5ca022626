package org.tamce.histograms;

import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.zip.ZipException;
import org.tamce.common.DataException;
import org.tamce.common.bytes.ByteSource;
import org.tamce.histograms.aida.AidaReader;
import org.tamce.histograms.aida.AidaWriter;
import org.tamce.histograms.model.Headings;
import org.tamce.histograms.model.HistogramFiller;
import org.tamce.histograms.model.Row;
import org.tamce.histograms.model.RowSink;
import org.tamce.histograms.model.TupleColumn;
import org.tamce.histograms.result.Columns;

/** Reads any bytes as AIDA: the target of Jazzer (see validation/fuzz) and of a seeded test. */
public final class AidaFuzzer {
  private AidaFuzzer() {}

  /** Writes the seeds into the folder that is the second argument. */
  public static void main(String[] arguments) throws IOException {
    Files.write(Path.of(arguments[1], "plain"), seed(false));
    Files.write(Path.of(arguments[1], "gzip"), seed(true));
  }

  static byte[] seed(boolean gzip) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    AidaWriter writer = new AidaWriter(bytes, gzip, "1");
    writer.beginTuple(
        Headings.annotate(Headings.of("events", "µ"), "key", "value"), Columns.ALWAYS);
    writer.add(new Row(Columns.ALWAYS));
    writer.endTuple();
    Axis axis = Axis.withEdges(List.of(0.0, 1.0, 3.0));
    for (Histogram.Kind kind : Histogram.Kind.values()) {
      Axis[] axes = kind.axes() == 2 ? new Axis[] {axis, axis} : new Axis[] {axis};
      HistogramFiller filler = new HistogramFiller(kind, Headings.of(kind.name(), ""), axes);
      filler.fill(2, 5, 1);
      writer.write(filler.histogram());
    }
    writer.finish();
    return bytes.toByteArray();
  }

  public static void fuzzerTestOneInput(byte[] bytes) throws IOException {
    isRead(bytes);
  }

  static boolean isRead(byte[] bytes) throws IOException {
    AidaReader.Listener everyRow =
        new AidaReader.Listener() {
          @Override
          public Optional<RowSink> tuple(Heading heading, List<TupleColumn> columns) {
            return Optional.of(Row::copy);
          }
        };
    try {
      AidaReader.read(ByteSource.of(bytes), everyRow);
      return true;
    } catch (DataException | ZipException | EOFException e) {
      return false;
    }
  }
}
