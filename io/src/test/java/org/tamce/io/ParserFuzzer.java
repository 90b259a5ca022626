package org.tamce.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.tamce.io.SampleFiles.ALL;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tamce.common.DataException;
import org.tamce.common.Notices;
import org.tamce.common.table.Column;
import org.tamce.io.input.Entry;
import org.tamce.io.input.EntryReader;
import org.tamce.io.input.Format;
import org.tamce.io.input.Input;
import org.tamce.io.input.Inputs;
import org.tamce.io.input.Inspection;
import org.tamce.io.input.OpenInput;
import org.tamce.io.options.Selection;
import org.tamce.option.Option;
import org.tamce.rootio.read.RootFile;

/**
 * Reads any bytes as one format, and lets only an {@link DataException} pass for an answer. It is
 * the target of Jazzer (see validation/fuzz), and of the quick seeded test.
 */
public final class ParserFuzzer {
  private static final int MOST_EVENTS = 50;

  private static Path file;
  private static Format format;

  private ParserFuzzer() {}

  /** Writes a format's seeds into a folder. */
  public static void main(String[] arguments) throws IOException {
    List<byte[]> seeds = seeds(Format.valueOf(arguments[0].toUpperCase(Locale.ROOT)));
    for (int i = 0; i < seeds.size(); i++) {
      Files.write(Path.of(arguments[1], "seed-" + i), seeds.get(i));
    }
  }

  public static void fuzzerInitialize(String[] arguments) throws IOException {
    format = Format.valueOf(arguments[0].toUpperCase(Locale.ROOT));
    file = Files.createTempFile("fuzz", null);
    file.toFile().deleteOnExit();
  }

  public static void fuzzerTestOneInput(byte[] bytes) throws IOException {
    read(format, Files.write(file, bytes));
  }

  static List<byte[]> seeds(Format format) throws IOException {
    return switch (format) {
      case ROOT -> rootSeeds();
      case NPY ->
          List.of(
              SampleFiles.npy(false, false),
              SampleFiles.npy(true, true),
              SampleFiles.gzip(SampleFiles.npy(false, false)));
      case CSV ->
          texts(
              SampleFiles.eventCsv(),
              "event;channel;s0;s1\n1;0;\"1,5\";\n1;1;NaN;2e3\n",
              "0,1,9.5,\"1,158.56\"\n0,2,1,\"2,000\"\n1,1,3,4");
      case SCOPE ->
          texts(
              SampleFiles.scope("X,CH1,CH2,\nSecond,Volt,Volt,\n", "{t},{0},{1},"),
              SampleFiles.scope("Segments 2 SegmentSize 40\nTime Ampl\n", "{t} {0}"),
              SampleFiles.scope("", "Record Length,80,,{t},{0},"),
              SampleFiles.scope("", "Record Length,80,,{t},{0},,Record Length,80,,{t},{1}"),
              SampleFiles.scope(
                  ScopeExportsTest.TEKTRONIX_BLOCKS
                      + "TIME,CH1,CH1 Peak Detect,,TIME,REF1,D0\n,1.5,2\n",
                  "{t},{0},{1},,{t},{2},1"));
      case WAVEDUMP ->
          List.of(
              SampleFiles.waveDump(0, 24, false, ALL),
              SampleFiles.waveDump(0, 0, false, ALL),
              (SampleFiles.waveDumpText(0, true, 0) + SampleFiles.waveDumpText(1, true, 0))
                  .getBytes(UTF_8),
              SampleFiles.waveDump(1, 32, true, 0, 1),
              SampleFiles.waveDumpText(0, true, 0, 1).getBytes(UTF_8),
              SampleFiles.waveDumpText(0, false, 0, 1).getBytes(UTF_8));
      case WAVEDUMP2 -> List.of(SampleFiles.waveDump2(), SampleFiles.waveDump2Channel(0, 8));
      case COMPASS ->
          List.of(
              SampleFiles.compass(0xcaef, 0, IntStream.range(0, 9)),
              Arrays.copyOfRange(SampleFiles.compass(0xcaed, 0, IntStream.range(0, 18)), 2, 3000),
              SampleFiles.compassCsv(true, IntStream.range(0, 6))
                  .replaceFirst(".*\n", "")
                  .getBytes(UTF_8),
              SampleFiles.compass(0, 1, IntStream.range(0, 9)),
              SampleFiles.compassCsv(true, IntStream.range(0, 6)).getBytes(UTF_8));
      case DRS4 ->
          List.of(
              SampleFiles.drs4(2, (channel, cell) -> 0.4 + cell % 3 / 10, (e, c, n, t) -> n),
              SampleFiles.drs4(
                  8,
                  (event, board) -> 99 * event + board,
                  (channel, cell) -> 0.5,
                  (e, c, n, t) -> n));
      case AUGER ->
          List.of(
              SampleFiles.auger(5, 0, 1).getBytes(UTF_8),
              SampleFiles.zip(Map.of("a.json", SampleFiles.auger(5, 0))));
    };
  }

  private static List<byte[]> texts(String... texts) {
    return Stream.concat(
            Arrays.stream(texts).map(text -> text.getBytes(UTF_8)),
            Stream.of(texts[0].getBytes(StandardCharsets.UTF_16)))
        .toList();
  }

  private static List<byte[]> rootSeeds() throws IOException {
    List<byte[]> seeds = new ArrayList<>();
    for (String name :
        List.of(
            "none",
            "uncompressed-objects",
            "uncompressed-pointers",
            "objectwise",
            "undescribed",
            "loose",
            "old-compression",
            "unclosed",
            "structure",
            "layouts",
            "lz4",
            "lzma",
            "zstd")) {
      seeds.add(Files.readAllBytes(SampleFiles.root(name)));
    }
    return seeds;
  }

  static void read(Format format, Path path) throws IOException {
    Map<Option<?>, String> options = new HashMap<>(Map.of(InputOptions.FORMAT, format.key()));
    // Both the recognition and the length for files with no headers get their share of inputs.
    if (Files.size(path) % 4 == 1) {
      options.clear();
    } else if (format == Format.WAVEDUMP && Files.size(path) % 4 == 2) {
      options.put(InputOptions.RECORD_LENGTH, "80");
    } else if (format == Format.COMPASS && Files.size(path) % 2 == 0) {
      options.put(InputOptions.SAMPLE_RATE, "500MHz");
    }
    Selection selection = Selection.parse(options);
    try {
      Input input = Inputs.of(List.of(path), selection).get(0);
      Inspection inspection = Inspection.of(input, selection, Notices.IGNORED);
      if (inspection.reading().isPresent()) {
        readEvents(input, inspection.reading().get().options());
      }
      if (inspection.format() == Format.ROOT) {
        readBranches(input, selection);
      }
    } catch (DataException e) {
      if (!e.getMessage().startsWith(path.toString())) {
        throw new IllegalStateException("the message does not name the file", e);
      }
    }
  }

  private static void readEvents(Input input, Selection options) throws IOException {
    try (EntryReader reader =
        EntryReader.open(input, options, EntryReader.Purpose.ANALYSIS, Notices.IGNORED)) {
      Entry entry = new Entry();
      int count = 0;
      while (count < MOST_EVENTS && reader.next(entry)) {
        count++;
      }
    }
  }

  private static void readBranches(Input input, Selection selection) throws IOException {
    try (OpenInput open = new OpenInput(input, selection, Notices.IGNORED)) {
      for (RootFile.Item item : open.root().items()) {
        for (Column column :
            open.root().isTree(item) ? open.root().tree(item).columns() : List.<Column>of()) {
          readsFirstEntry(column);
        }
      }
    } catch (DataException e) {
      throw input.locate(e);
    }
  }

  private static boolean readsFirstEntry(Column column) throws IOException {
    try {
      column.open().read(0);
      return true;
    } catch (DataException e) {
      return false;
    }
  }
}
