package org.tamce.jas3.internal;

import hep.aida.IBaseHistogram;
import hep.aida.IBaseStyle;
import hep.aida.IDataPointSet;
import hep.aida.IPlotterFactory;
import hep.aida.IPlotterRegion;
import hep.aida.IPlotterStyle;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;

/**
 * What one region of a page shows, and in which style. JAIDA's own styles put a box of statistics
 * over the data, and draw maps with no colour scale.
 */
final class Plot {
  /** Okabe and Ito's colours, which the colour-blind can tell apart. */
  private static final String[] COLOURS = {
    "0,114,178",
    "213,94,0",
    "0,158,115",
    "204,121,167",
    "230,159,0",
    "86,180,233",
    "0,0,0",
    "128,128,128"
  };

  static final int COLOUR_COUNT = COLOURS.length;

  private final String title;
  private final Map<String, String> shared = new LinkedHashMap<>();
  private final List<Layer> layers = new ArrayList<>();

  /** How an object is drawn. Each names the part of JAIDA's data style that it shows. */
  enum Look {
    BARS("fillStyle"),
    STEPS("lineStyle"),
    LINE("outlineStyle"),
    DOTS("markerStyle"),
    COLOUR_MAP("fillStyle");

    private final String part;

    Look(String part) {
      this.part = part;
    }
  }

  private static final class Layer {
    final BiConsumer<IPlotterRegion, IPlotterStyle> drawing;
    final Map<String, String> style;

    Layer(BiConsumer<IPlotterRegion, IPlotterStyle> drawing, Look look, int colour) {
      this.drawing = drawing;
      style = styleOf(look, COLOURS[colour % COLOURS.length]);
    }
  }

  Plot(String title) {
    this.title = title;
    shared.put("statisticsBoxStyle.isVisible", "false");
    shared.put("legendBoxStyle.isVisible", "false");
    shared.put("titleStyle.textStyle.bold", "true");
  }

  private static Map<String, String> styleOf(Look look, String colour) {
    Map<String, String> style = new LinkedHashMap<>();
    for (String part : new String[] {"fillStyle", "lineStyle", "outlineStyle", "markerStyle"}) {
      boolean shown = part.equals(look.part) || (look == Look.BARS && part.equals("lineStyle"));
      style.put("dataStyle." + part + ".isVisible", Boolean.toString(shown));
      style.put("dataStyle." + part + ".color", colour);
    }
    style.put("dataStyle.errorBarStyle.isVisible", Boolean.toString(look == Look.DOTS));
    style.put("dataStyle.errorBarStyle.color", colour);
    style.put("dataStyle.markerStyle.shape", "dot");
    style.put("dataStyle.lineStyle.thickness", look == Look.STEPS ? "4" : "2");
    if (look == Look.COLOUR_MAP) {
      style.put("hist2DStyle", "colorMap");
      style.put("dataStyle.fillStyle.colorMapScheme", "rainbow");
    }
    return style;
  }

  Plot labels(String x, String y) {
    shared.put("xAxisStyle.label", x);
    shared.put("yAxisStyle.label", y);
    return this;
  }

  Plot xRange(double low, double high) {
    return range("xAxisStyle", low, high);
  }

  Plot yRange(double low, double high) {
    return range("yAxisStyle", low, high);
  }

  private Plot range(String axis, double low, double high) {
    shared.put(axis + ".lowerLimit", Double.toString(low));
    shared.put(axis + ".upperLimit", Double.toString(high));
    return this;
  }

  /** Names each object by its title. */
  Plot withLegend() {
    shared.put("legendBoxStyle.isVisible", "true");
    return this;
  }

  /** Leaves the cells of a colour map blank that have its lowest value. */
  Plot withoutEmptyCells() {
    shared.put("dataStyle.fillStyle.showZeroHeightBins", "false");
    return this;
  }

  Plot add(IBaseHistogram histogram, Look look, int colour) {
    layers.add(new Layer((region, style) -> region.plot(histogram, style), look, colour));
    return this;
  }

  Plot add(IDataPointSet points, Look look, int colour) {
    layers.add(new Layer((region, style) -> region.plot(points, style), look, colour));
    return this;
  }

  /** Draws into an empty region, on the Swing thread. */
  void draw(IPlotterRegion region, IPlotterFactory factory) {
    for (Layer layer : layers) {
      IPlotterStyle style = factory.createPlotterStyle();
      layer.style.forEach((path, value) -> set(style, path, value));
      shared.forEach((path, value) -> set(style, path, value));
      layer.drawing.accept(region, style);
    }
    region.setTitle(title);
  }

  private static void set(IBaseStyle style, String path, String value) {
    int dot = path.indexOf('.');
    if (dot < 0) {
      style.setParameter(path, value);
    } else {
      set(style.child(path.substring(0, dot)), path.substring(dot + 1), value);
    }
  }
}
