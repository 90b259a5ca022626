package org.tamce.report.plot;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Shape;
import java.awt.Stroke;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Rectangle2D;
import org.jfree.chart.util.ShapeUtils;

/** Fonts, colours and markers. Runs differ in marker and dash too, and not in colour alone. */
final class PlotStyle {
  static final Font LABEL = new Font(Font.SANS_SERIF, Font.PLAIN, 15);
  static final Font TICK = new Font(Font.SANS_SERIF, Font.PLAIN, 13);
  static final Font NOTE = new Font(Font.SANS_SERIF, Font.PLAIN, 12);
  static final Stroke THIN = new BasicStroke(1);
  static final Stroke DOTTED = dashed(1, 2, 3);
  static final Color GUIDE = new Color(0x666666);
  static final Color GAP = new Color(0xd9d9d9);
  static final Color HIGHLIGHT = new Color(0xfdf0c9);
  static final Color SHOWN = new Color(0xdcebf5);
  static final Color TRUTH = new Color(0x222222);

  /**
   * Okabe and Ito's colours and one of Tol's, which readers with any common colour blindness can
   * tell apart.
   */
  private static final int[] COLOURS = {
    0x0072b2, 0xd55e00, 0x009e73, 0xcc79a7, 0xe69f00, 0x56b4e9, 0x000000, 0x882255
  };

  /** Points on the viridis scale, whose lightness rises steadily. */
  private static final int[] SCALE = {0x440154, 0x3b528b, 0x21918c, 0x5ec962, 0xfde725};

  /** From blue through white to red, for a quantity with a sign. */
  private static final int[] SIGNED_SCALE = {0x053061, 0x4393c3, 0xffffff, 0xd6604d, 0x67001f};

  private PlotStyle() {}

  static Color colour(int run) {
    return new Color(COLOURS[run % COLOURS.length]);
  }

  static Stroke line(int run) {
    return run % 3 == 0 ? new BasicStroke(1.6f) : dashed(1.6f, run % 3 == 1 ? 6 : 2, 2.5f);
  }

  private static Stroke dashed(float width, float... pattern) {
    return new BasicStroke(width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_MITER, 10, pattern, 0);
  }

  static Shape marker(int run) {
    return switch (run % 4) {
      case 0 -> new Ellipse2D.Double(-2.8, -2.8, 5.6, 5.6);
      case 1 -> new Rectangle2D.Double(-2.6, -2.6, 5.2, 5.2);
      case 2 -> ShapeUtils.createUpTriangle(3.3f);
      default -> ShapeUtils.createDiamond(3.5f);
    };
  }

  static Shape hollowMarker(int run) {
    return AffineTransform.getScaleInstance(1.6, 1.6).createTransformedShape(marker(run));
  }

  /** Returns the colour for a fraction from 0 to 1. */
  static Color shade(double fraction) {
    return along(SCALE, fraction);
  }

  /** Returns the colour for a value from -1 to 1. */
  static Color signedShade(double value) {
    return along(SIGNED_SCALE, (value + 1) / 2);
  }

  private static Color along(int[] scale, double fraction) {
    double place = Math.max(0, Math.min(1, fraction)) * (scale.length - 1);
    int lower = Math.min((int) place, scale.length - 2);
    float[] from = new Color(scale[lower]).getRGBColorComponents(null);
    float[] to = new Color(scale[lower + 1]).getRGBColorComponents(null);
    float part = (float) (place - lower);
    return new Color(
        from[0] + part * (to[0] - from[0]),
        from[1] + part * (to[1] - from[1]),
        from[2] + part * (to[2] - from[2]));
  }
}
