package org.tamce.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.tamce.common.DataException;
import org.tamce.common.Notices;
import org.tamce.common.table.Column;
import org.tamce.io.input.Entry;
import org.tamce.io.input.EntryReader;
import org.tamce.io.input.Input;
import org.tamce.io.input.Inputs;
import org.tamce.io.input.Inspection;
import org.tamce.io.input.OpenInput;
import org.tamce.io.internal.root.RootFormat;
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
  private static String format;

  private ParserFuzzer() {}

  /** Writes a format's seeds into a folder. */
  public static void main(String[] arguments) throws IOException {
    List<byte[]> seeds = FuzzSeeds.of(arguments[0]);
    for (int i = 0; i < seeds.size(); i++) {
      Files.write(Path.of(arguments[1], "seed-" + i), seeds.get(i));
    }
  }

  public static void fuzzerInitialize(String[] arguments) throws IOException {
    format = arguments[0];
    file = Files.createTempFile("fuzz", null);
    file.toFile().deleteOnExit();
  }

  public static void fuzzerTestOneInput(byte[] bytes) throws IOException {
    read(format, Files.write(file, bytes));
  }

  static void read(String format, Path path) throws IOException {
    Map<Option<?>, String> options = new HashMap<>(Map.of(InputOptions.FORMAT, format));
    // Both the recognition and the length for files with no headers get their fraction of inputs.
    if (Files.size(path) % 4 == 1) {
      options.clear();
    } else if (format.equals("wavedump") && Files.size(path) % 4 == 2) {
      options.put(InputOptions.RECORD_LENGTH, "80");
    } else if (format.equals("compass") && Files.size(path) % 2 == 0) {
      options.put(InputOptions.SAMPLE_RATE, "500MHz");
    }
    Selection selection = Selection.parse(options);
    try {
      Input input = Inputs.of(List.of(path), selection).get(0);
      Inspection inspection = Inspection.of(input, selection, Notices.IGNORED);
      if (inspection.reading().isPresent()) {
        readEvents(input, inspection.reading().get().options());
      }
      if (inspection.format() instanceof RootFormat) {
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
      for (RootFile.Item item : RootFormat.file(open).items()) {
        for (Column column :
            RootFormat.file(open).isTree(item)
                ? RootFormat.file(open).tree(item).columns()
                : List.<Column>of()) {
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
