package org.tamce.jas3.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import hep.aida.IAnnotation;
import hep.aida.IBaseHistogram;
import hep.aida.IBaseStyle;
import hep.aida.IDataPoint;
import hep.aida.IDataPointSet;
import hep.aida.IHistogram2D;
import hep.aida.IPlotter;
import hep.aida.IPlotterFactory;
import hep.aida.IPlotterRegion;
import hep.aida.IPlotterStyle;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.DoubleStream;
import javax.swing.SwingUtilities;

/** Records what the plugin draws. */
final class FakePlotters implements IPlotterFactory {
  /** The pages in the order in which they were first shown. */
  final List<Page> shown = new CopyOnWriteArrayList<>();

  /** Points that the plugin made. */
  record Line(String title, List<Double> x, List<Double> y) implements IDataPointSet {
    static Line of(String title, double[] x, double[] y) {
      return new Line(title, list(x), list(y));
    }

    private static List<Double> list(double[] values) {
      return DoubleStream.of(values).boxed().toList();
    }

    @Override
    public IDataPoint point(int index) {
      return i -> new StoredObjects.Measured((i == 0 ? x : y).get(index), 0);
    }
  }

  /** A map that the plugin made, with the weight at each x and y. */
  record Cells(String title, Map<List<Double>, Double> weights) implements IHistogram2D {
    @Override
    public IAnnotation annotation() {
      throw new AssertionError("The plugin has no need of it");
    }

    @Override
    public int entries() {
      return weights.size();
    }

    @Override
    public void fill(double x, double y, double weight) {
      weights.merge(List.of(x, y), weight, Double::sum);
    }
  }

  /** Parameters by their paths, as in xAxisStyle.label. */
  private record Style(String prefix, Map<String, String> values) implements IPlotterStyle {
    @Override
    public IBaseStyle child(String name) {
      return new Style(prefix + name + ".", values);
    }

    @Override
    public boolean setParameter(String name, String value) {
      values.put(prefix + name, value);
      return true;
    }
  }

  /** One plot, with the style of its last object. */
  static final class Region implements IPlotterRegion {
    final List<Object> objects = new CopyOnWriteArrayList<>();
    volatile Map<String, String> style = Map.of();
    volatile String title = "";

    @Override
    public void plot(IBaseHistogram histogram, IPlotterStyle chosen) {
      add(histogram, chosen);
    }

    @Override
    public void plot(IDataPointSet points, IPlotterStyle chosen) {
      add(points, chosen);
    }

    private void add(Object object, IPlotterStyle chosen) {
      assertThat(SwingUtilities.isEventDispatchThread()).isTrue();
      style = ((Style) chosen).values();
      assertThat(style).containsEntry("statisticsBoxStyle.isVisible", "false");
      objects.add(object);
    }

    @Override
    public void setTitle(String text) {
      title = text;
    }

    @Override
    public void clear() {
      objects.clear();
    }

    /** Returns the name of each stored object, and the title of each other. */
    List<String> names() {
      return objects.stream()
          .map(
              object ->
                  object instanceof StoredObjects.Stored stored
                      ? stored.xml().getAttribute("name")
                      : object instanceof Line line ? line.title() : ((Cells) object).title())
          .toList();
    }

    Line line(String name) {
      return (Line) objects.get(names().indexOf(name));
    }
  }

  /** A page, which like JAIDA's starts with one region. */
  final class Page implements IPlotter {
    final String title;
    final List<Region> regions = new ArrayList<>(List.of(new Region()));

    Page(String title) {
      this.title = title;
    }

    @Override
    public void destroyRegions() {
      regions.clear();
    }

    @Override
    public IPlotterRegion createRegion(double x, double y, double width, double height) {
      assertThat(List.of(x, y, x + width, y + height)).allMatch(edge -> edge >= 0 && edge <= 1);
      regions.add(new Region());
      return regions.get(regions.size() - 1);
    }

    @Override
    public void show() {
      assertThat(SwingUtilities.isEventDispatchThread()).isTrue();
      if (!shown.contains(this)) {
        shown.add(this);
      }
    }

    /** Returns the objects of each region, joined by plus signs. */
    List<String> contents() {
      return regions.stream().map(region -> String.join("+", region.names())).toList();
    }
  }

  @Override
  public IPlotter create(String title) {
    return new Page(title);
  }

  @Override
  public IPlotterStyle createPlotterStyle() {
    return new Style("", new HashMap<>());
  }

  /** Returns the titles of the pages, after the word TAMCE. */
  List<String> titles() {
    return shown.stream().map(page -> page.title.substring("TAMCE ".length())).toList();
  }

  Page page(String title) {
    return shown.get(titles().lastIndexOf(title));
  }
}
