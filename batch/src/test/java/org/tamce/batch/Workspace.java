package org.tamce.batch;

import static org.tamce.batch.Outcome.tamce;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.tamce.analysis.Event;
import org.tamce.common.Json;
import org.tamce.common.table.ColumnDeclaration;
import org.tamce.common.table.NumberType;
import org.tamce.io.input.NpyWriter;

/** A folder for a test, with simulated events and helpers to read what the commands write. */
abstract class Workspace {
  static final Path FIXTURES = Path.of("../io/src/test/resources/root");

  @TempDir Path folder;

  Path file(String name) {
    return folder.resolve(name);
  }

  Path simulate(String name, String options) {
    tamce("simulate --channels 3 --samples 160 --noise 0.3", options, "-o", file(name)).expect(0);
    return file(name);
  }

  /** Runs with a CSV output of its own, and returns the columns. */
  Map<String, double[]> run(Object... words) throws IOException {
    tamce(
            Stream.concat(Stream.of("run --force -o", file("last.csv")), Arrays.stream(words))
                .toArray())
        .expect(0);
    return columns(file("last.csv"));
  }

  static Map<String, double[]> columns(Path csv) throws IOException {
    List<String[]> rows = Files.readAllLines(csv).stream().map(line -> line.split(",")).toList();
    Map<String, double[]> columns = new LinkedHashMap<>();
    for (String name : rows.get(0)) {
      int column = columns.size();
      columns.put(
          name,
          rows.stream().skip(1).mapToDouble(row -> Double.parseDouble(row[column])).toArray());
    }
    return columns;
  }

  static double mean(double[] values) {
    return Arrays.stream(values).average().orElseThrow();
  }

  static double[] numbers(Path json, String member) throws IOException {
    return Json.list(Json.readObject(json).get(member)).stream()
        .mapToDouble(item -> ((Number) item).doubleValue())
        .toArray();
  }

  /** Returns every name in the folder, hidden ones too. */
  List<String> listing() throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.map(path -> path.getFileName().toString()).sorted().toList();
    }
  }

  /** Writes numbers as a NumPy array whose entries have some shape. */
  void writeArray(String name, List<Integer> shape, int entries, double[] values)
      throws IOException {
    try (OutputStream out = Files.newOutputStream(file(name))) {
      NpyWriter writer =
          new NpyWriter(
              List.of(new ColumnDeclaration(name, NumberType.FLOAT64, shape)),
              List.of(out),
              entries);
      int size = values.length / entries;
      for (int from = 0; from < values.length; from += size) {
        Arrays.stream(values, from, from + size).forEach(writer.entry(0)::putDouble);
        writer.endEntry();
      }
      writer.finish();
    }
  }

  /** Writes events of one shape as a NumPy array. */
  Path write(String name, List<Event> events) throws IOException {
    Event first = events.get(0);
    ColumnDeclaration column =
        new ColumnDeclaration(
            "waveforms", NumberType.FLOAT64, List.of(first.channelCount(), first.length()));
    try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file(name)))) {
      NpyWriter writer = new NpyWriter(List.of(column), List.of(out), events.size());
      for (Event event : events) {
        ByteBuffer entry = writer.entry(0);
        for (int row = 0; row < event.channelCount(); row++) {
          Arrays.stream(event.samples(row), 0, event.length()).forEach(entry::putDouble);
        }
        writer.endEntry();
      }
      writer.finish();
    }
    return file(name);
  }
}
