package org.tamce.histograms.result;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.tamce.common.DataException;
import org.tamce.common.Json;
import org.tamce.common.Problems;
import org.tamce.histograms.Axis;
import org.tamce.histograms.Heading;
import org.tamce.histograms.Histogram;
import org.tamce.histograms.aida.AidaReader;
import org.tamce.histograms.aida.AidaWriter;
import org.tamce.histograms.model.DataPoints;
import org.tamce.histograms.model.Headings;
import org.tamce.histograms.model.Row;
import org.tamce.histograms.model.RowSink;
import org.tamce.histograms.model.TupleColumn;

/** A result as AIDA XML. Its provenance is in the annotations of its histogram "status". */
public final class AidaResult implements ResultWriter {
  private static final String PREFIX = "tamce.";

  private final AidaWriter writer;
  private final List<TupleColumn> columns;

  /** Starts a file. */
  public AidaResult(
      OutputStream out, boolean gzip, String program, Heading tuple, List<TupleColumn> columns)
      throws IOException {
    this.columns = columns;
    writer = new AidaWriter(out, gzip, program);
    writer.beginTuple(tuple, columns);
  }

  @Override
  public void add(Row row) throws IOException {
    writer.add(row);
  }

  @Override
  public void finish(List<Histogram> histograms, List<DataPoints> graphs, ResultMetadata provenance)
      throws IOException {
    writer.endTuple();
    UnusedBins unused = new UnusedBins(columns, provenance.binning());
    for (Histogram histogram : histograms) {
      boolean carrier = histogram.heading().name().equals(Columns.STATUS);
      writer.write(
          carrier
              ? Headings.replace(histogram, annotated(histogram.heading(), provenance))
              : unused.removeFrom(histogram));
    }
    for (DataPoints graph : graphs) {
      writer.write(graph);
    }
    if (histograms.isEmpty()) {
      writer.beginTuple(
          annotated(Headings.of("provenance", "See the annotations"), provenance),
          Columns.ALWAYS.subList(0, 1));
      writer.endTuple();
    }
    writer.finish();
  }

  private static Heading annotated(Heading plain, ResultMetadata provenance) throws IOException {
    Heading heading = plain;
    for (Map.Entry<String, Object> member : Json.members(provenance.toJson()).entrySet()) {
      heading =
          Headings.annotate(heading, PREFIX + member.getKey(), Json.compact(member.getValue()));
    }
    return heading;
  }

  static StoredResult describe(Path path) throws IOException {
    List<TupleColumn> found = new ArrayList<>();
    List<Histogram> histograms = new ArrayList<>();
    AidaReader.read(
        path,
        new AidaReader.Listener() {
          @Override
          public void histogram(Histogram histogram) {
            histograms.add(histogram);
          }

          @Override
          public Optional<RowSink> tuple(Heading heading, List<TupleColumn> columns) {
            found.addAll(isEvents(heading) ? columns : List.of());
            return Optional.empty();
          }
        });
    Map<String, Object> json = new HashMap<>();
    Map<String, List<Axis>> axes = new HashMap<>();
    try {
      for (Histogram histogram : histograms) {
        if (!histogram.heading().annotations().containsKey(UnusedBins.REMOVED)) {
          axes.put(histogram.heading().name(), histogram.axes());
        }
        for (Map.Entry<String, String> note : histogram.heading().annotations().entrySet()) {
          if (note.getKey().startsWith(PREFIX)) {
            json.put(note.getKey().substring(PREFIX.length()), Json.parse(note.getValue()));
          }
        }
      }
      return StoredResult.of(
          path,
          found,
          json.isEmpty() ? List.of() : List.of(ResultMetadata.fromJson(json)),
          axes,
          sink -> readRows(path, sink));
    } catch (DataException e) {
      throw Problems.within(path.toString(), e);
    }
  }

  private static boolean isEvents(Heading heading) {
    return heading.path().equals(StoredResult.EVENTS.path());
  }

  private static void readRows(Path path, RowSink sink) throws IOException {
    AidaReader.read(
        path,
        new AidaReader.Listener() {
          @Override
          public Optional<RowSink> tuple(Heading heading, List<TupleColumn> columns) {
            return Optional.of(sink).filter(wanted -> isEvents(heading));
          }
        });
  }
}
