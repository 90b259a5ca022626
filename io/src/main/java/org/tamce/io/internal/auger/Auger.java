package org.tamce.io.internal.auger;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;
import org.tamce.common.DataException;
import org.tamce.common.Glob;
import org.tamce.common.Notices;
import org.tamce.common.Problems;
import org.tamce.common.bytes.ByteSource;
import org.tamce.common.bytes.FileSource;
import org.tamce.common.bytes.InputFile;
import org.tamce.common.bytes.UrlPath;
import org.tamce.common.table.NumberType;
import org.tamce.io.input.Field;
import org.tamce.io.internal.event.Contents;
import org.tamce.io.internal.event.EventSource;
import org.tamce.io.internal.event.IndexedEvents;
import org.tamce.io.internal.event.RawEvent;
import org.tamce.io.internal.event.SampleRates;

/** Pierre Auger Open Data: one shower's JSON file, or a zip of them. An event is one station. */
public final class Auger implements EventSource {

  static final List<Field> FIELDS =
      Stream.concat(
              Field.integers("station", "sat", Field.SIGNAL_START, Field.SIGNAL_STOP, "selected")
                  .stream(),
              Stream.of("signal", "distance").map(name -> new Field(name, NumberType.FLOAT64)))
          .toList();

  /** A bin is 25 ns. */
  private static final SampleRates RATES = SampleRates.of(AugerShower.PMTS, 40e6);

  private final InputFile file;
  private final ZipFile zip;
  private final List<? extends ZipEntry> showers;
  private final Notices notices;
  private Iterator<RawEvent> stations = Collections.emptyIterator();
  private int opened;

  private Auger(InputFile file, ZipFile zip, Notices notices) throws DataException {
    this.file = file;
    this.zip = zip;
    this.notices = notices;
    showers =
        zip.stream()
            .filter(entry -> entry.getName().matches("(?i)(?!__MACOSX/)(.*/)?[^./][^/]*\\.json"))
            .sorted(Comparator.comparing(ZipEntry::getName, Glob.NATURAL_ORDER))
            .toList();
    if (showers.isEmpty()) {
      throw file.problem("the zip holds no Auger .json file; unpack other formats first");
    }
  }

  /** Returns whether a file is a zip. */
  public static boolean isZip(ByteSource bytes) throws IOException {
    return bytes.holds(0, "PK\3\4");
  }

  /** Opens a file, and hands what must be closed later to the caller. */
  public static EventSource open(InputFile file, Notices notices, Consumer<Closeable> toClose)
      throws IOException {
    if (!isZip(file.bytes())) {
      List<RawEvent> stations = AugerShower.read(file.bytes().stream());
      return new IndexedEvents(
          new Contents(AugerShower.PMTS, stations.size(), FIELDS, RATES),
          entry -> stations.get((int) entry));
    }
    try {
      ZipFile zip = openZip(file);
      toClose.accept(zip);
      return new Auger(file, zip, notices);
    } catch (ZipException | EOFException | IllegalArgumentException e) {
      throw new DataException(
          "the zip is cut short or corrupt (" + e.getMessage() + "); fetch it again", e);
    }
  }

  /** The JDK reads only a zip that is a local file, so any other is copied. */
  private static ZipFile openZip(InputFile file) throws IOException {
    if (file.bytes() instanceof FileSource && !(file.path() instanceof UrlPath)) {
      return new ZipFile(file.path().toFile(), ISO_8859_1);
    }
    Path copy = Files.createTempFile("tamce", ".zip");
    try (OutputStream out = Files.newOutputStream(copy)) {
      file.bytes().stream().transferTo(out);
      return new ZipFile(copy.toFile(), ZipFile.OPEN_READ | ZipFile.OPEN_DELETE, ISO_8859_1);
    } finally {
      Files.deleteIfExists(copy);
    }
  }

  @Override
  public Contents contents() {
    return new Contents(AugerShower.PMTS, Contents.UNCOUNTED, FIELDS, RATES);
  }

  @Override
  public @Nullable RawEvent next() throws IOException {
    while (!stations.hasNext() && opened < showers.size()) {
      ZipEntry entry = showers.get(opened++);
      try {
        stations = read(entry).iterator();
      } catch (DataException | ZipException | EOFException e) {
        notices.damage(file.message(entry.getName() + " is left out: " + Problems.describe(e)));
      }
    }
    return stations.hasNext() ? stations.next() : null;
  }

  private List<RawEvent> read(ZipEntry entry) throws IOException {
    try (CheckedInputStream in = new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
      List<RawEvent> read = AugerShower.read(in);
      in.transferTo(OutputStream.nullOutputStream());
      if (in.getChecksum().getValue() != entry.getCrc()) {
        throw new DataException("it fails its checksum");
      }
      return read;
    }
  }

  @Override
  public double progress() {
    return opened / (double) showers.size();
  }
}
