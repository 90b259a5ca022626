package org.tamce.histograms.aida;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.MissingResourceException;
import java.util.Optional;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipInputStream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import org.tamce.common.DataException;
import org.tamce.common.Problems;
import org.tamce.common.bytes.ByteSource;
import org.tamce.common.bytes.FileSource;
import org.tamce.common.bytes.Unwrapping;
import org.tamce.histograms.Heading;
import org.tamce.histograms.Histogram;
import org.tamce.histograms.model.DataPoints;
import org.tamce.histograms.model.RowSink;
import org.tamce.histograms.model.TupleColumn;

/** Streams the objects of an AIDA file, plain, gzipped or zipped. It fetches no DTD or entity. */
public final class AidaReader {
  private static final String CUT_SHORT =
      "it is cut short; copy it again, or run the job that wrote it again";
  private static final int ZIP_END_BYTES = 22;
  private static final int LONGEST_ZIP_COMMENT = 0xffff;

  private final XmlElement element;
  private final Listener listener;
  private final Optional<String> entryName;

  /** Hears of each object in the order of the file. */
  public interface Listener {
    /** Takes a histogram or a profile. */
    default void histogram(Histogram histogram) {}

    /** Takes a data point set. */
    default void dataPoints(DataPoints points) {}

    /** Returns what takes a tuple's rows, or nothing if they are to be skipped. */
    default Optional<RowSink> tuple(Heading heading, List<TupleColumn> columns) {
      return Optional.empty();
    }

    /** Hears of an object that is skipped, such as a cloud or a function. */
    default void other(String kind, Heading heading) {}
  }

  private AidaReader(XmlElement element, Listener listener, Optional<String> entryName) {
    this.element = element;
    this.listener = listener;
    this.entryName = entryName;
  }

  /** Returns whether a file starts as an AIDA document does, in any of its containers. */
  public static boolean recognises(Path path) {
    try (FileSource source = FileSource.open(path)) {
      boolean named = path.toString().toLowerCase(Locale.ROOT).endsWith(".aida");
      String head = ISO_8859_1.decode(Unwrapping.head(source, 1024).readUpTo(0, 1024)).toString();
      return head.contains("<aida")
          || head.contains("DOCTYPE aida")
          || (named && !head.startsWith("root"));
    } catch (IOException e) {
      return false;
    }
  }

  /** Reads a file. Errors name it, apart from those that a listener's sink throws. */
  public static void read(Path path, Listener listener) throws IOException {
    try (FileSource source = FileSource.open(path)) {
      read(source, listener);
    } catch (DataException | ZipException | EOFException | FileSystemException e) {
      throw Problems.within(path.toString(), e);
    }
  }

  /** Reads some bytes. */
  public static void read(ByteSource source, Listener listener) throws IOException {
    if (source.holds(0, "\3\0\0j")) {
      throw new DataException("it is binary AIDA, which cannot be read; save it with binary=no");
    }
    if (source.holds(0, "PK")) {
      readZip(source, listener);
      return;
    }
    try (InputStream in =
        source.holds(0, "\u001f\u008b")
            ? new GZIPInputStream(source.stream(), 1 << 16)
            : source.stream()) {
      readDocument(in, listener, Optional.empty());
    } catch (EOFException e) {
      throw cutShort(e);
    }
  }

  static DataException cutShort(Exception cause) {
    return new DataException(CUT_SHORT, cause);
  }

  /** A zip that is cut between two entries would otherwise read as one with fewer. */
  private static void requireZipEnd(ByteSource source) throws IOException {
    int length = (int) Math.min(source.size(), ZIP_END_BYTES + LONGEST_ZIP_COMMENT);
    String tail = ISO_8859_1.decode(source.read(source.size() - length, length)).toString();
    if (tail.lastIndexOf("PK\5\6", length - ZIP_END_BYTES) < 0) {
      throw new DataException(CUT_SHORT);
    }
  }

  private static void readZip(ByteSource source, Listener listener) throws IOException {
    requireZipEnd(source);
    try (ZipInputStream zip = new ZipInputStream(source.stream(), ISO_8859_1)) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        if (!entry.isDirectory()) {
          readDocument(zip, listener, Optional.of(entry.getName()));
        }
      }
    } catch (IllegalArgumentException e) {
      throw new DataException("the name of a zip entry is corrupt", e);
    }
  }

  private static void readDocument(InputStream in, Listener listener, Optional<String> entryName)
      throws IOException {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty(XMLInputFactory.IS_REPLACING_ENTITY_REFERENCES, false);
    // Newer JDKs count each &lt; against these limits. With no DTD, nothing can expand.
    for (String limit : List.of("maxGeneralEntitySizeLimit", "totalEntitySizeLimit")) {
      factory.setProperty("http://www.oracle.com/xml/jaxp/properties/" + limit, "0");
    }
    JaidaText text = new JaidaText(in);
    try {
      XmlElement document = new XmlElement(factory.createXMLStreamReader(text));
      AidaReader reader = new AidaReader(document, listener, entryName);
      document.forEachChild(
          root -> {
            if (!root.equals("aida")) {
              throw document.problem("it is XML, but not AIDA");
            }
            document.forEachChild(reader::readObject);
          });
    } catch (XMLStreamException e) {
      if (e.getNestedException() instanceof IOException failure) {
        throw failure;
      }
      if (text.isExhausted()) {
        throw cutShort(e);
      }
      String cause = String.valueOf(e.getMessage()).replaceFirst("(?s).*Message: ", "");
      String place =
          e.getLocation() == null ? "" : "line " + e.getLocation().getLineNumber() + ": ";
      throw new DataException(place + "it is not sound AIDA XML: " + cause, e);
    } catch (MissingResourceException e) {
      // The JDK's parser fails this way on a fault that it has no message for.
      throw new DataException("it is not sound AIDA XML: " + e.getKey(), e);
    }
  }

  private void readObject(String kind) throws IOException, XMLStreamException {
    Optional<Histogram.Kind> histogram =
        Arrays.stream(Histogram.Kind.values()).filter(k -> Aida.element(k).equals(kind)).findAny();
    if (histogram.isPresent()) {
      HistogramParser parser = new HistogramParser(element, histogram.get());
      listener.histogram(parser.finish(readChildren((child, heading) -> parser.readChild(child))));
    } else if (kind.equals("tuple")) {
      readTuple();
    } else if (kind.equals("dataPointSet")) {
      List<List<DataPoints.Measurement>> points = new ArrayList<>();
      Heading heading = readChildren((child, ignored) -> points.add(readPoint()));
      listener.dataPoints(new DataPoints(heading, points));
    } else if (!kind.equals("implementation")) {
      listener.other(kind, readChildren((child, heading) -> {}));
    }
  }

  private interface ContentReader {
    void read(String child, Heading heading) throws IOException, XMLStreamException;
  }

  /** Reads an object's heading, and hands over its other children. */
  private Heading readChildren(ContentReader content) throws IOException, XMLStreamException {
    // In a zip the entry's name, less its type, decides the place.
    String path =
        entryName.isPresent()
            ? entryName.get().replaceFirst("\\.\\w+$", "")
            : element.text("path", "") + "/";
    int cut = path.lastIndexOf('/') + 1;
    String folder = ("/" + path.substring(0, cut)).replaceAll("/+", "/");
    String name = entryName.isPresent() ? path.substring(cut) : element.text("name");
    Map<String, String> annotations = new LinkedHashMap<>();
    String title = element.text("title", name);
    element.forEachChild(
        child -> {
          if (child.equals("annotation")) {
            element.forEachChild(
                item -> annotations.put(element.text("key"), element.text("value")));
          } else {
            content.read(child, new Heading(folder, name, title, annotations));
          }
        });
    return new Heading(folder, name, title, annotations);
  }

  private List<DataPoints.Measurement> readPoint() throws IOException, XMLStreamException {
    List<DataPoints.Measurement> point = new ArrayList<>();
    element.forEachChild(
        child -> {
          double plus = element.number("errorPlus", 0);
          point.add(
              new DataPoints.Measurement(
                  element.number("value"), plus, element.number("errorMinus", plus)));
        });
    return point;
  }

  private void readTuple() throws IOException, XMLStreamException {
    TupleParser parser = new TupleParser(element);
    readChildren(
        (child, heading) -> {
          if (child.equals("columns")) {
            parser.readColumns(heading);
          } else if (child.equals("rows")) {
            Optional<RowSink> sink = listener.tuple(heading, parser.columns());
            if (sink.isPresent()) {
              parser.readRows(sink.get());
            }
          }
        });
  }

  /** Returns the element that holds a histogram. */
  public static String kind(Histogram histogram) {
    return Aida.element(histogram.kind());
  }
}
