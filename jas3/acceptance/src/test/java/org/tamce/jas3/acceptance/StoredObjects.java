package org.tamce.jas3.acceptance;

import hep.aida.IAnnotation;
import hep.aida.IAxis;
import hep.aida.IBaseHistogram;
import hep.aida.IDataPoint;
import hep.aida.IDataPointSet;
import hep.aida.IHistogram1D;
import hep.aida.IHistogram2D;
import hep.aida.IManagedObject;
import hep.aida.IMeasurement;
import hep.aida.IProfile1D;
import hep.aida.IProfile2D;
import hep.aida.ITuple;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.w3c.dom.Element;

/** The objects of an AIDA file, behind the interfaces that the plugin uses. */
final class StoredObjects {
  private StoredObjects() {}

  static Stored of(String path, Element xml) {
    return switch (xml.getTagName()) {
      case "histogram1d" -> new Counts(path, xml);
      case "histogram2d" -> new CountMap(path, xml);
      case "profile1d" -> new Means(path, xml);
      case "profile2d" -> new MeanMap(path, xml);
      case "dataPointSet" -> new Graph(path, xml);
      default -> new Table(path, xml);
    };
  }

  private static double number(Element element, String attribute) {
    return Double.parseDouble(element.getAttribute(attribute));
  }

  /** An object of a file. */
  interface Stored extends IManagedObject {
    String path();

    Element xml();
  }

  private interface Binned extends Stored, IBaseHistogram {
    @Override
    default String title() {
      return xml().getAttribute("title");
    }

    @Override
    default IAnnotation annotation() {
      return new Notes(
          XmlDocuments.all(xml(), "item").stream()
              .collect(Collectors.toMap(e -> e.getAttribute("key"), e -> e.getAttribute("value"))));
    }

    @Override
    default int entries() {
      return (int) number(XmlDocuments.all(xml(), "statistics").get(0), "entries");
    }

    default IAxis direction(int index) {
      return new Edges(XmlDocuments.all(xml(), "axis").get(index));
    }

    /** Like JAIDA, gives 0 for an empty bin. */
    default double ofBin(String attribute, String index) {
      return XmlDocuments.all(xml(), "*").stream()
          .filter(bin -> index.equals(indexOf(bin)))
          .mapToDouble(bin -> number(bin, attribute))
          .sum();
    }

    private static String indexOf(Element bin) {
      return bin.hasAttribute("binNum")
          ? bin.getAttribute("binNum")
          : bin.getAttribute("binNumX") + "," + bin.getAttribute("binNumY");
    }
  }

  private record Notes(Map<String, String> items) implements IAnnotation {
    @Override
    public boolean hasKey(String key) {
      return items.containsKey(key);
    }

    @Override
    public String value(String key) {
      return items.get(key);
    }
  }

  private record Edges(Element xml) implements IAxis {
    @Override
    public int bins() {
      return (int) number(xml, "numberOfBins");
    }

    @Override
    public double binLowerEdge(int bin) {
      List<Element> inner = XmlDocuments.all(xml, "binBorder");
      return inner.isEmpty() || bin == 0 || bin == bins()
          ? number(xml, "min") + (number(xml, "max") - number(xml, "min")) * bin / bins()
          : number(inner.get(bin - 1), "value");
    }

    @Override
    public double binUpperEdge(int bin) {
      return binLowerEdge(bin + 1);
    }
  }

  private record Counts(String path, Element xml) implements Binned, IHistogram1D {
    @Override
    public IAxis axis() {
      return direction(0);
    }

    @Override
    public int binEntries(int bin) {
      return (int) ofBin("entries", "" + bin);
    }

    @Override
    public double maxBinHeight() {
      return IntStream.range(0, axis().bins())
          .mapToDouble(bin -> ofBin("height", "" + bin))
          .max()
          .orElseThrow();
    }

    @Override
    public double mean() {
      return number(XmlDocuments.all(xml, "statistic").get(0), "mean");
    }

    @Override
    public int allEntries() {
      return entries() + (int) (ofBin("entries", "UNDERFLOW") + ofBin("entries", "OVERFLOW"));
    }
  }

  private record CountMap(String path, Element xml) implements Binned, IHistogram2D {
    @Override
    public void fill(double x, double y, double weight) {
      throw new AssertionError("A result is read-only");
    }
  }

  private record Means(String path, Element xml) implements Binned, IProfile1D {
    @Override
    public IAxis axis() {
      return direction(0);
    }

    @Override
    public int binEntries(int bin) {
      return (int) ofBin("entries", "" + bin);
    }

    @Override
    public double binHeight(int bin) {
      return ofBin("height", "" + bin);
    }
  }

  private record MeanMap(String path, Element xml) implements Binned, IProfile2D {
    @Override
    public IAxis xAxis() {
      return direction(0);
    }

    @Override
    public IAxis yAxis() {
      return direction(1);
    }

    @Override
    public int binEntries(int x, int y) {
      return (int) ofBin("entries", x + "," + y);
    }

    @Override
    public double binHeight(int x, int y) {
      return ofBin("height", x + "," + y);
    }
  }

  record Measured(double value, double errorPlus) implements IMeasurement {}

  private record Graph(String path, Element xml) implements Stored, IDataPointSet {
    @Override
    public IDataPoint point(int index) {
      List<Element> parts =
          XmlDocuments.all(XmlDocuments.all(xml, "dataPoint").get(index), "measurement");
      return i -> new Measured(number(parts.get(i), "value"), number(parts.get(i), "errorPlus"));
    }
  }

  /** An ntuple. */
  static final class Table implements Stored, ITuple {
    final List<String> columns;
    final List<List<String>> cells;
    private final String path;
    private final Element xml;
    private int cursor;

    Table(String path, Element xml) {
      this.path = path;
      this.xml = xml;
      columns = attributes(xml, "column", "name");
      cells =
          XmlDocuments.all(xml, "row").stream()
              .map(row -> attributes(row, "entry", "value"))
              .toList();
    }

    private static List<String> attributes(Element parent, String tag, String name) {
      return XmlDocuments.all(parent, tag).stream().map(part -> part.getAttribute(name)).toList();
    }

    List<Double> column(String name) {
      return cells.stream().map(row -> Double.valueOf(row.get(findColumn(name)))).toList();
    }

    @Override
    public String path() {
      return path;
    }

    @Override
    public Element xml() {
      return xml;
    }

    @Override
    public int rows() {
      return cells.size();
    }

    @Override
    public int findColumn(String name) {
      return columns.indexOf(name);
    }

    @Override
    public void start() {
      cursor = -1;
    }

    @Override
    public boolean next() {
      return ++cursor < rows();
    }

    @Override
    public double getDouble(int column) {
      return Double.parseDouble(cells.get(cursor).get(column));
    }

    @Override
    public long getLong(int column) {
      return Long.parseLong(cells.get(cursor).get(column));
    }
  }
}
