package org.tamce.histograms.result;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.tamce.common.DataException;
import org.tamce.common.Json;
import org.tamce.common.Notices;
import org.tamce.common.Problems;
import org.tamce.common.bytes.FileSink;
import org.tamce.common.bytes.FileSource;
import org.tamce.common.table.Table;
import org.tamce.histograms.Axis;
import org.tamce.histograms.Heading;
import org.tamce.histograms.Histogram;
import org.tamce.histograms.internal.root.RootGraphs;
import org.tamce.histograms.internal.root.RootHistograms;
import org.tamce.histograms.internal.root.RootTuple;
import org.tamce.histograms.model.DataPoints;
import org.tamce.histograms.model.Row;
import org.tamce.histograms.model.RowSink;
import org.tamce.histograms.model.TupleColumn;
import org.tamce.rootio.read.RootFile;
import org.tamce.rootio.write.Compression;
import org.tamce.rootio.write.NewObject;
import org.tamce.rootio.write.RootWriter;

/**
 * A result as a ROOT file. Its provenance is JSON in a TObjString, of which hadd keeps one cycle
 * for each file that it joins, in the order of their rows.
 */
public final class RootResult implements ResultWriter {
  private static final String PROVENANCE = "provenance";

  private final RootWriter file;
  private final RootTuple tuple;

  /** Starts a file. */
  public RootResult(FileSink sink, String name, Heading heading, List<TupleColumn> columns)
      throws IOException {
    file = new RootWriter(sink, name, Compression.DEFAULT);
    tuple = new RootTuple(file, heading, columns);
  }

  @Override
  public void add(Row row) throws IOException {
    tuple.add(row);
  }

  @Override
  public void finish(List<Histogram> histograms, List<DataPoints> graphs, ResultMetadata provenance)
      throws IOException {
    tuple.finish();
    finishFile(file, histograms, graphs, provenance);
  }

  /** Writes a whole file for a result whose ntuple is kept elsewhere. */
  public static void writeHistograms(
      FileSink sink,
      String name,
      List<Histogram> histograms,
      List<DataPoints> graphs,
      ResultMetadata provenance)
      throws IOException {
    finishFile(new RootWriter(sink, name, Compression.DEFAULT), histograms, graphs, provenance);
  }

  private static void finishFile(
      RootWriter file,
      List<Histogram> histograms,
      List<DataPoints> graphs,
      ResultMetadata provenance)
      throws IOException {
    for (Histogram histogram : histograms) {
      file.write(
          histogram.heading().name(), histogram.heading().title(), RootHistograms.of(histogram));
    }
    for (DataPoints graph : graphs) {
      file.write(graph.heading().name(), graph.heading().title(), RootGraphs.of(graph));
    }
    NewObject text = new NewObject("TObjString").set("fString", Json.compact(provenance.toJson()));
    file.write(PROVENANCE, "How this result came about, as JSON", text);
    file.finish();
  }

  private interface Use<T> {
    T of(RootFile file, Table events) throws IOException;
  }

  private static <T> T withFile(Path path, Use<T> use) throws IOException {
    List<String> damage = new ArrayList<>();
    try (FileSource source = FileSource.open(path);
        RootFile file = new RootFile(source, Notices.of(warning -> {}, damage::add))) {
      if (!damage.isEmpty()) {
        throw new DataException(damage.get(0));
      }
      for (RootFile.Item item : file.items()) {
        if (item.newest() && item.path().equals(StoredResult.EVENTS.name()) && file.isTree(item)) {
          return use.of(file, file.tree(item));
        }
      }
      throw StoredResult.notOurs();
    } catch (DataException | FileSystemException e) {
      throw Problems.within(path.toString(), e);
    }
  }

  static StoredResult describe(Path path) throws IOException {
    return withFile(
        path,
        (file, events) -> {
          SortedMap<Integer, ResultMetadata> byCycle = new TreeMap<>();
          Map<String, List<Axis>> axes = new HashMap<>();
          for (RootFile.Item item : file.items()) {
            if (item.path().equals(PROVENANCE)) {
              Object json = Json.parse(file.object(item).text("fString"));
              byCycle.put(item.key().cycle(), ResultMetadata.fromJson(Json.object(json)));
            } else if (item.newest() && RootHistograms.isHistogram(item.key().className())) {
              axes.put(item.path(), RootHistograms.axes(file.object(item)));
            }
          }
          if (byCycle.isEmpty()) {
            throw StoredResult.notOurs();
          }
          return StoredResult.of(
              path,
              RootTuple.columns(events),
              List.copyOf(byCycle.values()),
              axes,
              sink -> readRows(path, sink));
        });
  }

  private static void readRows(Path path, RowSink sink) throws IOException {
    withFile(
        path,
        (file, events) -> {
          RootTuple.read(events, sink);
          return events;
        });
  }
}
